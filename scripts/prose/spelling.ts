/**
 * Fits the spelling's judge: `node spelling.ts PARAGRAPHS`. A guess is right where a contributor made that correction,
 * and where it undoes a typo that was put in at random.
 * It is wrong for a word that several paragraphs have, and for a package's name put where code or a name stood.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { Reading } from '../../src/checks/prose/context/reading.ts';
import { loadLanguage } from '../../src/checks/prose/english/load.ts';
import { keyOf, splitSentences, tokenise } from '../../src/checks/prose/english/tokens.ts';
import { evidenceOn } from '../../src/checks/prose/spelling/evidence.ts';
import { guessesFor } from '../../src/checks/prose/spelling/guesses.ts';
import { doubtfulAt } from '../../src/checks/prose/spelling/suspects.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { type Example, fitJudge, roundedJson } from '../fit-judge.ts';
import { NAME_PLACE, passagesOf, readParagraphs } from '../reader/paragraphs.ts';
import { one, typo } from '../reader/typo.ts';
import { seeded } from '../seeded.ts';

/** These make a misspelling about as rare among doubtful words as it is in a published post. */
const WEIGHTS = { slip: 0.5, typo: 0.1, word: 1.8, name: 0.3 };
const [USES, TYPOS] = [2, 5000];

const random = seeded(16);
const language = loadLanguage((name) => readFileSync(resourcePath(name)));
const [folder = ''] = process.argv.slice(2);
const [plain, corrected] = [readParagraphs(folder, 'plain'), readParagraphs(folder, 'corrections')];

function examplesOf(markdown: string, word: string, meant: string | null, weight: number): Example[] {
  for (const passage of passagesOf(markdown)) {
    for (const tokens of splitSentences(tokenise(passage.text, passage.standIns))) {
      const reading = new Reading(language, passage, tokens);
      const written = doubtfulAt(
        reading,
        tokens.findIndex(({ key }) => key === word),
      );
      if (!written) continue;
      return guessesFor(reading, written).map((guess, _, all) => ({
        evidence: evidenceOn(reading, written, guess, all),
        right: guess.key === meant,
        weight,
      }));
    }
  }
  return [];
}

const slips = corrected.flatMap(({ text, corrections = [] }) =>
  corrections
    .filter(({ kind }) => kind === 'nonword')
    .map(({ before, after }) => ({ text, word: keyOf(before), meant: keyOf(after) })),
);
const bySlip = Map.groupBy(slips, ({ word }) => word);
const examples = [...bySlip.values()]
  .flatMap((same) => same.slice(0, USES))
  .flatMap(({ text, word, meant }) => examplesOf(text, word, meant, WEIGHTS.slip));

const texts = [...new Set(plain.map(({ text }) => text.replace(/`([a-z]+)`/g, '$1')))];
const uses = texts.flatMap((text) =>
  [
    ...new Set(
      text
        .replace(/`[^`]*`|\]\([^)]*\)/g, '')
        .match(/\b[A-Za-z][a-z]+\b/g)
        ?.map(keyOf),
    ),
  ]
    .filter((word) => language.lexicon.tier(word) !== 'standard')
    .map((word) => ({ word, text })),
);
// A slip is copied with its sentence, so a word counts as meant only if it follows two different words.
for (const [word, same] of Map.groupBy(uses, (use) => use.word)) {
  if (
    new Set(same.map(({ text }) => text.split(/\W+/).find((_, at, all) => keyOf(all[at + 1] ?? '') === word)))
      .size < 2 ||
    bySlip.has(word) ||
    language.misspellings.has(word)
  )
    continue;
  for (const use of [same[0], same.at(-1)])
    examples.push(...examplesOf(use?.text ?? '', word, null, WEIGHTS.word));
}

for (let count = 0; count < TYPOS; count++) {
  const text = one(random, texts) ?? '';
  const meant = one(random, text.match(/(?<= )[a-z]{5,}(?=[ ,])/g) ?? []) ?? '';
  const word = language.lexicon.tier(meant) === 'standard' && typo(meant, random);
  if (word)
    examples.push(
      ...examplesOf(text.replace(new RegExp(` ${meant}\\b`), ` ${word}`), word, meant, WEIGHTS.typo),
    );
}

const frames = texts.filter((text) => text.length < 300 && NAME_PLACE.test(text));
for (const name of language.packages.trim().split('\n')) {
  const frame = one(random, frames) ?? '';
  const written = random() < 0.25 ? name.charAt(0).toUpperCase() + name.slice(1) : name;
  if (!bySlip.has(name))
    examples.push(...examplesOf(frame.replace(NAME_PLACE, written), name, null, WEIGHTS.name));
}

console.error(`${examples.length} guesses, ${examples.filter(({ right }) => right).length} of them right`);
writeFileSync(
  resourcePath('prose/spelling.json'),
  roundedJson(fitJudge(examples, { hidden: 12, epochs: 40, decay: 3e-4, random })),
);
