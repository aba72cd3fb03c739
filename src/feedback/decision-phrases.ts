/** The ways in which editors accept, take back and restore changes. */
import { GOOD } from './approval.ts';
import { BE, DO_NOT, phrase, type Quotation } from './phrase.ts';
import { isNarrowed, parseTarget, type Target, whatWasMeant } from './target.ts';

/**
 * `keep` and `restore` cut both ways: "keep the fix" accepts it, and "keep 'colour'" takes it back. `like` accepts
 * only what is in the draft, `spare` shields from the rest of the message, and `mention` only sets the topic.
 * `leave` rejects what it names, but of "the rest" it may mean the draft.
 */
export type Verb =
  'reject' | 'leave' | 'accept' | 'keep' | 'keep-only' | 'restore' | 'like' | 'spare' | 'mention' | 'explain';

export interface Decision {
  type: 'decide';
  verb: Verb;
  target: Target;
}

const REJECT =
  'revert|reject|undo|un-do|reverse|roll ?back|back out(?: of)?|take back|discard|drop|cancel|dismiss|ignore|skip|decline|refuse|deny|scrap|ditch|lose|bin|nix|veto|kill|withdraw|retract|forget(?: about)?|disregard|omit|exclude|leave out|throw (?:out|away)|toss(?: out)?|stet|un-?apply|un-?fix|un-?capitali[sz]e|un-?change|unaccept|reset';
const REMOVE = 'remove|delete|get rid of|take out|cut|strike|clear';
const ACCEPT = 'accept|apply|approve|confirm|take|use|go with|go ahead with|include|allow|ok(?:ay)?';
const RESTORE = 'restore|bring back|put back|add back|reinstate';
const REAPPLY = 're-?apply|re-?do|re-?accept|re-?enable|un-?reject|un-?revert';
const ALTER =
  'change|touch|alter|modify|edit|fix|correct|mess with|meddle with|rewrite|replace|flag|capitali[sz]e|hyphenate|americani[sz]e|apply|accept|make(?: any)?|want|need|like|keep|use|include|agree with';
const AS_IT_WAS =
  'alone|be|untouched|unchanged|intact|unmodified|as[ -]is|as written|as before|(?:exactly |just )?(?:as|how|the way|like) (?:it|they|I|we) (?:is|are|was|were|wrote (?:it|them)|had (?:it|them))(?: before| originally| written)?';
const TO_ORIGINAL =
  '(?:back )?to (?:the |its |their |my )?original(?: text| version| wording| form| state)?|(?:back )?to (?:how|what|the way) (?:it|they) (?:was|were)(?: before)?';
const BAD =
  'wrong|bad|incorrect|unnecessary|unneeded|unwanted|mistaken|a mistake|mistakes|no good|worse|off|false (?:positives?|alarms?)|a false (?:positive|alarm)|not (?:right|correct|good|ok(?:ay)?|fine|needed|necessary|wanted)';
const MEANT =
  'intentional|deliberate|intended|on purpose|how (?:I|we) (?:spell|write) it|(?:spel(?:t|led)|written) (?:correctly|right|that way(?: on purpose)?)|not (?:a typo|an error|a mistake|misspel(?:t|led))|a (?:real |proper |product |brand )?(?:word|name|term)|(?:the )?(?:correct|right|british|american) spelling';

const namesChanges = (target: Target): boolean =>
  target.any.every((each) => each.noun !== null || each.all || each.refers !== null);
const narrowed = (target: Target): boolean =>
  target.any.every((each) => isNarrowed(each) || each.refers === 'rest');
const namesNoWords = (target: Target): boolean =>
  target.any.every(
    (each) =>
      each.noun !== null ||
      each.refers === 'rest' ||
      (each.words.length === 0 && each.places.length === 0 && each.kinds.length === 0 && each.all),
  );
const stated = (target: Target): boolean =>
  target.any.every((each) => isNarrowed(each) || each.refers !== null) || target.except.length > 0;

