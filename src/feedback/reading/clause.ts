import type { Call } from '../action.ts';
import { PATTERNS } from '../catalogue.ts';
import { type Assent, assentOf } from './approval.ts';
import { MISSING, type Scene } from './arguments.ts';
import { Matcher } from './match.ts';
import { DO_NOT, phrase } from './phrase.ts';
import { EXCEPT, hasBareWords, isNarrowed, isSweeping, parseTarget, type Target } from './target.ts';

export type Meaning =
  /** One that `isMissing` names something that the post does not have, and carrying it out says what. */
  | (Call & { type: 'call'; isMissing?: boolean })
  | { type: 'assent'; assent: Assent }
  /** "Except the code", which narrows the clause beside it; "about line 3", which sets the next one's topic. */
  | { type: 'except' | 'mention'; target: Target }
  /** "Don't save yet"; "not all good"; "otherwise fine", or a reason; "never mind". */
  | { type: 'hold' | 'dissent' | 'aside' | 'retract' }
  | { type: 'unclear' };

export interface Clause {
  meaning: Meaning;
  /** As it was typed. */
  text: string;
  sentence: number;
  /** "Always, for this blog" was said of it. */
  isForBlog?: boolean;
}

export const UNCLEAR: Meaning = { type: 'unclear' };

const LEAD =
  /^(?:(?:and|but|then|also|plus|so|now|please|pls|plz|kindly|actually|oh|ok(?:ay)?(?! the)|however|though|before (?:saving|you save),?|first(?= (?:revert|undo|replace))|next|finally|simply|(?:can|could|would|will) (?:you|we|u)|let'?s(?! not)|let us|I(?:'ve| have)? changed my mind,?|(?:I|we)(?:'d| would) like (?:you )?to|(?:I|we) (?:want|need) (?:you )?to|(?:you|we) (?:can|should|may|must|need to)|I think|go ahead and|be sure to|make sure (?:to|you)|(?:I|we)(?:'d| would)?(?= (?:only |just )?(?:prefer|want|meant|need|like|care|revert|drop|keep|leave|undo|cut|remove|delete|lose))|(?:just|only|except|do)(?= (?:revert|reject|undo|replace|change|run|restore|leave|drop|put|take back|remove|don'?t|do not))|except that) )+/i;
const TAIL =
  /(?:,? (?:please|pls|plz|thanks|thank you|too|as well|though|for me|for now|now|(?<!the |'s )first|after all|entirely|completely|altogether|if you (?:can|could|would|don'?t mind)))+$/i;

const MIND = /^(?:would|do) you mind (\w+)ing\b/i;

/** "Would you mind reverting" comes to "revert". */
function imperative(_: string, stem: string): string {
  return /(?:ac|ng|av|or|ov|ak|us|et(?<!ett))$/i.test(stem) ? `${stem}e` : stem.replace(/([nptg])\1$/i, '$1');
}

const HOLD = phrase`${DO_NOT} (?:save|approve|publish|ship|write|commit|run|execute|check|re-?check|undo|redo)(?: (?:it|this|that|anything|the (?:post|file|draft|code)))?(?: (?:just )?yet| again)?|wait|hold (?:on|off)(?: (?:on )?saving)?|hang on|stop|not (?:just )?yet|not now|one (?:moment|sec(?:ond)?|more thing)|(?:I'?m |I am )?(?:not (?:done|finished|ready)(?: yet)?|still (?:reading|reviewing|looking))|save (?:it )?later`;
const DISSENT = phrase`no+|nope|nah|(?:(?:it|this|that)(?:'s| is) |(?:it|this|that) (?=isn))?(?:not|isn'?t) (?:quite |all |so |very |really )*(?:good|ok(?:ay)?|fine|right|approved|great|ready|quite)(?: yet| enough)?|(?:(?:it|this|that) )?does(?: not|n'?t) look (?:good|right)|(?:I )?(?:do not|don'?t|can'?t|cannot) approve|almost(?: there)?|nearly(?: there)?|(?:looks )?mostly (?:good|fine|ok(?:ay)?)|👎`;
const ASIDE =
  /^(?:otherwise|other than that|apart from that|besides that|aside from that),? (.+)|^(.+) (?:otherwise|apart from that|other than that)$/i;
const RETRACT = phrase`never ?mind(?: that)?|scratch that|forget (?:that|it)|no,? wait|wait,? no|just kidding|jk|or (?:maybe )?not|on second thoughts?|ignore that|oops`;
const EXCEPTION = phrase`(?:${EXCEPT}|(?:but |and )?(?:just )?not|but without|but(?= the | line )) (.+)`;

const MENTION = phrase`(?:modify|change|look at|see|regarding|about|as for|for|re|go to|find|you (?:broke|changed|messed up)|(?:I'?m )?(?:not sure|unsure) about) (.+)|(.+?) (?:is|are|looks?|seems?) (?:wrong|bad|incorrect|off)|(.+)`;

export function withoutCourtesies(text: string): string {
  return text.replace(MIND, imperative).replace(LEAD, '').replace(TAIL, '');
}

export function callIn(clause: string, scene: Scene): (Meaning & { type: 'call' }) | null {
  // A loose phrase around unquoted words that the post does not have was most likely not meant at all.
  const best = new Matcher(clause, scene)
    .readings(PATTERNS)
    .find(
      ({ cost, pattern, args: { text } }) =>
        cost < MISSING || pattern.way.title || text?.type !== 'words' || text.marks !== 'none',
    );
  return best
    ? { type: 'call', action: best.action, args: best.args, isMissing: best.cost >= MISSING }
    : null;
}

/** What a clause says, or `null` if some word of it cannot be accounted for. */
export function parseClause(text: string, scene: Scene): Meaning | null {
  const clause = withoutCourtesies(text);
  // "Can you save?" and "I think it is fine" lose their lead here, and the message as a whole is judged later.
  const assent = assentOf(text) ?? assentOf(clause);
  if (assent) return { type: 'assent', assent };
  if (RETRACT.test(clause)) return { type: 'retract' };
  if (HOLD.test(clause)) return { type: 'hold' };
  if (DISSENT.test(clause)) return { type: 'dissent' };
  const aside = ASIDE.exec(clause);
  if (aside && assentOf(aside[1] ?? aside[2] ?? '')) return { type: 'aside' };
  const excepted = EXCEPTION.exec(text.replace(TAIL, ''))?.[1];
  const target = excepted === undefined ? null : parseTarget(excepted, scene);
  if (
    target &&
    target.except.length === 0 &&
    !isSweeping(target) &&
    !(scene.round.input.selection && hasBareWords(target))
  )
    return { type: 'except', target };
  // In "change also to too", what looks like a courtesy is an argument.
  const tries = [...new Set([clause, text.replace(LEAD, ''), text])].flatMap(
    (each) => callIn(each, scene) ?? [],
  );
  const call = tries.find(({ isMissing }) => !isMissing);
  if (call) return call;
  const topic = parseTarget(MENTION.exec(clause)?.slice(1).join('') ?? '', scene);
  const isTopic = topic?.any.every((each) => isNarrowed(each) && each.words.length < 2);
  if (topic && isTopic && !hasBareWords(topic)) return { type: 'mention', target: topic };
  return tries[0] ?? null;
}
