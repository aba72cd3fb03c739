import type { ProseRule } from '../rule.ts';

/** What only the close read finds. Its other findings bear the id of the quick rule for the same fault. */
export const CLOSE_RULES: ProseRule[] = [
  {
    id: 'grammar/article',
    summary: '“The” or “a” is missing, spare or the wrong one of the two. It takes the close read.',
    examples: [
      { post: 'We wrote small script to read the logs.', queried: 'small' },
      { post: 'We wrote small scripts to read the logs.' },
    ],
  },
  {
    id: 'grammar/preposition',
    summary: 'A word takes another preposition. It takes the close read.',
    examples: [
      { post: 'This page is similar with the one that we saw before.', queried: 'with' },
      { post: 'We compare this page with the one that we saw before.' },
    ],
  },
  {
    id: 'grammar/comma',
    summary:
      'A comma that the reader needs is missing, or one parts words that belong together. It takes the close read.',
    examples: [
      { post: 'Note, that the command does nothing at all.', queried: 'Note,' },
      { post: 'The command does nothing if the file exists.' },
    ],
  },
  {
    id: 'grammar/hyphen',
    summary: 'Words that work as one have no hyphen. It takes the close read.',
    examples: [
      { post: 'This is a third party library with a very small footprint.', queried: 'third party' },
      { post: 'The library comes from a third party.' },
    ],
  },
  {
    id: 'grammar/run-on',
    summary: 'One sentence runs into the next, with no full stop. It takes the close read.',
    examples: [
      { post: 'We tested the change on two machines The results are shown below.', queried: 'machines' },
      { post: 'We tested it on two machines, and the results are below.' },
    ],
  },
  {
    id: 'grammar/word-order',
    summary: 'Two words have changed places. It takes the close read.',
    examples: [
      { post: 'It is important note to that the cache is shared.', queried: 'note to' },
      { post: 'Only then can the script be used.' },
    ],
  },
];
