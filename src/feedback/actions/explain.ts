import { type Action, way } from '../action.ts';
import { decide, type Decision } from '../doing/decide.ts';

export const explain: Action<Decision, 'changes'> = {
  kind: 'decision',
  ways: [
    // "Explain the second example" is for the author.
    way(
      'Hear the reason for a fix',
      { verb: 'explain' },
      { post: 'We recieve it.', fix: ['recieve', 'receive'], says: 'Line 1, “recieve” → “receive”: ' },
    )`
      why did you touch {changes:'recieve'} | why have you touched {changes} | why was {changes} touched | why is {changes} touched
      why is {changes} wrong | what's wrong with {changes} | what is wrong with {changes} | why {word} | explain {word}
      what did you change {changes:on line 1} | what changed {changes} | why {fixes:the spelling fix} | explain {fixes} | show {fixes}
      what is {fixes} | what is {fixes} for | what is {fixes} about | how many {fixes} is there | which of {subject:these} is {some:spelling}`,
  ],
  run: decide,
};
