/** What to offer for words that were not understood, and how an offer is taken up. */
import { remove } from './actions/remove.ts';
import { restyle } from './actions/restyle.ts';
import { PATTERNS } from './catalogue.ts';
import { stands } from './doing/hits.ts';
import { squashed } from './doing/occurrences.ts';
import type { Round } from './doing/round.ts';
import type { FeedbackInput, Offer } from './plan.ts';
import { isOpinion } from './reading/gives-words.ts';
import { Matcher, type Reading } from './reading/match.ts';
import { maskQuotations, phrase, unmask } from './reading/phrase.ts';
import { asOrder } from './reading/politeness.ts';
import { stanceOn } from './reading/stance.ts';
import { isVocabulary, speaksOfWriting } from './reading/vocabulary.ts';

/** Room for about three words that are not accounted for. */
const FURTHEST = 12;
export const AS_COMMENT = 'Leave it as a comment';
export const FOR_THE_BLOG = 'Always, for this blog';

const OFFERED = PATTERNS.filter(
  ({ action, way, say }) =>
    way.title && action.kind === 'edit' && !say.startsWith('{') && say === way.phrases[0]?.say,
);

export function offer({ input: { selection } }: Round, label: string, say = label): Offer {
  return { label, say, ...(selection && { selection }) };
}

/** The reading in the words of its phrase; nothing, if an argument may be a scrap of the request. */
function spelledOut({ pattern, typed, args: { text, to } }: Reading): string[] {
  const isScrap =
    text?.type === 'words' && text.marks === 'none' && /^[\p{Ll} ]+$/u.test(text.list.join(' '));
  // "Cut half of this" is nowhere near "cut this".
  const cutsAPart = pattern.action === remove && text?.type === 'places';
  if (isScrap || cutsAPart || (to && !typed.to?.includes('⟦'))) return [];
  const named = text?.type === 'words' ? text.list.map((words) => `“${words}”`).join(' and ') : typed.text;
  const filled = pattern.parts.flatMap((part) =>
    'slot' in part
      ? (part.fills === 'text' ? named : typed[part.fills])?.replace(/^This\b/, 'this') || 'this'
      : [],
  );
  const say = pattern.say.replace(/\{\w+\}/g, () => filled.shift() ?? '');
  return [`${say.charAt(0).toUpperCase()}${say.slice(1)} ${typed.where ?? ''}`.trim()];
}

/** The two actions that the words come closest to. */
export function nearestOffers(round: Round, words: string): Offer[] {
  if (words.length > 200) return [];
  const { masked, quotations } = maskQuotations(words.replace(/[?.!]+$/, ''));
  const scene = { round, quotations };
  const stance = stanceOn(masked, scene);
  if (stance)
    return ['Accept', 'Reject'].map((verb) => offer(round, unmask(`${verb} ${stance.named}`, quotations)));
  if (/^(?:what|where|why|how|who)\b|\b(?:not|no|none|never)\b|n['’]t\b/i.test(words)) return [];
  const near = (lead: string): Reading[] =>
    new Matcher(lead + asOrder(masked), scene).readings(OFFERED, true);
  // A word that is not known may be a "no", so a convention is offered both ways.
  const says = [...near(''), ...['use ', 'no '].flatMap(near).filter(({ action }) => action === restyle)]
    .filter(({ cost }) => cost < Math.min(FURTHEST, 1.5 + 1.5 * masked.split(' ').length))
    .flatMap(spelledOut)
    .map((say) => unmask(say, quotations));
  // A word or two typed over a word or two may be what should stand there.
  const { selection } = round.input;
  const typed = words.replace(/^should be |["“”]/gi, '');
  const isShort = selection && selection.end - selection.start < 40 && typed.split(' ').length <= 2;
  const isRemark = (word: string): boolean =>
    isVocabulary(word) || speaksOfWriting(word) || /\?|^(?:more|less)$/i.test(word);
  if (isShort && words === round.input.text.trim() && !typed.split(' ').some(isRemark))
    says.push(`Change this to “${typed}”`);
  const [, old = '', fresh = ''] = /^["“]?(.+?)["”]? should be (\p{L}+)$/u.exec(asOrder(words)) ?? [];
  if (fresh && !isRemark(fresh) && !isOpinion(fresh) && stands(round, old))
    says.push(`Change “${old}” to “${fresh}”`);
  return [...new Set(says)]
    .filter((say) => squashed(say) !== squashed(asOrder(words)))
    .slice(0, 2)
    .map((say) => offer(round, say));
}

const YES = phrase`(?:yes|yep|yeah|sure|ok(?:ay)?|please|do|go ahead)(?:,? (?:please|do|it|that|thanks))*[.!]*`;
export const ASKS_FOR_COMMENT = phrase`(?:yes,? )?(?:(?:leave|add|make|send|pass) (?:it |that )?(?:as )?)?(?:a )?comment(?: (?:for|to) the author)?(?: please)?[.!]*`;

/** The message as it reads once "yes", or an offer's own label, is swapped for what the last reply offered. */
export function withOfferTaken(input: FeedbackInput): FeedbackInput {
  const offers = input.conversation.at(-1)?.offers ?? [];
  const typed = input.text.trim();
  const wantsComment = ASKS_FOR_COMMENT.test(typed) || (offers.length === 1 && YES.test(typed));
  const taken = offers.find(
    ({ label, say }) =>
      [label, say].map(squashed).includes(squashed(typed)) || (label === AS_COMMENT && wantsComment),
  );
  return taken ? { ...input, text: taken.say, selection: taken.selection } : input;
}

/** After words that were not carried out, "go ahead" says neither what to do nor that the post is done. */
export function isVagueYes({ conversation, text }: FeedbackInput): boolean {
  return conversation.at(-1)?.unclear === true && YES.test(text.trim());
}
