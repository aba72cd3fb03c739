/** What becomes of the clauses that Stet did not carry out. None is lost: it is a comment, or a question to the reviewer. */
import { isFix } from '../document/finding.ts';
import { anchorOf, comment } from './actions/comment.ts';
import type { Done, Round } from './doing/round.ts';
import { quoted, tally } from './doing/wording.ts';
import { AS_COMMENT, nearestOffers, offer } from './offers.ts';
import type { Offer } from './plan.ts';
import { type Clause, isUnread } from './reading/clause.ts';
import { maskQuotations } from './reading/phrase.ts';
import { stanceOn } from './reading/stance.ts';

export interface LeftOver extends Pick<Done, 'reply' | 'asks'> {
  clause: Clause;
}

const ABOUT_THE_REVIEW =
  /^(?:\S+ ){0,4}(?:revert|undo|redo|reject|accept|restore|approve|stet|save|dismiss|decline)\b|\b(?:fixes|warnings|ctrl|cmd|(?:it|that|them) back$|false (?:positive|alarm)s?|spell-?check\w*|squiggl\w+|(?:to|in) (?:the|my|our|your) dictionary|(?:you|as) (?:suggested|proposed|flagged)|(?:stop|quit) (?:flagg|show|nagg|warn|suggest)ing|(?:that|this|your) (?:fix|suggestion|correction|warning|flag)|(?:the|these|those|your|no|any) (?:\w+ )?(?:changes|edits|corrections|suggestions)|(?:did|have) you)\b/i;
const A_VERDICT = /^(?:\S+ ){0,3}(?:good|fine|ok(?:ay)?|lgtm)(?:\W*$| (?:if|unless|once) )|^\P{L}*$/iu;

/** The author could make nothing of "revert the bad changes" or "all good?". */
function isForReviewer(round: Round, { clause, asks }: LeftOver): boolean {
  const { masked, quotations } = maskQuotations(clause.text);
  if (asks && !(isUnread(clause) && !/\bthis\b/i.test(masked))) return true;
  const isStance = isUnread(clause) && stanceOn(masked, { round, quotations }) !== null;
  return (
    isStance || ABOUT_THE_REVIEW.test(masked) || (A_VERDICT.test(masked) && !anchorOf(round, clause.text))
  );
}

/** The whole message if none of it was done, so that nothing that explains it is cut off. */
export function wordsOf(round: Round, leftOver: LeftOver[], isAll: boolean): string {
  const texts = leftOver.map(({ clause }) => clause.text.replace(/^(?:(?:and|but|then|also) )+/i, ''));
  return isAll ? round.input.text.trim() : texts.join('; ');
}

export function offersFor(round: Round, leftOver: LeftOver[], words: string | null): Offer[] {
  const unread = leftOver.find(({ clause }) => isUnread(clause));
  return [
    ...(unread ? nearestOffers(round, unread.clause.text) : []),
    ...(words ? [offer(round, AS_COMMENT, `Comment: ${words}`)] : []),
  ];
}

export async function passOn(
  round: Round,
  leftOver: LeftOver[],
  isAll: boolean,
): Promise<{ said: string[]; offers: Offer[] }> {
  const { isPreview, findings } = round.input;
  const { asked = [], passed = [] } = Object.groupBy(leftOver, (each) =>
    isForReviewer(round, each) ? 'asked' : 'passed',
  );
  const said = [
    ...asked.map(({ clause, reply }) => reply || `I did not understand ${quoted(clause.text)}.`),
    ...(passed.some(({ clause }) => isUnread(clause)) ? [] : passed.map(({ reply }) => reply)),
  ];
  const fixes = findings.filter((finding) => isFix(finding) && round.statusOf(finding) !== 'rejected');
  if (fixes.length > 0 && asked.some(({ reply }) => reply === ''))
    said.push(`The draft has ${tally(fixes)}.`);
  const words = wordsOf(
    round,
    passed.length > 0 ? passed : asked,
    isAll && (passed.length === 0 || asked.length === 0),
  );
  if (passed.length > 0)
    said.push(
      isPreview && isAll ? '' : `I cannot do ${isAll ? 'that' : quoted(words)} myself.`,
      (await comment.run(round, { note: words })).reply,
    );
  const offers = offersFor(round, leftOver, passed.length === 0 || (isPreview && isAll) ? words : null);
  const labels = offers.map(
    ({ label }) =>
      `“${label.charAt(0).toLowerCase()}${label.slice(1).replaceAll('“', '‘').replaceAll('”', '’')}”`,
  );
  if (labels.length > 0 && !isPreview)
    said.push(`You can ${passed.length > 0 ? 'also ' : ''}say ${labels.join(' or ')}.`);
  return { said, offers };
}
