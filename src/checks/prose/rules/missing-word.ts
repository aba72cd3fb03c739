import { shapeOf } from '../language/tokens.ts';
import type { ContextRule } from '../rule.ts';

/** The words that get left out, each with how rarely. */
export const LEFT_OUT: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{
      be: 6.2,
      to: 6.6,
      been: 6.6,
      a: 6.8,
      an: 7.2,
      the: 7.4,
      of: 7.2,
      is: 7.2,
      are: 7.5,
      have: 7.3,
      has: 7.7,
    },
    ...{ it: 7.8, in: 8, for: 8, on: 7.8, with: 8, as: 7.8, at: 8, by: 8.2, from: 8.4, than: 7.8, that: 8.6 },
    ...{ we: 8.2, you: 8.2, i: 8.4, and: 9, will: 8.6, can: 9, was: 8.4, do: 8, up: 8.4, out: 8.4, us: 8.2 },
  }),
);

export const missingWord: ContextRule = {
  id: 'grammar/missing-word',
  summary: 'A small word, such as “to”, “be” or “a”, has been left out.',
  examples: [
    { post: 'The cache can used by any worker.', fixed: 'The cache can be used by any worker.' },
    { post: 'You will need install the driver first.', fixed: 'You will need to install the driver first.' },
    { post: 'It depends the size of the file.', fixed: 'It depends on the size of the file.' },
    { post: '## Add worker to pool' },
    { post: 'Caching helps reduce the load.' },
  ],
  propose(reading, index) {
    const [before, token] = [reading.tokens[index - 1], reading.tokens[index]];
    if (!reading.isRunning || !before || !token || before.end === token.start || token.kind === 'mark')
      return [];
    // Nothing is missing from the middle of a name.
    if (index > 1 && shapeOf(before.text) !== 'lower' && shapeOf(token.text) !== 'lower') return [];
    return Array.from(LEFT_OUT, ([word, cost]) => ({ from: index, to: index, words: [word], cost }));
  },
  explain: (written, meant) => `A word seems to be missing before “${written}”: probably “${meant}”.`,
};
