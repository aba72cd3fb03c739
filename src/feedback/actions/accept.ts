import { type Action, type Example, way } from '../action.ts';
import { decide, type Decision } from '../doing/decide.ts';

const example: Example = {
  post: 'We recieve it.',
  fix: ['recieve', 'receive'],
  says: 'Accepted 1 spelling fix',
};
const rejected = { ...example, isRejected: true, says: 'Restored 1 spelling fix' };

export const accept: Action<Decision> = {
  kind: 'decision',
  ways: [
    way('Accept fixes', { verb: 'accept' }, example)`
      accept {changes:the spelling fixes} | keep {changes} in | leave {changes} in | put {fixes} in | put {pointed} through | have {pointed} | good catch on {changes} | fix {typos:the typos}`,
    way('', { verb: 'accept', isComplaint: true }, example)`
      fix {word:recieve} | fix {selected:this} | {word:recieve} is misspelt | misspelt: {word} | {selected:this} is misspelt | that's misspelt {this:recieve}`,
    way('', { verb: 'keep' }, example)`
      keep {changes:the spelling fixes} | {changes} should stay | {changes} stay | use {fixes} | leave {fixes} | use {word:'receive'}`,
    way('', { verb: 'like' }, example)`
      {some:the spelling fixes} is good | {some} is good for me | {some} was good | {some} good | {some}: yes | I like {some}
      I love {some} | I agree with {some} | happy with {some} | good with {some} | {fixes} is good | I agree with {fixes}`,
    way('Bring fixes back', { verb: 'restore' }, rejected)`
      restore {changes:the spelling fixes} | put {changes} back | bring {changes} back | give me {changes} back | want {changes} back`,
    way('', { verb: 'accept' }, rejected)`
      reapply {changes} | put {changes} back in | add {changes} back in | accept {changes} again`,
    way('Keep only some fixes', { verb: 'keep-only' }, { ...example, says: 'Kept 1 spelling fix' })`
      keep only {some} | accept only {some} | fix only {some} | only keep {some} | only accept {some} | only fix {some}
      only need {some} | only need {some} fixed | only care about {some} | only {some} | {some} only | keep {some} only
      accept {some} only | keep {some} and nothing else | stick to {some}`,
  ],
  run: decide,
};
