/** What the quick pass's network makes of an edit. It learnt from other text than the tagger, so the two err apart. */
import { applyEdits } from '../../../document/edits.ts';
import type { Edit } from '../../../document/finding.ts';
import { type Reading, readingOf } from '../context/reading.ts';
import type { Language } from '../english/load.ts';

export interface Opinion {
  /** The log-odds of a slip at the place. */
  suspicion: number;
  /** How much likelier the edit makes the words at the place and around it. */
  gain: number;
  /** How much commoner the new word is than the one that it replaces. */
  commoner: number;
}

const RAREST = -19;

export function opinionOf(language: Language, text: string, edit: Edit): Opinion {
  const [written, meant] = [readingOf(language, text), readingOf(language, applyEdits(text, [edit]))];
  const shorter = Math.min(written.tokens.length, meant.tokens.length);
  let [head, tail] = [0, 0];
  while (head < shorter && written.key(head) === meant.key(head)) head++;
  while (head + tail < shorter && written.tokens.at(-1 - tail)?.key === meant.tokens.at(-1 - tail)?.key)
    tail++;
  const fitOf = (reading: Reading): number => {
    const end = reading.tokens.length - tail;
    return reading.tokens
      .slice(head, end)
      .reduce(
        (sum, { key }, at) => sum + reading.fit(head + at, head + at + 1, key),
        reading.neighbourFit(head, end),
      );
  };
  const frequencyOf = (reading: Reading): number =>
    Math.max(RAREST, language.lexicon.frequency(reading.key(head)));
  return {
    suspicion: written.suspicion(head - 1, written.tokens.length - tail + 1),
    gain: -fitOf(written) + fitOf(meant),
    commoner: head + tail < shorter ? frequencyOf(meant) - frequencyOf(written) : 0,
  };
}
