/** What to offer for words that were not understood, and how an offer is taken up. */
import { phrasesOf } from './action.ts';
import { PATTERNS } from './catalogue.ts';
import { squashed } from './doing/occurrences.ts';
import type { Round } from './doing/round.ts';
import type { FeedbackInput, Offer } from './plan.ts';
import { isIdleWord, type Slot } from './reading/arguments.ts';
import { withoutCourtesies } from './reading/clause.ts';
import { Matcher, type Reading } from './reading/match.ts';
import { sceneOf } from './reading/message.ts';
import { maskQuotations, phrase, unmask } from './reading/phrase.ts';

const MOST_OFFERS = 2;
/** Room for about three words that are not accounted for. */
const FURTHEST = 12;
const AS_COMMENT = 'Leave it as a comment';
export const FOR_THE_BLOG = 'Always, for this blog';

const OFFERED = PATTERNS.filter(
  ({ action, way, parts }) =>
    way.title !== undefined &&
    action.kind !== 'comment' &&
    action.kind !== 'command' &&
    parts.some((part) => 'sense' in part),
);

function offer(label: string, say: string, { input: { selection } }: Round): Offer {
  return { label, say, ...(selection && { selection }) };
}

export function commentOffer(round: Round, words: string): Offer {
  return offer(AS_COMMENT, `Comment: ${words}`, round);
}

export function blogOffer(round: Round): Offer {
  return offer(FOR_THE_BLOG, `${round.input.text.trim().replace(/[.!]*$/, '.')} ${FOR_THE_BLOG}.`, round);
}

/** The reading in the words of its example, with its arguments quoted so that they cannot be misread. */
function spelledOut({ pattern, typed, args }: Reading): string {
  const slotsOf = (each: string): string => (each.match(/\{\w+\}/g) ?? []).sort().join();
  const plainest =
    phrasesOf(pattern.way.say).find((each) => slotsOf(each) === slotsOf(pattern.phrase)) ?? pattern.phrase;
  const say = plainest.replace(/\{(\w+)\}/g, (_, slot: Slot) => {
    if (slot === 'new') return `“${args.to?.words}”`;
    const isWords = (slot === 'text' || slot === 'term') && args.text?.type === 'words';
    return isWords && args.text?.type === 'words'
      ? args.text.list.map((words) => `“${words}”`).join(' and ')
      : typed[slot] || 'this';
  });
  return [say.charAt(0).toUpperCase() + say.slice(1), typed.where].filter(Boolean).join(' ');
}

/** Not one whose arguments are scraps of the request. */
function isWorthOffering(words: string, { action, args, typed }: Reading): boolean {
  if (action.kind === 'decision')
    return args.changes?.any.every(({ noun, words }) => noun === 'fixes' || words.length > 0) ?? false;
  const named = typed.text ?? typed.term ?? '';
  const isScrap = args.to?.marks === 'none' && !words.endsWith(typed.new ?? '');
  return (
    !isScrap &&
    !isIdleWord(args.text) &&
    !(
      args.text?.type === 'words' &&
      args.text.marks === 'none' &&
      /^\p{Ll}+$/u.test(named) &&
      !words.endsWith(named)
    )
  );
}

/** The actions that the words come closest to. */
export function nearestOffers(round: Round, words: string): Offer[] {
  if (words.length > 200 || /^(?:what|where|why|how|who)\b.*\?$/i.test(words)) return [];
  const { masked, quotations } = maskQuotations(words.replace(/[?.!]+$/, ''));
  const near = /\b(?:not|no|never)\b|n['’]t\b/i.test(masked)
    ? OFFERED.filter(({ phrase: each }) => /\b(?:no|don't)\b/.test(each))
    : OFFERED;
  const readings = new Matcher(withoutCourtesies(masked), sceneOf(round, quotations))
    .readings(near, true)
    .filter(
      (reading) =>
        reading.cost < Math.min(FURTHEST, 1.5 + 1.5 * masked.split(' ').length) &&
        isWorthOffering(masked, reading),
    );
  const says = [...Map.groupBy(readings, ({ action }) => action).values()].flatMap(([best]) =>
    best ? unmask(spelledOut(best), quotations) : [],
  );
  // A word or two typed over a word or two may be what should stand there.
  const { selection } = round.input;
  if (
    selection &&
    selection.end - selection.start < 40 &&
    words.split(' ').length <= 3 &&
    !/\?|\b(?:this|it|too|more|less)\b/i.test(words)
  )
    says.push(`Change this to “${words.replace(/^should be |["“”]/gi, '')}”`);
  return says
    .filter((say) => squashed(say) !== squashed(withoutCourtesies(words)))
    .slice(0, MOST_OFFERS)
    .map((say) => offer(say, say, round));
}

const YES = phrase`(?:yes|yep|yeah|sure|ok(?:ay)?|please|do|go ahead)(?:,? (?:please|do|it|that|thanks))*`;
const COMMENT = phrase`(?:yes,? )?(?:(?:leave|add|make|send|pass) (?:it |that )?(?:as )?)?(?:a )?comment(?: (?:for|to) the author)?(?: please)?`;

/** The message as it reads once "yes", or an offer's own label, is swapped for what the last reply offered. */
export function withOfferTaken(input: FeedbackInput): FeedbackInput {
  const offers = input.conversation.at(-1)?.offers ?? [];
  const typed = input.text.trim().replace(/[.!]+$/, '');

  const taken =
    offers.find(({ label }) => squashed(label) === squashed(typed)) ??
    offers.find(
      ({ label }) =>
        label === AS_COMMENT && (COMMENT.test(typed) || (offers.length === 1 && YES.test(typed))),
    );
  return taken ? { ...input, text: taken.say, selection: taken.selection } : input;
}

/** After a question with several answers, "go ahead" says neither which nor that the post is done. */
export function isVagueYes({ conversation, text }: FeedbackInput): boolean {
  return (
    conversation.at(-1)?.offers?.some(({ label }) => label !== FOR_THE_BLOG) === true &&
    YES.test(text.trim().replace(/[.!]+$/, ''))
  );
}
