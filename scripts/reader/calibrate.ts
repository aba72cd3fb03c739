/**
 * Fits the close read's odds to what gather.ts read: `node calibrate.ts WORK`. With a number after that, it only
 * prints so many of the likeliest edits that labels.txt has no word on. A label is 1 if an editor would make that
 * edit, and 0 if the sentence was right, if it is a matter of taste, or if it wants another edit.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { type Calibration, inPost } from '../../src/checks/prose/close/weigh.ts';
import { type Judge, verdict } from '../../src/checks/prose/judge.ts';
import { ODDS } from '../../src/checks/prose/odds.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { fitJudge, roundedJson } from '../fit-judge.ts';
import { seeded } from '../seeded.ts';
import { type Case, readCases, shown } from './cases.ts';

const RIGHT = 0.8;
const STEPS = Array.from({ length: 61 }, (_, at) => at / 20 - 1.5);
/** How error-prone a post has proved depends on the odds, so each fit starts from the last. */
const ROUNDS = 3;

const [work = '', toAsk] = process.argv.slice(2);
const path = resourcePath('reader/odds.json');
const random = seeded(17);
const isSpelling = ({ edit }: Case): boolean => edit.kind === 'spelling';

/** An edit with no label counts as wrong. To leave it out would leave the unlikely edits to the corrections alone. */
function logistic(cases: Case[], evidenceOf: (each: Case) => number[], decay: number): Judge {
  const examples = cases.map((each) => ({
    evidence: evidenceOf(each),
    right: each.right ?? false,
    weight: 1,
  }));
  return fitJudge(examples, { hidden: 0, epochs: 400, decay, random });
}

function rescaled(judge: Judge, slope: number, shift: number): Judge {
  return {
    ...judge,
    straight: judge.straight.map((each, at, all) => slope * each + (at === all.length - 1 ? shift : 0)),
  };
}

/** The corrections help to rank, but only posts can say how often an edit is right. */
function fit(cases: Case[], proneOf: (each: Case) => number): { judge: Judge; proneness: number } {
  const ranking = logistic(cases, ({ evidence }) => evidence, 4e-4);
  const inPosts = cases.filter(({ isCorrection }) => !isCorrection);
  const scaling = logistic(inPosts, (each) => [verdict(ranking, each.evidence), proneOf(each)], 0);
  const [slope = 1, proneness = 0, bias = 0] = scaling.straight;
  return { judge: rescaled(ranking, slope, bias), proneness };
}

/** How far above the line for a query an edit is. */
function marginOf(calibration: Calibration, each: Case): number {
  const judge = calibration[isSpelling(each) ? 'spelling' : 'grammar'];
  const { odds, worth } = inPost(calibration, { ...each, odds: verdict(judge, each.evidence) }, each.prone);
  return odds + worth - ODDS.query;
}

function isRightEnough(calibration: Calibration, cases: Case[]): boolean {
  const asked = cases.filter((each) => marginOf(calibration, each) >= 0);
  return asked.filter(({ right }) => right).length >= RIGHT * asked.length;
}

function calibrated(cases: Case[]): Calibration {
  const ofGrammar = cases.filter((each) => !isSpelling(each));
  const { judge: grammar, proneness } = fit(ofGrammar, ({ prone }) => prone);
  const fitted = { spelling: fit(cases.filter(isSpelling), () => 0).judge, grammar, proneness, leniency: 0 };
  // The line is as low as leaves four edits in five right: in the more fluent half of the posts, and in the other.
  const inPosts = ofGrammar.filter(({ isCorrection }) => !isCorrection).sort((a, b) => a.prone - b.prone);
  const [fluent, prone] = [inPosts.slice(0, inPosts.length / 2), inPosts.slice(inPosts.length / 2)];
  const line = STEPS.find((each) => isRightEnough({ ...fitted, line: each }, fluent)) ?? 0;
  const leniency = STEPS.findLast((each) => isRightEnough({ ...fitted, line, leniency: each }, prone)) ?? 0;
  return { ...fitted, line, leniency };
}

let calibration = JSON.parse(readFileSync(path, 'utf8')) as Calibration;
if (toAsk) {
  const open = readCases(work, calibration)
    .filter(({ right }) => right === undefined)
    .sort((a, b) => marginOf(calibration, b) - marginOf(calibration, a));
  for (const each of open.slice(0, Number(toAsk))) console.log(each.name, shown(each));
} else {
  for (let round = 0; round < ROUNDS; round++) calibration = calibrated(readCases(work, calibration));
  writeFileSync(path, `${roundedJson(calibration)}\n`);
}
