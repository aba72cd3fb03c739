/** Joins the close read to a post's quick pass, as far as its sentences have been read. */
import type { Passage } from '../../../document/passage.ts';
import type { Hit } from '../analysis.ts';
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

/** The tagger sees one sentence, with a name for its code. Only the page shows a lost stop, or a name's usual form. */
function suitsThePage(
  passage: Passage,
  { kind, end, replacement }: Weighed,
  { offset }: Sentence,
  survey: Survey,
): boolean {
  if (kind === 'name') return survey.prefersName(replacement);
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
