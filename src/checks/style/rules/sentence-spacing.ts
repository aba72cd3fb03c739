import type { ConventionRule } from '../rule.ts';

export const sentenceSpacing: ConventionRule<'sentenceSpacing'> = {
  id: 'style/sentence-spacing',
  convention: 'sentenceSpacing',
  summary: 'More than one space after a stop, where `sentenceSpacing` asks for one.',
  examples: [
    { choice: 'one', post: 'It works.  It is *fast.*  Try it.', fixed: 'It works. It is *fast.* Try it.' },
    { choice: 'one', post: 'A line that breaks.  \nIts second half, and `a.  b`.' },
    { choice: 'one', post: '| One.  | Two.  |\n| - | - |' },
  ],
  check: ({ post, passages }) =>
    passages.flatMap(({ text, ends }) =>
      [...text.matchAll(/[.!?:;]["”’')]*(?=\s+\S)/g)].flatMap(({ index, 0: stop }) => {
        // A reader sees one space however many there are, so only the source shows them.
        const at = ends[index + stop.length - 1] ?? 0;
        const [, marks = '', spaces] = /^([*_]*)( {2,})(?=\S)/.exec(post.text.slice(at, at + 40)) ?? [];
        if (!spaces) return [];
        const start = at + marks.length;
        return {
          start,
          end: start + spaces.length,
          replacement: ' ',
          message: 'The house style has one space here.',
        };
      }),
    ),
};
