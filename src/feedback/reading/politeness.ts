/** Takes off the manners in which editors wrap an order, so that the catalogue need list only the order. */
import { DO_NOT } from './phrase.ts';

const JOINING = `and|but|then|also|plus|so|now|please|pls|plz|kindly|actually|oh|ok(?:ay)?(?! the)|however|though|next|finally|simply
  before (?:saving|you save)|first(?= (?:revert|undo|replace))|let'?s(?! not)|let us|I(?:'ve| have)? changed my mind|I think
  (?:can|could|would|will) (?:you|we|u)|(?:I|we)(?:(?:'d| would) like| want| need) (?:you )?to|(?:you|we) (?:can|should|may|must|need to)
  feel free to|remember to|don'?t forget to|go ahead and|be sure to|make sure (?:to|you)|except that
  (?:just|only|except|do)(?= (?:revert|reject|undo|replace|change|run|restore|leave|drop|put|take back|remove|stop|${DO_NOT}))`;
/** These are too unsure to stand beside an approval, but an order is an order all the same. */
const SOFTENING = String.raw`(?:I'?m )?(?:sorry|afraid)(?: to (?:fuss|nitpick|be \w+(?: \w+)?))?|yes|yeah|yep|yup|um|ugh|hm+|eh|hey|lol|alright|gotta|we(?:'re| are)(?= team | going | using )|time to|just(?= take| accept| cut| fix)|no(?=,)|(?:wh)?oops(?=,| undo)|nah(?= \w)|honestly|personally|ideally|again|right(?=,)
  (?:I|we)(?:'d| would)? (?:feel|reckon|suppose|guess|believe|suggest|recommend|say(?= we))(?: that)?|(?:I|we) (?:think|feel) that
  (?:\p{Lu}\p{Ll}+|legal|the \w+) (?:says|suggests|confirmed|confirms|tells me)(?: that| to)?|(?:shall|might|may) (?:we|I)|(?:can|could) I|why not|why don't (?:we|you)
  (?:do you think|any chance|I wonder(?:ed)? if|I was wondering if) (?:you|we) (?:can|could)|(?:is it|would it be) possible to|be a \w+ and|be so (?:kind|good) as to|I(?:'d| would) (?:be grateful|appreciate it|love it) if you could|(?:I(?:'m| am) )?happy to|I'll(?= take| accept| have)
  it(?:'d| would| might) be (?:nice|good|great|better|best|lovely|helpful|clearer) (?:to|if(?: (?:you|we)(?: could)?)?)|make sure(?: that)?|ensure(?: that)?
  (?:you|we)(?: could| ought to| have to| might as well|'ll (?:need|want|have) to|'d better| had better)|(?:while|when|if) you(?:'re| are) (?:there|at it)
  (?:when|if) you (?:get|have) a (?:chance|moment|minute|second|sec)|(?:one|a) (?:more|last|small|quick|tiny) (?:thing|one|point|nit)|(?:small|quick|tiny|minor) (?:thing|one|point|fix|nit)
  (?:legal|marketing|house style|(?:our|the|my) (?:(?:house |style )?(?:guide|style)|client|boss|editor)) (?:says|wants|requires|prefers|(?:calls|asks) for|is)
  nit|typo(?=[:,])|correction(?=:)|fyi|btw|by the way|for (?:consistency|clarity)|(?:as )?per (?:our |the )?(?:house style|style guide)|only(?= the \w+ ⟦)
  (?:I|we)(?:'d| would)?(?= (?:only |just |rather )?(?:prefer|want|meant|need|like|care|revert|drop|keep|leave|undo|cut|remove|delete|lose|change|use|say|go with))`;
const THANKING = `please|pls|plz|thanks|thank you|too|as well|though|for me|for us|for now|now|(?<!the |'s )first|after all|entirely|completely|altogether
  any ?more|I think|in (?:our|the) (?:house style|style guide)|if you (?:can|could|would|don'?t mind)`;
const TAGS = String.raw`(?<=, )(?:(?:would|could|will|can|won't) you|shall we|surely|I'm afraid|there's a \w+|really)|I (?:feel|reckon|guess|suppose)|cheers|ta|thx|ty|fyi|btw|lol|haha|imh?o|tbh|asap|obvs|obviously|real quick|for sure|today|this time|a (?:moment|minute|second) ago|afterwards
  while (?:you|we)(?:'re| are) (?:there|at it)|(?:when|if) you (?:get|have) a (?:chance|moment|minute|second|sec)|(?:where|wherever|if) (?:possible|you can)
  for (?:the moment|the time being|consistency|clarity|brevity|readability|emphasis)|like the (?:others|rest)|to match the (?:others|rest)|where (?:it's|it is|they're|they are) missing|if that's (?:ok|okay|all right)`;

const anyOf = (...lists: string[]): string => lists.join('|').replace(/\n\s*/g, '|');
const lead = (words: string): RegExp => new RegExp(`^(?:(?:${words})(?:[,:]? |$))+`, 'iu');
const tail = (words: string): RegExp => new RegExp(`(?:,? (?:${words}))+$`, 'iu');
const [JOINS, THANKS] = [lead(anyOf(JOINING)), tail(anyOf(THANKING))];
const [LEAD, TAIL] = [lead(anyOf(SOFTENING, JOINING)), tail(anyOf(THANKING, TAGS))];

const MIND =
  /^(?:(?:would|do) you mind|(?:how|what) about|I(?:'d| would)? (?:suggest|recommend)) (\w+)ing\b/i;
const MIGHT_BE =
  /^(?:can|could|might) (?!(?:you|we|u|I)\b)(.+?) (?=(?:just )?(?:be|become|go|have|read|say|start|begin|get|come|link)\b)/i;
const REQUEST = new RegExp(
  `^(?:(?:please|and|also|ok|now|but|so),? )*(?:(?:can|could|would|will|shall|might) (?:you|we|u|I)|do you (?:mind|think (?:you|we) could)|(?:how|what) about|why (?:not|don't)|any chance|(?:is it|would it be) possible)\\b|, (?:how|what) about |(?:please|, (?:(?:would|could|will|can) you|shall we|surely))$`,
  'i',
);

/** "Would you mind reverting" comes to "revert". */
function imperative(_: string, stem: string): string {
  return /(?:ac|ng|av|or|ov|ak|[uo]s|i[sz]|at|et(?<!ett))$/i.test(stem)
    ? `${stem}e`
    : stem.replace(/([nptg])\1$/i, '$1');
}

/** Without only those words that leave an approval as plain as it was. */
export function withoutThanks(text: string): string {
  return text.replace(JOINS, '').replace(THANKS, '');
}

export function withoutLead(text: string): string {
  return text.replace(MIND, imperative).replace(LEAD, '');
}

export function asOrder(text: string): string {
  return withoutLead(text)
    .replace(MIGHT_BE, '$1 should ')
    .replace(/^I don't think (?:that )?(we|I|you|it|this) (needs?|wants?)\b/i, "don't $2")
    .replace(TAIL, '');
}

/** "Could this be Redis?" may well be a question, so it gives no new words unless it quotes them. */
export function isTentative(text: string): boolean {
  return MIGHT_BE.test(withoutLead(text));
}

/** Whether words with a question mark ask for something to be done. */
export function isRequest(text: string): boolean {
  return REQUEST.test(text) || isTentative(text);
}
