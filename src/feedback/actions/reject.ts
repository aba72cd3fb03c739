import { type Action, type Example, way } from '../action.ts';
import { decide, type Decision } from '../doing/decide.ts';

const example: Example = { post: 'We recieve it.', fix: ['recieve', 'receive'], gives: 'We recieve it.' };

export const reject: Action<Decision & { mayCut?: boolean; ofAll?: boolean }> = {
  kind: 'decision',
  ways: [
    way('Ignore warnings', { verb: 'reject' }, example)`ignore {flagged:the spelling warnings}`,
    way('Take fixes back', { verb: 'reject' }, example)`
      revert {changes:the spelling fixes} | revert back {changes} | {changes} revert | change {changes} back | take {changes} back
      revert {changes} to the original | restore {changes} to the original | put {changes} back to the original
      change {changes} back to the original | put {changes} back alone | no to {changes} | I didn't ask for {changes}
      discard {findings} | no {findings} | {findings} should go | {findings} should be removed | {some} should be reverted
      {some:'recieve'} is intentional | I wrote {some} on purpose | {some} was intentional | {some} was good before | {some} was better before
      {some} was already good | {some} was good alone | {some} is good alone | {written} was good | {written} was better
      that's intentional {this:recieve} | that one's intentional {this} | add {some} to the dictionary | go back to {changes:the original} | revert to {changes} | revert back to {changes} | back to {changes}`,
    way('', { verb: 'reject', isComplaint: true }, example)`
      {pointed:the spelling fixes} is wrong | {pointed} is wrong for me | {pointed} was wrong | {pointed} isn't | {pointed} isn't good
      {pointed} break it | {pointed} broke it | none of {pointed} is good | without {changes} | don't want {changes} | I didn't want {changes}
      I disagree with {changes} | I dislike {changes} | I hate {changes} | not happy with {changes} | {some}: no | {some}: wrong`,
    way('', { verb: 'reject', ofAll: true }, example)`none of {findings} | I want none of {findings}`,
    way(
      '',
      { verb: 'reject', isComplaint: true, mayCut: true },
      example,
      ({ changes }) =>
        !changes?.any.some(
          ({ noun, places }) =>
            !noun &&
            places.some(
              (place) => place.type === 'part' && /sentence|item|image|parenthesis/.test(place.part),
            ),
        ),
    )`drop {changes}`,
    way('Leave it as it was written', { verb: 'leave' }, example)`
      leave {changes:'recieve'} alone | keep {changes} alone | leave {changes} alone {where:on line 1} | leave alone {changes} | leave {written}
      don't touch {changes} | don't want to touch {changes} | don't want {changes} touched | stop touching {changes} | hands off {changes}
      don't have touched {changes} | I'd like {changes} left alone | want {changes} left alone | {changes} should stay alone
      {changes} should be left alone | {changes} don't change | {changes} don't be touched | let {changes} stay | want {changes} alone`,
    way('', { verb: 'spare' }, { ...example, gives: 'We receive it.', says: 'as before' })`
      don't revert {changes:the spelling fixes} | don't drop {changes} | don't discard {findings} | don't restore {changes} | don't reapply {changes}`,
  ],
  run(round, { verb, isComplaint, mayCut, ofAll, where, changes }) {
    const [first] = changes?.any ?? [];
    if (ofAll && first) first.all = true;
    if (where && first) first.places.push(...where.any.flatMap(({ places }) => places));
    const isPart =
      first?.noun === null &&
      first.kinds.length + first.words.length === 0 &&
      first.places.some(({ type }) => type !== 'lines' && type !== 'everywhere');
    const done = decide(round, { verb, isComplaint, changes });
    // It may have meant the text itself. To take fixes back is the safer reading, and the other is named.
    const say = round.clause.replace(/^.*?\bdrop\b/i, 'Delete');
    return mayCut && isPart
      ? { ...done, reply: `${done.reply} To cut the text itself, say “${say}”.` }
      : done;
  },
};
