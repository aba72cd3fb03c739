import { type Assent, assentOf } from './approval.ts';
import { type Decision, parseDecision } from './decision-phrases.ts';
import { parseReplacement, type Replacement } from './edit-phrases.ts';
import type { Command } from './plan.ts';
import { DO_NOT, phrase, type Quotation } from './phrase.ts';
import { EXCEPT, hasBareWords, isSweeping, parseTarget, type Target } from './target.ts';

export type Meaning =
  | Decision
  | Replacement
  | { type: 'assent'; assent: Assent }
  | { type: 'command'; command: Command }
  /** "Except the code", which narrows the clause beside it. */
  | { type: 'except'; target: Target }
  /** "Don't save yet"; "not all good"; "otherwise fine", or a reason; "never mind". */
  | { type: 'hold' | 'dissent' | 'aside' | 'retract' }
  | { type: 'unclear' };

export interface Clause {
  meaning: Meaning;
  /** As it was typed. */
  text: string;
  sentence: number;
}

export const UNCLEAR: Meaning = { type: 'unclear' };

const LEAD =
  /^(?:(?:and|but|then|also|plus|so|now|please|pls|plz|kindly|actually|oh|ok(?:ay)?(?! the)|however|though|before (?:saving|you save),?|first(?= (?:revert|undo|replace))|next|finally|simply|(?:can|could|would|will) (?:you|we|u)|let'?s(?! not)|let us|I(?:'ve| have)? changed my mind,?|(?:I|we)(?:'d| would) like (?:you )?to|(?:I|we) (?:want|need) (?:you )?to|(?:you|we) (?:can|should|may|must|need to)|I think|go ahead and|be sure to|make sure (?:to|you)|(?:I|we)(?:'d| would)?(?= (?:only |just )?(?:prefer|want|meant|need|like|care|revert|drop|keep|leave|undo))|(?:just|only|except|do)(?= (?:revert|reject|undo|replace|change|run|restore|leave|drop|put|take back|remove|don'?t|do not))|except that) )+/i;
const TAIL =
  /(?:,? (?:please|pls|plz|thanks|thank you|too|as well|though|for me|for now|now|(?<!the |'s )first|after all|entirely|completely|altogether|if you (?:can|could|would|don'?t mind)))+$/i;

const MIND = /^(?:would|do) you mind (\w+)ing\b/i;

/** "Would you mind reverting" comes to "revert". */
function imperative(_: string, stem: string): string {
  return /(?:ac|ng|av|or|ov|ak|us|et(?<!ett))$/i.test(stem) ? `${stem}e` : stem.replace(/([nptg])\1$/i, '$1');
}

const CODE =
  '(?:all )?(?:(?:the|my|its) )?(?:code(?: blocks?| examples?| samples?| snippets?)?|examples?|snippets?|blocks|python)';
const POST = '(?:it|this|everything|(?:the|my) (?:whole )?(?:post|draft|file|text|checks?|review|checker))';
const AGAIN = '(?:again|once more|one more time)';
const LAST_ROUND =
  '(?:that|it|(?:the |my |your |that )?(?:last|previous|latest) (?:round|step|action|thing|message|feedback|request|instruction|decision)(?: (?:I|you) (?:did|said))?|last|my last (?:change|edit)|what (?:I|you) just (?:did|said|asked))';

const COMMANDS: [Command, RegExp][] = [
  [
    'run-code',
    phrase`(?:re-?)?(?:run|execute|test|try(?: running)?) ${CODE}(?: ${AGAIN})?|run it|(?:check|see|verify|make sure)(?: that| if| whether)? ${CODE} (?:still )?(?:runs?|works?)`,
  ],
  [
    'check-again',
    phrase`(?:check|review|look|scan|proofread|validate|run|go over)(?: ${POST})? ${AGAIN}|re-?(?:check|scan|validate|review|run)(?: ${POST})?|(?:run|do) (?:the checks|(?:another|a new|a fresh|one more) (?:check|pass))|(?:have|take) another look|another pass|check ${POST}|check`,
  ],
  [
    'undo',
    phrase`undo(?: ${LAST_ROUND})?|(?:revert|take back|cancel|reverse) (?!that$|it$)${LAST_ROUND}|go back(?: (?:one|a) step)?|ctrl[+-]z`,
  ],
  ['redo', phrase`redo(?: ${LAST_ROUND})?|undo the undo`],
];

const HOLD = phrase`${DO_NOT} (?:save|approve|publish|ship|write|commit|run|execute|check|re-?check|undo|redo)(?: (?:it|this|that|anything|the (?:post|file|draft|code)))?(?: (?:just )?yet| again)?|wait|hold (?:on|off)|hang on|stop|not (?:just )?yet|not now|one (?:moment|sec(?:ond)?|more thing)|(?:I'?m |I am )?(?:not (?:done|finished|ready)(?: yet)?|still (?:reading|reviewing|looking))|save (?:it )?later`;
const DISSENT = phrase`no+|nope|nah|(?:(?:it|this|that)(?:'s| is) |(?:it|this|that) (?=isn))?(?:not|isn'?t) (?:quite |all |so |very |really )*(?:good|ok(?:ay)?|fine|right|approved|great|ready|quite)(?: yet| enough)?|(?:(?:it|this|that) )?does(?: not|n'?t) look (?:good|right)|(?:I )?(?:do not|don'?t|can'?t|cannot) approve|almost(?: there)?|nearly(?: there)?|(?:looks )?mostly (?:good|fine|ok(?:ay)?)|👎`;
const ASIDE =
  /^(?:otherwise|other than that|apart from that|besides that|aside from that),? (.+)|^(.+) (?:otherwise|apart from that|other than that)$/i;
const RETRACT = phrase`never ?mind(?: that)?|scratch that|forget (?:that|it)|no,? wait|wait,? no|just kidding|jk|or (?:maybe )?not|on second thoughts?|ignore that|oops`;
const EXCEPTION = phrase`(?:${EXCEPT}|(?:but |and )?(?:just )?not|but without|but(?= the | line )) (.+)`;

/** What a clause says, or `null` if the grammar cannot account for every word of it. */
export function parseClause(
  text: string,
  quotations: Quotation[],
  afterReplacement: boolean,
): Meaning | null {
  const clause = text.replace(MIND, imperative).replace(LEAD, '').replace(TAIL, '');
  // "Can you save?" and "I think it is fine" lose their lead here, and the message as a whole is judged later.
  const assent = assentOf(text) ?? assentOf(clause);
  if (assent) return { type: 'assent', assent };
  if (RETRACT.test(clause)) return { type: 'retract' };
  if (HOLD.test(clause)) return { type: 'hold' };
  if (DISSENT.test(clause)) return { type: 'dissent' };
  const aside = ASIDE.exec(clause);
  if (aside && assentOf(aside[1] ?? aside[2] ?? '')) return { type: 'aside' };
  const command = COMMANDS.find(([, pattern]) => pattern.test(clause))?.[0];
  if (command) return { type: 'command', command };
  const excepted = EXCEPTION.exec(text.replace(TAIL, ''))?.[1];
  const target = excepted === undefined ? null : parseTarget(excepted, quotations);
  if (target && target.except.length === 0 && !isSweeping(target)) return { type: 'except', target };
  const decision = parseDecision(clause, quotations);
  // Bare words can be made of anything, and "change X to Y" also reads as a mention of X and Y.
  if (
    decision &&
    decision.verb !== 'mention' &&
    !hasBareWords(decision.target) &&
    !/ (?:to|for) ⟦/.test(clause.replace(/^.*?(?=⟦)/, ''))
  )
    return decision;
  const replacement = parseReplacement(clause, quotations, afterReplacement);
  return replacement ?? (decision?.verb === 'mention' && hasBareWords(decision.target) ? null : decision);
}
