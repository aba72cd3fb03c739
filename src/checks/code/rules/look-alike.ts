import { inFence, type SyntaxRule } from '../rule.ts';

const PLAIN: Record<string, string> = {
  '\u00a0': ' ',
  '\u202f': ' ',
  '\u200b': '',
  '\ufeff': '',
  '−': '-',
  '–': '-',
  '（': '(',
  '）': ')',
  '，': ',',
  '：': ':',
};
const LOOK_ALIKE = new RegExp(Object.keys(PLAIN).join('|'), 'g');

export const lookAlike: SyntaxRule = {
  id: 'code/look-alike',
  summary: 'No-break spaces, invisible characters and typographic dashes look right in code, and are not.',
  message:
    'This code holds a no-break space, a dash or another character that only looks like the plain one, so it does not parse.',
  examples: [
    inFence('python', 'rest = total – 1', { fixed: 'rest = total - 1' }),
    inFence('python', 'if ready:\n\u00a0\u00a0go()', { fixed: 'if ready:\n  go()' }),
    inFence('python', 'years = "2019–2021"'),
  ],
  mend: ({ bare, lineStart, lineEnd }) =>
    [...bare.slice(lineStart, lineEnd).matchAll(LOOK_ALIKE)].map((match) => ({
      start: lineStart + match.index,
      end: lineStart + match.index + 1,
      replacement: PLAIN[match[0]] ?? match[0],
    })),
};