/** Tried in order. The groups that matched hold the target. */
const FORMS: [Verb, RegExp, ((target: Target) => boolean)?][] = [
  [
    'explain',
    phrase`why (?:did you|have you|do you want to|would you) (?:changed?|fix(?:ed)?|flag(?:ged)?|correct(?:ed)?|touch(?:ed)?|ma[kd]e) (.+)|why (?:was|were|is|are) (.+) (?:changed|flagged|wrong)|what(?:'s| is| was) wrong with (.+)|explain (.+)|what (?:did you change|changed) (.+)|why (.+)`,
  ],
  ['spare', phrase`${DO_NOT} (?:${REJECT}|${REMOVE}|${RESTORE}|${REAPPLY}) (.+)`],
  [
    'leave',
    phrase`(?:I |we )?${DO_NOT} (?:really )?(?:want (?:you )?to )?${ALTER} (.+?)(?: changed| touched| altered| at all)?|stop (?:changing|correcting|fixing|flagging) (.+)|${DO_NOT} have (?:changed|touched|fixed|corrected) (.+)|hands off (.+)`,
  ],
  [
    'keep-only',
    phrase`(?:keep|${ACCEPT}|want|do|make|fix|correct|leave(?: in)?) (?:only|just|nothing (?:but|except|other than)) (.+)|(?:only|just) (?:keep|${ACCEPT}|want|need|care about|do|make|fix|correct) (.+?)(?: fixed| corrected)?|(?:keep|${ACCEPT}|want|do|fix) (.+?),? (?:only|and nothing else|nothing else)|(?:only|just|nothing but) (.+)|(.+) only|(?:stick|limit (?:it|yourself|the changes)) to (.+)`,
    narrowed,
  ],
  [
    'leave',
    phrase`(?:leave|keep|let|want) (.+?) ${AS_IT_WAS}( (?:on|in|at) .+| here| everywhere| throughout)?|leave alone (.+)|let (.+) stand|(?:like|want) (.+) (?:left|kept) ${AS_IT_WAS}|(.+) (?:should|must|can) (?:stay|remain|be left|be kept) ${AS_IT_WAS}|(.+?)(?: should(?: not|n'?t)| must(?: not|n'?t)) (?:change|(?:be|have been) (?:changed|touched))`,
  ],
  [
    'reject',
    phrase`(?:${REJECT}|${RESTORE}|put|change|set|switch|turn|return|take|roll) (.+?) (?:${TO_ORIGINAL}|(?:back )?${AS_IT_WAS})|(?:change|switch|turn|roll|take|revert|set) (.+) back|(?:leave|take|throw|back) (.+) (?:out|away)|(?:go back|revert(?: back)?|return|back|reset) to (.+)`,
  ],
  [
    'accept',
    phrase`${REAPPLY} (.+)|(?:put|add|bring) (.+) back in|(?:keep|leave) (.+) in|(?:apply|accept|make) (.+) (?:again|after all)|undo (?:the|my) (?:rejection|revert) (?:of|on) (.+)`,
  ],
  ['restore', phrase`${RESTORE} (.+)|(?:put|bring|add|give me|want) (.+) back`],
  [
    'reject',
    phrase`${REJECT} (?:back )?(?:only |just )?(.+?)(?: only)?|(.+) (?:revert|reject|undo)|(?:I |we )?(?:did(?: not|n'?t)|never) (?:ask for|want) (.+)|none of (.+) (?:is|are) (?:${GOOD}|needed)|without (.+)|(?:no|nope) (?:to|on|thanks to) (.+)|(?:I |we )?(?:disagree with|dislike|hate|object to) (.+)|(?:I'?m )?not (?:happy with|keen on) (.+)`,
  ],
  ['reject', phrase`${REMOVE} (.+)`, namesNoWords],
  [
    'reject',
    phrase`no(?: more)? (.+)`,
    (target) => narrowed(target) && target.any.every((each) => each.noun === 'fixes'),
  ],
  [
    'reject',
    phrase`(.+?)(?:${BE}| was| were) (?:all |just |plain )?${BAD}(?: to me)?|(.+?) (?:is|are)(?:n'?t| not)(?: (?:right|correct|good|needed|necessary|ok(?:ay)?))?|(.+?) (?:breaks?|broke) (?:it|things|the (?:code|example|post|page))|(.+) (?:should|can|must|has to|have to|needs? to) (?:go|be (?:reverted|rejected|undone|dropped|removed))`,
    namesChanges,
  ],
  [
    'reject',
    phrase`(.+?)(?:${BE}| was| were) ${MEANT}|(.+?)(?:${BE}| was| were) (?:${GOOD}|better) (?:before|already|originally|${AS_IT_WAS})|(.+?) (?:was|were) already ${GOOD}|(.+) (?:should|must|can|needs? to) be (?:reverted|rejected|undone)`,
    stated,
  ],
  [
    'reject',
    phrase`(.+?) (?:was|were) (?:${GOOD}|better)`,
    (target) => stated(target) && target.any.every((each) => each.noun === null && each.refers === null),
  ],
  [
    'like',
    phrase`(.+?)(?:${BE}| was| were)? (?:all |both |really |very )?${GOOD}(?: (?:to|by|with) me)?|(?:I |we )?(?:like|love|agree with) (.+)|(?:I'?m |I am )?(?:happy|fine|ok(?:ay)?) with (.+)`,
    stated,
  ],
  [
    'keep',
    phrase`(?:keep|retain|preserve|stick with|prefer|meant|want|(?:'d|would) rather (?:keep|have)) (.+)|(.+) (?:can|should|must) (?:stay|remain)|(.+) stays?`,
  ],
  ['keep', phrase`leave (.+)`, (target) => target.any.every((each) => each.noun !== null)],
  ['leave', phrase`leave (.+)`, narrowed],
  ['keep', phrase`(?:use|go with) (.+)`],
  ['accept', phrase`${ACCEPT} (.+)|yes (?:to|on) (.+)`],
  [
    'mention',
    phrase`(?:modify|change|look at|see|regarding|about|as for|for|re|go to|find|you (?:broke|changed|messed up)|(?:I'?m )?(?:not sure|unsure) about) (.+)|(.+?)${BE} ${BAD}|(.+)`,
    narrowed,
  ],
];

