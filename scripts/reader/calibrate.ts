/**
 * Fits the close read's odds to what gather.ts read: `node calibrate.ts WORK`. With a number after that, it only
 * prints so many of the likeliest edits that labels.txt has no word on. A label is 1 if an editor would make that
 * edit, and 0 if the sentence was right, if it is a matter of taste, or if it wants another edit.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Calibration, judge, type Judged, proneness } from '../../src/checks/prose/close/weigh.ts';
import { type Judge, verdict } from '../../src/checks/prose/judge.ts';
import { ODDS } from '../../src/checks/prose/odds.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { hashOf } from '../../src/store/hash.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { type Example, fitJudge, roundedJson } from '../fit-judge.ts';
import type { Gathered } from './gather.ts';
import { seeded } from '../seeded.ts';

/** Real corrections of grammar are far rarer in a post than they are here. Doubtful names are as overdrawn as slips of spelling. */
const CORRECTION = 0.35;
const RIGHT = 0.8;

interface Case extends Judged {
  name: string;
  shown: string;
  right: boolean | undefined;
  isCorrection: boolean;
  prone: number;
}

const [work = '', toAsk] = process.argv.slice(2);
const path = resourcePath('reader/odds.json');
const before = JSON.parse(readFileSync(path, 'utf8')) as Calibration;
const lines = readFileSync(join(import.meta.dirname, 'labels.txt'), 'utf8').split('\n');
const labels = new Map(lines.map((line) => [line.slice(0, 8), line.endsWith('1')]));

function casesOf({ sentences, mended, isSound }: Gathered): Case[] {
  const read = sentences.map(({ sentence, edits }) => ({ sentence, judged: judge(before, sentence, edits) }));
  const words = sentences.reduce((sum, { sentence }) => sum + sentence.words, 0);
  const prone = proneness(
    read.flatMap(({ judged }) => judged),
    words,
  );
  return read.flatMap(
    ({
      sentence: {
        request: { text },
      },
      judged,
    }) => {
      const made = judged.find(
        ({ edit }) => mended?.includes(applyEdits(text, [edit])) && !mended.includes(text),
      );
      return judged.map((each): Case => {
        const { start, end, replacement, kind } = each.edit;
        const name = hashOf(`${text}\n${applyEdits(text, [each.edit])}`).slice(0, 8);
        const isRival = made && start <= made.edit.end && made.edit.start <= end;
        const shown = `${kind} ${text.slice(Math.max(0, start - 60), start)}«${text.slice(start, end)}→${replacement}»${text.slice(end, end + 45)}`;
        const right = isSound
          ? false
          : mended === undefined
            ? labels.get(name)
            : isRival
              ? each === made
              : undefined;
        return { ...each, name, shown, right, isCorrection: mended !== undefined, prone: prone(each) };
      });
    },
  );
}

const gathered = JSON.parse(readFileSync(join(work, 'gathered.json'), 'utf8')) as Gathered[];
const cases = [...new Map(gathered.flatMap(casesOf).map((each) => [each.name, each])).values()];
const random = seeded(17);
const logistic = (examples: Example[], decay: number): Judge =>
  fitJudge(examples, { hidden: 0, epochs: 400, decay, random });
const examplesOf = (some: Case[]): Example[] =>
  some.flatMap(({ evidence, right, isCorrection, edit }) =>
    right === undefined
      ? []
      : [{ evidence, right, weight: isCorrection && edit.kind !== 'spelling' ? CORRECTION : 1 }],
  );

if (toAsk) {
  const open = cases
    .filter(({ right, isCorrection }) => right === undefined && !isCorrection)
    .sort((a, b) => b.odds - a.odds);
  for (const { name, odds, shown } of open.slice(0, Number(toAsk)))
    console.log(name, odds.toFixed(1), shown.replaceAll('______', '¤'));
} else {
  const ofGrammar = cases.filter(({ edit }) => edit.kind !== 'spelling');
  const ranking = logistic(examplesOf(ofGrammar), 1.5e-3);
  // The corrections help to rank, but only labelled posts can say how often an edit is right.
  const labelled = ofGrammar.filter(({ right, isCorrection }) => right !== undefined && !isCorrection);
  const scaling = labelled.map((each) => ({
    ...each,
    evidence: [verdict(ranking, each.evidence), each.prone],
  }));
  const [slope = 1, weight = 0, bias = 0] = logistic(examplesOf(scaling), 0).straight;
  // Even odds make too many queries wrong, so the line is drawn where the edits above it are right four times in five.
  const ranked = scaling
    .map(({ evidence: [rank = 0, prone = 0], right }) => ({
      odds: slope * rank + weight * prone + bias,
      right,
    }))
    .sort((a, b) => b.odds - a.odds);
  const line = ranked.findLast(
    (_, at) => ranked.slice(0, at + 1).filter(({ right }) => right).length >= RIGHT * (at + 1),
  );
  const shift = bias + ODDS.query - (line?.odds ?? 0);
  const straight = ranking.straight.map(
    (each, at, all) => slope * each + (at === all.length - 1 ? shift : 0),
  );
  const spelling = logistic(examplesOf(cases.filter(({ edit }) => edit.kind === 'spelling')), 3e-3);
  const calibration: Calibration = { spelling, grammar: { ...ranking, straight }, proneness: weight };
  writeFileSync(path, `${roundedJson(calibration)}\n`);
  for (const least of [ODDS.query, ODDS.fix]) {
    const shown = labelled.filter(
      ({ evidence, prone }) => verdict(calibration.grammar, evidence) + weight * prone >= least,
    );
    console.error(
      `From odds of ${least}: ${shown.filter(({ right }) => right).length} of ${shown.length} labelled edits are right`,
    );
  }
}
