import type { Found, PostRule } from '../rule.ts';

/** The ")" of a list's label, as in "a)" or "2)", or of a smiley; and the "(" of a sad one. */
const NO_BRACKET = /(?:(?:^|[\s,])(?:\w|[ivx]+|\d+\w?)\.?|[:;=][-']?)\)$|[:;][-']?\($|['"“‘][()]$/;

export const bracket: PostRule = {
  id: 'grammar/bracket',
  summary: 'A round bracket in a paragraph has no partner.',
  examples: [
    { post: 'The cache (which is on by default makes it faster.', queried: '(which' },
    { post: 'The cache is on (by default)) in this release.', queried: 'default))' },
    { post: 'It is a) small and b) fast :) on the range (0, 1].' },
  ],
  check({ kind, text, quoted }) {
    if (kind !== 'paragraph' || quoted || !/[.!?]\)?$/.test(text)) return [];
    const open: number[] = [];
    let stray: number | undefined;
    for (const { index, 0: mark } of text.matchAll(/[()]/g)) {
      const isLoose = NO_BRACKET.test(text.slice(Math.max(0, index - 8), index + 1));
      if (mark === '(') {
        if (!isLoose) open.push(index);
      } else if (open.pop() === undefined && !isLoose) stray ??= index;
    }
    const query = (start: number, end: number, message: string): Found[] => [
      { start, end, message, choices: [], sure: false },
    ];
    // A bracket beside a figure is likely an interval's.
    const [first] = open;
    const opening = first === undefined ? null : /^\(\p{L}{2,30}/u.exec(text.slice(first, first + 31));
    if (first !== undefined && opening)
      return query(first, first + opening[0].length, 'This bracket is never closed.');
    if (stray === undefined) return [];
    const closing = /\p{L}{2,}[.)]?\)$/u.exec(text.slice(Math.max(0, stray - 30), stray + 1));
    return closing ? query(stray + 1 - closing[0].length, stray + 1, 'This bracket was never opened.') : [];
  },
};
