import type { SentenceRule } from '../rule.ts';

const MAX_WORDS = 45;

export const longSentence: SentenceRule = {
  id: 'style/long-sentence',
  summary: `A sentence of more than ${MAX_WORDS} words. Off unless turned on.`,
  optional: true,
  examples: [
    {
      post: 'Caching helps when the same page is asked for again and again by many readers at once, and when the page is slow to build, and when it does not change from one reader to the next, and when there is room enough in memory to keep it for a while.',
      queried: 'Caching',
    },
    { post: 'Caching helps when a page is slow to build.' },
  ],
  check({ tokens }, index) {
    const [first] = tokens;
    const words = index === 0 ? tokens.filter(({ kind }) => kind !== 'mark').length : 0;
    if (!first || words <= MAX_WORDS) return undefined;
    const message = `The sentence that starts here has ${words} words. Two shorter ones would be easier to follow.`;
    return { start: first.start, end: first.end, message, choices: [], sure: false };
  },
};
