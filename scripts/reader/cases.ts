/** Each edit that gather.ts weighed, with what is known of whether it is right. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Request } from '../../src/checks/prose/close/read.ts';
import { type Calibration, judge, type Judged, proneness } from '../../src/checks/prose/close/weigh.ts';
import { loadLanguage } from '../../src/checks/prose/english/load.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { hashOf } from '../../src/store/hash.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import type { Gathered } from './gather.ts';

export interface Case extends Judged {
  name: string;
  request: Request;
  /** By a contributor's correction, or else by labels.txt. */
  right: boolean | undefined;
  isCorrection: boolean;
  prone: number;
}

const language = loadLanguage((name) => readFileSync(resourcePath(name)));
const lines = readFileSync(join(import.meta.dirname, 'labels.txt'), 'utf8').split('\n');
const labels = new Map(lines.map((line) => [line.slice(0, 8), line.endsWith('1')]));

function casesOf({ sentences, mended }: Gathered, calibration: Calibration): Case[] {
  const read = sentences.map(({ sentence, edits }) => ({
    request: sentence.request,
    judged: judge(language, calibration, sentence, edits),
  }));
  const words = sentences.reduce((sum, { sentence }) => sum + sentence.words, 0);
  const prone = proneness(
    read.flatMap(({ judged }) => judged),
    words,
  );
  const isCorrection = mended !== undefined;
  return read.flatMap(({ request, judged }) => {
    const { text } = request;
    const made = judged.find(
      ({ edit }) => mended?.includes(applyEdits(text, [edit])) && !mended.includes(text),
    );
    // A correction speaks only of the edits that touch it.
    const known = isCorrection
      ? judged.filter(({ edit }) => made && edit.start <= made.edit.end && made.edit.start <= edit.end)
      : judged;
    return known.map((each): Case => {
      const name = hashOf(`${text}\n${applyEdits(text, [each.edit])}`).slice(0, 8);
      const right = isCorrection ? each === made : labels.get(name);
      return { ...each, name, request, right, isCorrection, prone: prone(each) };
    });
  });
}

export function readCases(work: string, calibration: Calibration): Case[] {
  const gathered = JSON.parse(readFileSync(join(work, 'gathered.json'), 'utf8')) as Gathered[];
  const cases = gathered.flatMap((each) => casesOf(each, calibration));
  return [...new Map(cases.map((each) => [each.name, each])).values()];
}

export function shown({ edit: { start, end, replacement, kind }, request: { text } }: Case): string {
  const [before, after] = [text.slice(Math.max(0, start - 60), start), text.slice(end, end + 45)];
  return `${kind} ${before}«${text.slice(start, end)}→${replacement}»${after}`.replaceAll('______', '¤');
}
