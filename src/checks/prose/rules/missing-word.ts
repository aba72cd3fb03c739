import { shapeOf } from '../english/tokens.ts';
import { needsNoLink } from '../english/word-class.ts';
import { costs } from '../english/word-sets.ts';
import type { ContextRule } from '../rule.ts';

/** The words that get left out, each with how rarely. */
export const LEFT_OUT = costs([
  [6.2, 'be'],
  [6.6, 'to been'],
  [6.8, 'a'],
  [7.2, 'an of is'],
  [7.3, 'have'],
  [7.4, 'the'],
  [7.5, 'are'],
  [7.7, 'has'],
  [7.8, 'it on as than'],
  [8, 'in for with at do'],
  [8.2, 'by we you us'],
  [8.4, 'from i was up out'],
  [8.6, 'that will'],
  [9, 'and can'],
]);

export const missingWord: ContextRule = {
  id: 'grammar/missing-word',
  summary: 'A small word, such as “to”, “be” or “a”, has been left out.',
  examples: [
    { post: 'The cache can used by any worker.', queried: 'used' },
    { post: 'You will need install the driver first.', queried: 'install' },
    { post: '## Add worker to pool' },
    { post: 'This way requires less work be done.' },
    { post: 'Caching helps reduce the load.' },
  ],
  isWeighed: true,
  bias: 2.5,
  propose(reading, index) {
    const [before, token] = [reading.tokens[index - 1], reading.tokens[index]];
    if (!reading.isRunning || !before || !token || before.end === token.start || token.kind === 'mark')
      return [];
    // Nothing is missing from the middle of a name.
    if (shapeOf(before.text) !== 'lower' && shapeOf(token.text) !== 'lower') return [];
    return Array.from(LEFT_OUT, ([word, cost]) => ({ from: index, to: index, words: [word], cost })).filter(
      ({ words: [word = ''] }) => !needsNoLink(reading.tokens, index, word),
    );
  },
  explain: (written, meant) => `A word seems to be missing before “${written}”: probably “${meant}”.`,
};
