/** Writes the tagger's training examples: `node examples.ts PARAGRAPHS TOKENIZER_JSON WORK`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import model from 'wink-eng-lite-web-model';
import wink from 'wink-nlp';
import { GAP_TAGS, WORD_TAGS, wordsOf } from '../../src/checks/prose/close/tags.ts';
import { Lexicon } from '../../src/checks/prose/english/lexicon.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { Pieces } from '../../src/language/pieces.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { label, type Tagged } from './label.ts';
import { HELD_OUT, type Paragraph, readParagraphs, sentencesOf } from './paragraphs.ts';
import { Slips } from './slips.ts';
import { seeded } from '../seeded.ts';

/** Each pass over the text has slips of its own, this thick. The last is the nearest to a real post. */
const PASSES = [1, 0.6];
/** Slips a word: one sentence in seven has none put in. */
const RATES = [0, 0.03, 0.06, 0.06, 0.09, 0.09, 0.14];
const LONGEST = 72;

const [folder = '', tokenizer = '', work = ''] = process.argv.slice(2);
const random = seeded(15);
const lexicon = new Lexicon((name) => readFileSync(resourcePath(name)));
const pieces = new Pieces(readFileSync(tokenizer, 'utf8'));
const tagger = wink(model, ['pos']);

function classesOf(words: string[]): string[] {
  const text = words.join('');
  const tokens = tagger.readDoc(text).tokens();
  const classes = tokens.out(tagger.its.pos);
  const byOffset = new Map<number, string>();
  let at = 0;
  for (const [index, token] of tokens.out().entries()) {
    const found = text.indexOf(token, at);
    if (found < 0) continue;
    at = found + token.length;
    byOffset.set(found, classes[index] ?? '');
  }
  at = 0;
  return words.map((word) => byOffset.get((at += word.length) - word.trim().length) ?? '');
}

function line(tagged: Tagged[]): string[] {
  const { ids, starts } = pieces.encode(tagged.slice(0, -1).map(({ text }) => text));
  if (ids.length > LONGEST || starts.length < 3) return [];
  const word = tagged.map((each) => WORD_TAGS.indexOf(each.word));
  return [JSON.stringify({ ids, starts, word, gap: tagged.map((each) => GAP_TAGS.indexOf(each.gap)) })];
}

/** Bloggers often leave the backticks off, and two sentences may run together. */
function soundSentences({ text }: Paragraph): { words: string[]; classes: string[] }[] {
  const sentences = sentencesOf(random() < 0.25 ? text.replace(/`([\w.-]{3,20})`/g, '$1') : text).map(
    wordsOf,
  );
  const joined: string[][] = [];
  for (const words of sentences) {
    const last = joined.at(-1);
    if (last && last.length + words.length < 34 && random() < 0.15) last.push(...words);
    else joined.push(words);
  }
  return joined.map((words) => ({ words, classes: classesOf(words) }));
}

/** Each real correction, with the paragraph's others made, and the sentence after it is mended. */
function realExamples({ text, corrections = [] }: Paragraph): string[] {
  const edits = corrections.map((correction) => ({ ...correction, replacement: correction.after }));
  const right = sentencesOf(applyEdits(text, edits)).map(wordsOf);
  return edits.flatMap((edit) => {
    const wrong = sentencesOf(
      applyEdits(
        text,
        edits.filter((other) => other !== edit),
      ),
    ).map(wordsOf);
    const at = wrong.findIndex((words, index) => words.join('') !== right[index]?.join(''));
    const mended = right.slice(at, at + 1 + right.length - wrong.length).flat();
    const tagged = at < 0 ? null : label(lexicon, wrong[at] ?? [], mended, classesOf(mended));
    return tagged ? line(tagged) : [];
  });
}

const [plain, corrected] = [readParagraphs(folder, 'plain'), readParagraphs(folder, 'corrections')];
const isTrained = ({ source }: Paragraph): boolean => !HELD_OUT.has(source);
const sound = [
  ...new Map(
    plain
      .filter(isTrained)
      .flatMap(soundSentences)
      .map((each) => [each.words.join(''), each]),
  ).values(),
];
const real = [...new Set(corrected.filter(isTrained).flatMap(realExamples))];
const mistaken = new Map<string, string[]>();
for (const { before, after, kind } of corrected.filter(isTrained).flatMap((each) => each.corrections ?? []))
  if (kind === 'realword' && /^[a-z']+ [a-z']+$/i.test(`${before} ${after}`))
    mistaken.set(after.toLowerCase(), [...(mistaken.get(after.toLowerCase()) ?? []), before.toLowerCase()]);
const slips = new Slips(lexicon, random, mistaken);
for (const [pass, thickness] of PASSES.entries()) {
  const made = sound.flatMap(({ words, classes }) =>
    line(slips.into(words, classes, thickness * (RATES[Math.floor(random() * RATES.length)] ?? 0))),
  );
  writeFileSync(join(work, `pass-${pass}.jsonl`), [...made, ...real, ...real].join('\n'));
}
writeFileSync(
  join(work, 'held-out.jsonl'),
  corrected
    .filter((each) => !isTrained(each))
    .flatMap(realExamples)
    .join('\n'),
);
writeFileSync(join(work, 'tags.json'), JSON.stringify({ word: WORD_TAGS, gap: GAP_TAGS }));
console.log(`${sound.length} sound sentences, ${real.length} real corrections`);
