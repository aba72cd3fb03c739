/** Whether some words are the author's own English, or only shown: quoted, set off or under discussion. */
import type { Passage } from '../../document/passage.ts';
import { toSourceRange } from '../../document/prose/to-source.ts';
import type { Hit } from './analysis.ts';
import { SMALL_WORDS } from './english/word-sets.ts';

/** `sic` words are known to be wrong. The others may be, so they can be asked about but are never changed. */
export type Shown = 'sic' | 'quoted' | 'mentioned';

const QUOTATION = /“[^“”]{1,1000}”|(?<![^\s(])(?:"[^"]{1,1000}"|['‘][^\s'‘’][^'‘’]{0,40}['’](?!\p{L}))/gu;
const SIC = /^[^.!?]{0,60}?[.!?]?["”]?\s?[[(]sic[!.]?[\])]/;
/** Words in quotation marks are someone else's only if there are enough of them to be more than a term. */
const SHORTEST_QUOTATION = 32;
const TALK_OF_WORDS = /\b(?:mis-?spel\w+|spel(?:t|led|ling)|typos?|mistyp\w+|autocorrect\w*)\b/i;
const NEAR = 50;

export function shownAs(source: string, passage: Passage, hit: Hit): Shown | undefined {
  const { text } = passage;
  if (SIC.test(text.slice(hit.end, hit.end + 80))) return 'sic';
  const quotation = text
    .matchAll(QUOTATION)
    .find(({ index, 0: words }) => index < hit.start && hit.end <= index + words.length)?.[0];
  if (passage.quoted || (quotation?.length ?? 0) >= SHORTEST_QUOTATION) return 'quoted';
  const { start, end } = toSourceRange(passage, hit);
  const isInItalics =
    /(?:(?<![*_])[*_~]|<(?:i|em|s|del)>|~~)$/.test(source.slice(Math.max(0, start - 5), start)) &&
    /^[*_~<]/.test(source.charAt(end));
  const around = (reach: number): string =>
    `${text.slice(Math.max(0, hit.start - reach), hit.start)} ${text.slice(hit.end, hit.end + reach)}`;
  // A word beside its own correction is being compared with it, or translated.
  const meant = hit.choices[0]?.toLowerCase() ?? '';
  const isBesideIt =
    !SMALL_WORDS.has(meant) &&
    around(16 + meant.length)
      .toLowerCase()
      .split(/[^a-z']+/)
      .includes(meant);
  const isCompared = hit.rule.startsWith('spelling/') && (isBesideIt || TALK_OF_WORDS.test(around(NEAR)));
  return quotation || isInItalics || isCompared ? 'mentioned' : undefined;
}