const WITHOUT_OBJECT: [Verb, RegExp][] = [
  ['reject', phrase`(?:${REJECT}|leave ${AS_IT_WAS}|change back)(?: back)?`],
  ['accept', phrase`accept|apply|${REAPPLY}`],
  ['keep', phrase`keep`],
  ['restore', phrase`${RESTORE}`],
];

export function parseDecision(clause: string, quotations: Quotation[]): Decision | null {
  for (const [verb, pattern] of WITHOUT_OBJECT) {
    if (pattern.test(clause)) return { type: 'decide', verb, target: whatWasMeant() };
  }
  for (const [verb, pattern, fits] of FORMS) {
    const words = pattern.exec(clause)?.slice(1).join('');
    const target = words ? parseTarget(words, quotations) : null;
    if (target && (fits?.(target) ?? true)) return { type: 'decide', verb, target };
  }
  // "Line 3: revert", "spelling: yes".
  const [, topic = '', verdict = ''] = /^(.+?)(?::|,| [-–—]) (.+)$/.exec(clause) ?? [];
  const verb = /^(?:no|nope|wrong)$/i.test(verdict)
    ? 'reject'
    : phrase`yes|${GOOD}`.test(verdict)
      ? 'like'
      : null;
  const target = verb && parseTarget(topic, quotations);
  return verb && target && narrowed(target) ? { type: 'decide', verb, target } : null;
}
