/** Writes the list of well-known misspellings: `node misspellings.ts MISSPELL_FIXER_RULES NODE_MODULES`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Lexicon } from '../../src/checks/prose/english/lexicon.ts';
import { pairs } from '../../src/checks/prose/english/word-sets.ts';
import { resourcePath } from '../../src/store/package-files.ts';

/** Parts of words that people habitually get wrong. Each stands for every word that has it. */
const HABITS =
  pairs(`accomod>accommod, acomod>accommod, acheiv>achiev, aquir>acquir, adress>address, agress>aggress,
  agregat>aggregat, algoritm>algorithm, algorythm>algorithm, alledg>alleg, aparent>apparent,
  apparant>apparent, arbitary>arbitrary, arguement>argument, asyncron>asynchron, syncron>synchron, automaticly>automatically,
  basicly>basically, programaticly>programmatically, programatic>programmatic, dynamicly>dynamically, staticly>statically,
  specificly>specifically, drasticly>drastically, accidently>accidentally, incidently>incidentally, begining>beginning,
  beleiv>believ, benifi>benefi, boundry>boundary, calender>calendar, catagor>categor, changable>changeable,
  managable>manageable, noticabl>noticeabl, knowledgable>knowledgeable, replacable>replaceable, tracable>traceable,
  collegue>colleague, comming>coming, comparision>comparison, compatab>compatib, completly>completely, concensus>consensus,
  consistan>consisten, persistan>persisten, existan>existen, dependanc>dependenc, independant>independent,
  convinien>convenien, controled>controlled, controling>controlling, curiousity>curiosity, definat>definit, desireabl>desirabl,
  developement>development, dilema>dilemma, disapoint>disappoint, dissap>disap, embaras>embarras, embeded>embedded,
  embeding>embedding, enviornm>environm, enviroment>environment, equivalant>equivalent, excercis>exercis, explaination>explanation,
  extention>extension, familar>familiar, forsee>foresee, fourty>forty, garant>guarant, gaurant>guarant, guage>gauge,
  happend>happened, heirarch>hierarch, hierach>hierarch, immediatly>immediately, implment>implement, infered>inferred,
  infering>inferring, refered>referred, refering>referring, prefered>preferred, prefering>preferring, defered>deferred,
  defering>deferring, transfered>transferred, transfering>transferring, occured>occurred, occuring>occurring,
  occurence>occurrence, occurrance>occurrence, ocurr>occurr, interupt>interrupt, irrelevent>irrelevant, relevent>relevant,
  maintainance>maintenance, maintenence>maintenance, millenium>millennium, mispel>misspel, neccess>necess, occassion>occasion,
  ommit>omit, omited>omitted, submited>submitted, emited>emitted, commited>committed, commiting>committing, overriden>overridden,
  paralell>parallel, parralel>parallel, paramater>parameter, perfomanc>performanc, performence>performance, permanant>permanent,
  posess>possess, preceeding>preceding, priviledg>privileg, priveleg>privileg, pronounciation>pronunciation, propogat>propagat,
  questionaire>questionnaire, reccomend>recommend, recomend>recommend, reciev>receiv, percieve>perceive, redundent>redundant,
  repetative>repetitive, resiliant>resilient, responsab>responsib, retreiv>retriev, seperat>separat, similiar>similar,
  succesful>successful, sucess>success, supercede>supersede, supress>suppress, suprise>surprise, threshhold>threshold,
  treshold>threshold, tommorow>tomorrow, truely>truly, unforseen>unforeseen, usefull>useful, helpfull>helpful,
  powerfull>powerful, vulnerabilty>vulnerability, writting>writing, writen>written, splitted>split, splited>split,
  choosen>chosen, choosed>chose, catched>caught, teached>taught, builded>built, rebuilded>rebuilt, sended>sent, spended>spent,
  runned>ran, throwed>threw, writed>wrote, keeped>kept, bringed>brought, hitted>hit, cutted>cut, putted>put, setted>set,
  informations>information, softwares>software, feedbacks>feedback, equipments>equipment, knowledges>knowledge,
  criterias>criteria, indeces>indices, verticies>vertices, matricies>matrices, analysises>analyses, childs>children`);

/** Rare, but right. */
const SOUND = /^(?:reoccurrence|derivate|calendering)/;

const [rules = '', modules = ''] = process.argv.slice(2);
const lexicon = new Lexicon((name) => readFileSync(resourcePath(name)));
const common: string[] = [];
lexicon.each({ standard: -16.5 }, (word) => common.push(word));

const found = new Map<string, Set<string>>();
function add(written: string, meant: string): void {
  const tier = lexicon.tier(written);
  // A short slip has too many near words, and a listed term or name may be meant.
  if (written.length < 5 || tier === 'standard' || !lexicon.tier(meant) || lexicon.spellings(written)) return;
  if (SOUND.test(written) || (tier !== undefined && written.length < 7)) return;
  found.set(written, (found.get(written) ?? new Set()).add(meant));
}

function addPart(written: string, meant: string, opens = false, closes = false): void {
  const part = new RegExp(`${opens ? '^' : ''}${meant}${closes ? '$' : ''}`);
  for (const word of common) if (part.test(word)) add(word.replace(part, written), word);
}

// A part that is a whole short word, as in "hitted", says nothing of the longer words that hold it.
for (const [written, meant] of HABITS)
  addPart(written, meant, meant.length < 6, written.length > meant.length + 1 || written === `${meant}s`);
// The larger rule files come from lists under other licences.
for (const file of ['safe.0.sed', 'safe.1.sed']) {
  const text = readFileSync(join(rules, file), 'utf8');
  for (const [, opens, written = '', closes, meant = ''] of text.matchAll(
    /^s\/(\\b)?([a-z]+)(\\b)?\/([a-z]+)\/g$/gm,
  ))
    addPart(written, meant, Boolean(opens) || meant.length < 5, Boolean(closes));
}
const corrections = readFileSync(
  join(modules, '@cspell/dict-software-terms/dict/cspell-corrections.yaml'),
  'utf8',
);
for (const [, written = '', meant = ''] of corrections.matchAll(/- ([a-z]+)->([a-z]+)$/gm))
  add(written, meant);

const lines = [...found].flatMap(([written, meant]) =>
  meant.size === 1 ? [`${written} ${[...meant].join()}`] : [],
);
writeFileSync(resourcePath('prose/misspellings.txt.gz'), gzipSync(lines.sort().join('\n'), { level: 9 }));
console.error(`${lines.length} misspellings`);
