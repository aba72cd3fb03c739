/** Joins the close read to a post's quick pass, as far as its sentences have been read. */
import type { Range } from '../../../document/finding.ts';
import type { Passage } from '../../../document/passage.ts';
import type { Hit } from '../analysis.ts';
import { verbOf } from '../english/inflect.ts';
import type { Language } from '../english/load.ts';
import { keyOf, tokenise } from '../english/tokens.ts';
import { ADVERBS, MODALS } from '../english/word-class.ts';
import { wordSet } from '../english/word-sets.ts';
import { isWanted } from '../hits.ts';
import { mayLackStop } from '../rules/final-stop.ts';
import type { Survey } from '../survey.ts';
import type { Weighed } from './read.ts';
import type { Sentence } from './requests.ts';
import { type Calibration, hitsIn, inPost, judge, proneness } from './weigh.ts';

/** By each sentence's key. */
export type CloseReadings = Record<string, Weighed[]>;

export interface Proposed {
  passage: Passage;
  hits: Hit[];
}

/** With the modals, the words that settle the form of a verb after them. */
const GOVERNING = wordSet(
  "to do does did don't doesn't didn't let's have has had is are was were be been being by for of in after before without",
);

/** Whether the word is a past tense that nothing before it forbids. */
function mayBePast({ lexicon }: Language, text: string, { start, end }: Range): boolean {
  const word = keyOf(text.slice(start, end));
  const before = tokenise(text.slice(0, start)).findLast(({ key }) => !ADVERBS.has(key))?.key ?? '';
  const verb = verbOf(lexicon, word);
  const isPast = /^(?:was|were|had|did)$/.test(word) || (verb?.past === word && verb.base !== word);
  return isPast && !MODALS.has(before) && !GOVERNING.has(before);
}

/**
 * The tagger sees one sentence, with a name for its code. Only the page shows a lost stop, a name's usual form, or
 * whether a story is being told.
 */
function suitsThePage(
  passage: Passage,
  { kind, start, end, replacement }: Weighed,
  { offset, request }: Sentence,
  survey: Survey,
): boolean {
  if (kind === 'name') return survey.prefersName(replacement);
  if (kind === 'verb') return !mayBePast(survey.language, request.text, { start, end });
  // How code is said aloud is not to be known.
  if (kind === 'sound') return !passage.standIns.some(({ start }) => start === offset + end + 1);
  return kind !== 'noStop' || (offset + end === passage.text.length && mayLackStop(passage, survey));
}

export function withCloseRead(
  calibration: Calibration,
  proposed: readonly (Proposed & { sentences: Sentence[] })[],
  readings: CloseReadings,
  survey: Survey,
): Proposed[] {
  const read = proposed.map(({ passage, sentences }) =>
    sentences.flatMap((sentence) => {
      const edits = readings[sentence.key];
      const judged =
        edits &&
        judge(survey.language, calibration, sentence, edits).map((each) =>
          suitsThePage(passage, each.edit, sentence, survey) ? each : { ...each, odds: -Infinity },
        );
      return judged ? [{ sentence, judged }] : [];
    }),
  );
  const words = read.flat().reduce((sum, { sentence }) => sum + sentence.words, 0);
  const prone = proneness(
    read.flat().flatMap(({ judged }) => judged),
    words,
  );
  return proposed.map(({ passage, hits }, at) => {
    const sentences = read[at] ?? [];
    const weighed = new Set(sentences.flatMap(({ sentence }) => sentence.proposers.map(({ hit }) => hit)));
    const found = sentences.flatMap(({ sentence, judged }) =>
      hitsIn(
        passage,
        sentence,
        judged.map((each) => inPost(calibration, each, prone(each))),
      ),
    );
    return {
      passage,
      hits: [
        ...hits.filter((hit) => !weighed.has(hit)),
        ...found.filter((hit) => isWanted(passage, hit, survey)),
      ],
    };
  });
}
