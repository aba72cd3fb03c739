import type { Action, Example } from '../action.ts';
import { decide, type Decision } from '../doing/decide.ts';
import { everyOne, isNarrowedOrRest, isStated, namesChanges } from '../reading/target.ts';

const example: Example = {
  post: 'We recieve it.',
  fix: ['recieve', 'receive'],
  changes: 'the spelling fixes',
  gives: 'We recieve it.',
};
const onWords = { ...example, changes: "'recieve'" };

export const reject: Action<Decision & { mayCut?: boolean; ofAll?: boolean }> = {
  kind: 'decision',
  ways: [
    {
      title: 'Take fixes back',
      given: { verb: 'reject' },
      example,
      say: `revert {changes} | revert back {changes} | {changes} revert | change {changes} back | take {changes} back
        revert {changes} to the original | restore {changes} to the original | put {changes} back to the original
        change {changes} back to the original | put {changes} back alone | without {changes} | no to {changes}
        I didn't ask for {changes} | I didn't want {changes} | I disagree with {changes} | I dislike {changes} | I hate {changes}
        I'm not happy with {changes} | not happy with {changes}  `,
    },
    {
      given: { verb: 'reject' },
      example: { ...example, changes: 'the original' },
      say: 'go back to {changes} | revert to {changes} | revert back to {changes} | back to {changes}',
    },
    {
      given: { verb: 'reject' },
      example: { ...example, changes: undefined },
      say: 'revert | revert back | change back | leave alone',
    },
    { given: { verb: 'reject', ofAll: true }, example, say: 'none of {changes} | I want none of {changes}' },
    { given: { verb: 'reject', mayCut: true }, example, say: 'drop {changes}' },
    {
      given: { verb: 'reject' },
      example,
      // "Remove line 3" is about the line, not the fixes on it.
      fits: everyOne(
        ({ noun, refers, words, places, all }) =>
          noun !== null || refers === 'rest' || (all && words.length + places.length === 0),
      ),
      say: 'discard {changes} | take {changes} out | leave {changes} out | throw {changes} away | no {changes} | no more {changes}',
    },
    {
      given: { verb: 'reject' },
      example,
      fits: namesChanges,
      say: `{changes} is wrong | {changes} is wrong for me | {changes} was wrong | {changes} isn't | {changes} isn't good | {changes} should go
        {changes} break it | {changes} broke it | {changes} should be removed | none of {changes} is good`,
    },
    {
      given: { verb: 'reject' },
      example: onWords,
      fits: isStated,
      say: `{changes} is intentional | I wrote {changes} on purpose | {changes} was intentional | {changes} was good before | {changes} was better before
        {changes} was already good | {changes} was good alone | {changes} is good alone | {changes} should be reverted | {changes}: no | {changes}: wrong`,
    },
    {
      given: { verb: 'reject' },
      example: onWords,
      fits: (args) =>
        isStated(args) && everyOne(({ noun, refers }) => noun === null && refers === null)(args),
      say: '{changes} was good | {changes} was better',
    },
    {
      title: 'Leave it as it was written',
      given: { verb: 'leave' },
      example: onWords,
      say: `leave {changes} alone | keep {changes} alone | leave {changes} alone {where} | leave alone {changes} | let {changes} stay | want {changes} alone
        don't touch {changes} | don't want to touch {changes} | don't want {changes} touched | stop touching {changes} | hands off {changes}
        don't have touched {changes} | I'd like {changes} left alone | want {changes} left alone | {changes} should stay alone
        {changes} should be left alone | {changes} don't change | {changes} don't be touched`,
    },
    {
      given: { verb: 'leave' },
      example: onWords,
      fits: (args) => isNarrowedOrRest(args) && everyOne(({ noun }) => noun === null)(args),
      say: 'leave {changes}',
    },
    {
      given: { verb: 'spare' },
      example: { ...example, gives: 'We receive it.', says: 'as before' },
      say: "don't revert {changes} | don't drop {changes} | don't discard {changes} | don't restore {changes} | don't reapply {changes}",
    },
  ],
  run(round, { verb, mayCut, ofAll, where, changes }) {
    const [first] = changes?.any ?? [];
    if (ofAll && first) first.all = true;
    if (where && first) first.places.push(...where.any.flatMap(({ places }) => places));
    const isPart =
      first?.noun === null &&
      first.kinds.length + first.words.length === 0 &&
      first.places.some(({ type }) => type !== 'lines' && type !== 'everywhere');
    const done = decide(round, { verb, changes });
    if (!mayCut || !isPart) return done;
    // It may have meant the text itself. To take fixes back is the safer reading, and the other is offered.
    const say = round.clause.replace(/^.*?\bdrop\b/i, 'Delete');
    return {
      ...done,
      reply: `${done.reply} To cut the text itself, say “${say}”.`,
    };
  },
};
