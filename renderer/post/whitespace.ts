export const WHITESPACE_SIGNS: Record<string, string> = { '\n': '¶', '\t': '→', ' ': '·', '\u00a0': '°' };

/** Enough for any real change, and a bound on the work for a strange one. */
const MOST_SIGNS = 500;

/** In changed text, the blanks that would pass unseen: all of them if there is nothing else, else the odd ones. */
export function whitespaceToShow(changed: string): { index: number; character: string }[] {
  const pattern = changed.trim() === '' ? /\s/g : /[^\S ]| (?= |\n)|(?<= ) /g;
  return changed
    .matchAll(pattern)
    .take(MOST_SIGNS)
    .map((match) => ({ index: match.index, character: match[0] }))
    .toArray();
}
