/** Answers a wish to leave something alone, where no finding goes by the name that it gives. */
import { isFix } from '../../document/finding.ts';
import { type Action, way } from '../action.ts';
import { findText } from '../doing/hits.ts';
import { quoted, tally } from '../doing/wording.ts';

export const letStand: Action = {
  kind: 'decision',
  ways: [
    way('', {}, { post: 'It grew quietly.', says: 'no change to “quietly”' })`
      leave {untouched:quietly} alone | leave {untouched} in | keep {untouched} in | keep {untouched} alone | {untouched} is intentional
      {untouched} is good | {untouched} is good alone | {untouched} should stay | {untouched} stay | don't touch {untouched}
      stop touching {untouched} | don't remove {untouched} | add {untouched} to the dictionary | keep {untouched} | leave {untouched} | ignore {untouched} | hands off {untouched}`,
    way('', {}, { post: 'It was done.', says: 'no warning about “passive voice”' })`
      revert {subject:passive voice} warnings | revert warnings about {subject} | don't want {subject} warnings | no {subject} warnings`,
  ],
  run(round, { text, note = '' }) {
    if (text) return { clear: true, reply: `Stet proposes no change to ${findText(round, text).name}.` };
    const queries = round.input.findings.filter(
      (finding) => !isFix(finding) && finding.status === 'proposed',
    );
    const open = queries.length > 0 ? ` Still open: ${tally(queries)}.` : '';
    return {
      clear: queries.length === 0,
      asks: true,
      reply: `I found no warning about ${quoted(note)}.${open}`,
    };
  },
};
