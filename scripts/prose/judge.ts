/**
 * Fits the judge: `node judge.ts PARAGRAPHS`. Proposals on the text as it stands are mostly wrong; those that undo a slip
 * put in at random, or make a contributor's correction, are right.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { gatherCases } from '../../src/checks/prose/context/evidence.ts';
import { Reading } from '../../src/checks/prose/context/reading.ts';
import { CONTEXT_RULES } from '../../src/checks/prose/context/rules.ts';
import { isForeign } from '../../src/checks/prose/english/foreign.ts';
import { loadLanguage } from '../../src/checks/prose/english/load.ts';
import { splitSentences, type Token, tokenise } from '../../src/checks/prose/english/tokens.ts';
import { chance } from '../../src/checks/prose/odds.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { type Example, fitJudge, roundedJson } from '../fit-judge.ts';
import { HELD_OUT, type Paragraph, passagesOf, readParagraphs } from '../reader/paragraphs.ts';
import { seeded } from '../seeded.ts';
import { withSlip } from './slips.ts';

const [HIDDEN, EPOCHS] = [16, 40];
/** The network was trained on this one. Of the other sources' paragraphs, one in so many is read. */
const [SEEN, APART] = [new Set(['rust-lang/book']), 3];
/** What a real correction counts for, beside a sentence as it stands. */
const REAL = 1;
/** Slips are rare. Those put in count for this much more while fitting, which the loss allows for. */
const EMPHASIS = 20;

const random = seeded(1);
const language = loadLanguage((name) => readFileSync(resourcePath(name)));

const keysOf = (tokens: Token[]): string[] => tokens.map(({ key }) => key);

function judged(reading: Reading, meant: string, weight: number): Example[] {
  const keys = keysOf(reading.tokens);
  return gatherCases(reading, CONTEXT_RULES).map(({ evidence, proposal: { from, to, words } }) => ({
    evidence,
    right: keys.toSpliced(from, to - from, ...words).join(' ') === meant,
    weight,
  }));
}

function madeExamples(reading: Reading): Example[] {
  const meant = keysOf(reading.tokens).join(' ');
  const slip = withSlip(reading, random);
  return [...judged(reading, meant, 1), ...(slip ? judged(slip.slipped, meant, slip.chance * EMPHASIS) : [])];
}

const readingsOf = (markdown: string): Reading[] =>
  passagesOf(markdown).flatMap((passage) => {
    const tokens = tokenise(passage.text, passage.standIns);
    return isForeign(language.lexicon, tokens)
      ? []
      : splitSentences(tokens).map((sentence) => new Reading(language, passage, sentence));
  });

function realExamples({ text, corrections = [] }: Paragraph): Example[] {
  if (corrections.every(({ kind }) => kind === 'nonword' || kind === 'punct-case')) return [];
  const edits = corrections.map((correction) => ({ ...correction, replacement: correction.after }));
  const mended = readingsOf(applyEdits(text, edits)).map(({ tokens }) => keysOf(tokens).join(' '));
  return readingsOf(text).flatMap((reading, at) =>
    keysOf(reading.tokens).join(' ') === mended[at] ? [] : judged(reading, mended[at] ?? '', REAL),
  );
}

const [folder = ''] = process.argv.slice(2);
const isUnseen = ({ source }: Paragraph): boolean => !HELD_OUT.has(source) && !SEEN.has(source);
const texts = new Set(
  readParagraphs(folder, 'plain').flatMap((each, at) =>
    isUnseen(each) && at % APART === 0 ? each.text : [],
  ),
);
const examples = [
  ...[...texts].flatMap(readingsOf).flatMap(madeExamples),
  ...readParagraphs(folder, 'corrections').filter(isUnseen).flatMap(realExamples),
];
console.error(`${examples.length} proposals, ${examples.filter((each) => each.right).length} of them right`);
// The text has slips of its own, so a proposal on it that looks right is not held against the judge.
const error = (odds: number, right: boolean): number =>
  chance(odds + Math.log(1 + EMPHASIS)) - (right ? 1 : chance(odds));
const judge = fitJudge(examples, { hidden: HIDDEN, epochs: EPOCHS, decay: 4e-4, random, error });
writeFileSync(resourcePath('prose/judge.json'), roundedJson(judge));
