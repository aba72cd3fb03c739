import type { Action } from '../action.ts';
import { decide, type Decision } from '../doing/decide.ts';
import { everyOne } from '../reading/target.ts';

const example = {
  post: 'We recieve it.',
  fix: ['recieve', 'receive'] as [string, string],
  changes: "'recieve'",
  says: 'Line 1, “recieve” → “receive”: ',
};

export const explain: Action<Decision, 'changes'> = {
  kind: 'decision',
  ways: [
    {
      title: 'Hear the reason for a fix',
      given: { verb: 'explain' },
      example,
      say: `why did you change {changes} | why did you touch {changes} | why have you touched {changes} | why was {changes} touched | why is {changes} touched
        why is {changes} wrong | what's wrong with {changes} | what is wrong with {changes} | what did you change {changes} | what changed {changes} | why {changes}`,
    },
    // "Explain the second example" is for the author.
    {
      given: { verb: 'explain' },
      example,
      fits: everyOne(({ noun, words }) => noun !== null || words.length > 0),
      say: 'explain {changes}',
    },
  ],
  run: decide,
};
