import type { Action, Example } from '../action.ts';
import { decide, type Decision } from '../doing/decide.ts';
import { everyOne, isNarrowedOrRest, isStated } from '../reading/target.ts';

const example: Example = {
  post: 'We recieve it.',
  fix: ['recieve', 'receive'],
  changes: 'the spelling fixes',
  says: 'Accepted 1 spelling fix',
};
const rejected = { ...example, isRejected: true, says: 'Restored 1 spelling fix' };

export const accept: Action<Decision> = {
  kind: 'decision',
  ways: [
    {
      title: 'Accept fixes',
      given: { verb: 'accept' },
      example,
      say: 'accept {changes} | keep {changes} in | leave {changes} in',
    },
    {
      given: { verb: 'accept' },
      example: { ...example, changes: undefined },
      say: 'accept | reapply | keep',
    },
    {
      given: { verb: 'accept' },
      example: { ...example, changes: 'the typos' },
      fits: everyOne(
        ({ kinds }) =>
          kinds.length > 0 && kinds.every(({ label }) => ['spelling', 'grammar'].includes(label)),
      ),
      say: 'fix {changes} | correct {changes}',
    },
    { given: { verb: 'keep' }, example, say: 'keep {changes} | {changes} should stay | {changes} stay' },
    // "Use hyphens" asks for more than the fixes that there are.
    {
      given: { verb: 'keep' },
      example,
      fits: everyOne(({ noun, kinds, places }) => noun !== null || kinds.length + places.length === 0),
      say: 'use {changes}',
    },
    { given: { verb: 'keep' }, example, fits: everyOne(({ noun }) => noun !== null), say: 'leave {changes}' },
    {
      given: { verb: 'like' },
      example,
      fits: (args) => isStated(args) || everyOne(({ all, noun }) => all && noun !== null)(args),
      say: `{changes} is good | {changes} is good for me | {changes} was good | {changes} good | {changes}: yes | I like {changes} | I love {changes}
        I agree with {changes} | happy with {changes} | I'm happy with {changes} | good with {changes} | I'm good with {changes}`,
    },
    {
      title: 'Bring fixes back',
      given: { verb: 'restore' },
      example: rejected,
      say: 'restore {changes} | put {changes} back | bring {changes} back | give me {changes} back | want {changes} back',
    },
    { given: { verb: 'restore' }, example: { ...rejected, changes: undefined }, say: 'restore' },
    {
      given: { verb: 'accept' },
      example: rejected,
      say: 'reapply {changes} | put {changes} back in | add {changes} back in | accept {changes} again',
    },
    {
      title: 'Keep only some fixes',
      given: { verb: 'keep-only' },
      example: { ...example, says: 'Kept 1 spelling fix' },
      fits: isNarrowedOrRest,
      say: `keep only {changes} | accept only {changes} | fix only {changes} | only keep {changes} | only accept {changes} | only fix {changes}
        only need {changes} | only need {changes} fixed | only care about {changes} | only {changes} | {changes} only | keep {changes} only
        accept {changes} only | keep {changes} and nothing else | stick to {changes}`,
    },
  ],
  run: decide,
};
