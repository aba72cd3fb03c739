/** Lets each clause narrow, cancel, explain or cast doubt on its neighbours. */
import type { Call } from '../action.ts';
import { reject } from '../actions/reject.ts';
import { remove } from '../actions/remove.ts';
import type { Decision } from '../doing/decide.ts';
import { type Clause, isUnread, type Meaning, UNCLEAR } from './clause.ts';
import { ORDINAL } from './numbers.ts';
import { ORDERS, phrase } from './phrase.ts';
import { PART } from './places.ts';
import { asOrder } from './politeness.ts';
import { EXCEPT, isSweeping, type Selector, whatWasMeant } from './target.ts';
import { isVocabulary } from './vocabulary.ts';

const LIMITS = new RegExp(
  `^(?:and )?(?:${EXCEPT}|just|not(?! needed| necessary)|but(?! (?:make|add|fix)\\b)|in|on|at|for(?! consistency| clarity| brevity| SEO)|from|under|within|where(?:ver)?|which|or|like|especially|sorry|regarding|as for|about|do not|don'?t|never)\\b|\\b(?:only|${EXCEPT}|I mean|the (?:${ORDINAL}|other|one) (?:one|time|in|that)|(?:can|should|must) stay)\\b|(?:\\bnot|n'?t|\\bnever)$`,
  'i',
);
const WISH = new RegExp(
  `^(?:(?:and|then|but|also|so|please) )*(?:${ORDERS})\\b|\\b(?:should|needs?|must|please|could|can you)\\b|\\?$`,
  'i',
);
/** A statement, or a verdict of a word or two. */
const REASON =
  /^(?:and |so )?(?:because|since|as|per|according to|for|whatever|otherwise|to (?:match|be|avoid)|(?:I|we|you|it|that|they|this|those|there|s?he|nobody|everyone|people|readers)(?:'\w+| \w+)|too|much|way|less|more|not|(?:sound|read|feel|look|add|seem)s|typo|house style)\b|^(?:\S+ ){0,3}\w+'s (?:been|\w+ing)\b|^(?:\S+ ){1,4}(?:(?:is|are|was|were|has|have|does|do|did|wo|ca)(?:n'?t)?|will|says|said|wants|prefers|hates|\w{3,}ed (?:it|that|this|us|me))\b/i;

/** After a wish that was understood, these only ask for it again. */
const SEES_TO_IT = phrase`(?:fix|change|correct|update|do|sort|tidy|put|make|see to|bring|apply|use|enforce|collapse|standardi[sz]e) (?:it|that|this|them|those|these|the change)(?: (?:out|up|right|so|into line|in line|accordingly|throughout|everywhere|consistently))?`;
const CUTS_IT = phrase`(?:remove|delete|cut|drop|lose|kill)(?: it| that| them)?`;
const THINKS_AGAIN = /^(?:no|actually|or rather|sorry|better)\b/i;

/** Some words that give no place, no amount, no new words and no order: "got new numbers". */
function isAside({ text }: Clause): boolean {
  const [first = '', ...rest] = text.replace(/^so /i, '').split(' ');
  return (
    rest.length > 0 &&
    !isVocabulary(first) &&
    !new RegExp(
      `[\\d⟦]|\\b(?:${ORDINAL}|${PART}|intro\\w*|title|lines?|ones?|once|twice|both|top|bottom|end|here|there|it|them|too|same|pending|subject|until|after|before|later|(?:al)?though|unsure|kidding)\\b`,
      'i',
    ).test(text)
  );
}

/** What words that were not understood are to a request beside them. A `scrap` may be the rest of it. */
function roleOf({ text, meaning, joint }: Clause): 'limit' | 'wish' | 'reason' | 'scrap' {
  if (LIMITS.test(text) || meaning.type === 'mention') return 'limit';
  const isGloss =
    joint.includes('(') && !new RegExp(`[\\d⟦]|\\b(?:${ORDINAL}|one|once|twice|both)`, 'i').test(text);
  return WISH.test(text) ? 'wish' : isGloss || REASON.test(text) ? 'reason' : 'scrap';
}

export function verbOf(meaning: Meaning | undefined): Decision['verb'] | undefined {
  return meaning?.type === 'call' ? (meaning.args as Partial<Decision>).verb : undefined;
}

function objectOf({ args: { text } }: Call): string {
  return JSON.stringify(text?.type === 'places' ? text.places : text?.list);
}

function acts(clause: Clause | undefined): clause is Clause & { meaning: Call } {
  return clause?.meaning.type === 'call' && !isUnread(clause);
}

/** Applies an exception to a clause, and says whether it could. After praise, the exception is what to take back. */
function narrow(clause: Clause | undefined, except: Selector[]): boolean {
  const meaning = clause?.meaning;
  if (!clause || !meaning) return false;
  const isPraise =
    meaning.type === 'assent'
      ? meaning.assent !== 'chat'
      : meaning.type === 'dissent' && /^(?:looks )?mostly/i.test(clause.text);
  const rejection = { verb: 'reject', isComplaint: true, changes: { any: except, except: [] } };
  if (isPraise) clause.meaning = { type: 'call', action: reject, args: rejection };
  else if (meaning.type !== 'call') return false;
  else if (meaning.action.kind === 'decision')
    (meaning.args.changes ??= whatWasMeant()).except.push(...except);
  else if (meaning.action.placed && except.every(({ words, nth }) => words.length + nth.length === 0))
    (meaning.args.where ??= { any: [], except: [] }).except.push(...except);
  else return false;
  return true;
}

/** After an edit, "but leave the title alone" is an exception to it. */
function exceptionIn({ meaning, text }: Clause, last: Clause | undefined): Selector[] | undefined {
  if (meaning.type === 'except') return meaning.target.any;
  if (!acts(last) || last.meaning.action.kind !== 'edit' || meaning.type !== 'call') return undefined;
  const any = meaning.args.changes?.any.filter(({ noun, refers, all }) => !noun && !refers && !all);
  const spares =
    ['leave', 'keep'].includes(verbOf(meaning) ?? '') &&
    (/^but\b/i.test(text) || any?.every(({ words }) => words.length === 0));
  return spares && any?.length ? any : undefined;
}

/** In "revert everything but keep line 3", everything is what the rest of the sentence leaves. */
function withSweepsLast(clauses: Clause[]): Clause[] {
  const sweeps = ({ meaning }: Clause): number =>
    Number(meaning.type === 'call' && meaning.args.changes !== undefined && isSweeping(meaning.args.changes));
  return clauses.toSorted((a, b) => a.sentence - b.sentence || sweeps(a) - sweeps(b));
}

/** What two clauses mean as one, or nothing if they stay two. */
function merged(last: Clause, clause: Clause, hasSelection: boolean): Meaning | undefined {
  const isOpen = (each: Clause): boolean => isUnread(each) || each.meaning.type === 'mention';
  const together = last.sentence === clause.sentence;
  const except = exceptionIn(clause, last);
  if (except) return narrow(last, except) ? last.meaning : UNCLEAR;
  if (clause.meaning.type === 'retract' && (acts(last) || isOpen(last))) return { type: 'hold' };
  if (acts(last) && SEES_TO_IT.test(asOrder(clause.text))) return last.meaning;
  if (acts(last) && last.meaning.action === remove && CUTS_IT.test(asOrder(clause.text))) return last.meaning;
  if (acts(last) && acts(clause) && last.meaning.action.kind === 'edit') {
    if (
      last.meaning.action === clause.meaning.action &&
      THINKS_AGAIN.test(clause.text) &&
      objectOf(last.meaning) === objectOf(clause.meaning)
    )
      return clause.meaning;
    if (together && /^(?:only|just)\b/i.test(clause.text) && verbOf(clause.meaning) === 'keep-only')
      return UNCLEAR;
  }
  if (last.meaning.type === 'except')
    return narrow(clause, last.meaning.target.any) ? clause.meaning : UNCLEAR;
  if (isOpen(last) && acts(clause)) {
    const role = roleOf(last);
    if (clause.meaning.args.takesUp) return clause.meaning;
    if (role === 'limit') return together || last.meaning.type === 'mention' ? UNCLEAR : undefined;
    // What is joined by "and", or quotes new words, is an order of its own.
    const isOrder =
      last.text.includes('⟦') || /^(?:and|then|plus|also)\b/i.test(clause.text) || /[&+]/.test(clause.joint);
    const isOfSelection = hasSelection && clause.meaning.action.kind === 'edit' && !isOrder;
    const isReason = role === 'reason' || (/^so /i.test(clause.text) && !last.text.includes('⟦'));
    return role !== 'wish' && (isOfSelection || (together && isReason)) ? clause.meaning : undefined;
  }
  if (!isOpen(clause)) return undefined;
  if (!acts(last)) {
    if (!together || !(isOpen(last) || last.meaning.type === 'hold')) return undefined;
    return isOpen(last) || clause.meaning.type === 'mention' ? UNCLEAR : last.meaning;
  }
  const role = roleOf(clause);
  const isEdit = last.meaning.action.kind === 'edit';
  if (role === 'reason')
    return together || /^(?:it|that|they|we|I)\b/i.test(clause.text) ? last.meaning : undefined;
  if (role === 'limit')
    return together || /^(?:except|but|apart|only|not|just|the)\b/i.test(clause.text) ? UNCLEAR : undefined;
  if (role !== 'scrap' || !together || !isEdit) return undefined;
  // Unquoted new words may run on into it.
  const { to } = last.meaning.args;
  const isClosed =
    !to ||
    last.text.endsWith('⟧') ||
    (to.marks === 'none' && !to.words.includes(' ') && clause.text.split(' ').length > 2);
  return isClosed && isAside(clause) ? last.meaning : UNCLEAR;
}

function pointsBack({ text }: Clause, { args: { changes, takesUp } }: Call, hasSelection: boolean): boolean {
  if (changes?.any.some(({ refers }) => refers === 'rest')) return true;
  return (
    changes !== undefined &&
    !hasSelection &&
    !takesUp &&
    /\b(?:it|them) (?:throughout|everywhere|all)\b/i.test(text)
  );
}

export function bind(loose: Clause[], hasSelection: boolean): Clause[] {
  const bound: Clause[] = [];
  for (const [index, clause] of loose.entries()) {
    const [last, next] = [bound.at(-1), loose[index + 1]];
    const isTakenUp = acts(next) && next.meaning.args.takesUp && !acts(clause);
    const meaning = last && !isTakenUp ? merged(last, clause, hasSelection) : undefined;
    if (last && meaning)
      Object.assign(last, {
        meaning,
        sentence: clause.sentence,
        isForBlog: last.isForBlog || clause.isForBlog,
        text: last.text + clause.joint + clause.text,
      });
    else bound.push({ ...clause });
  }
  for (const [index, clause] of bound.entries()) {
    const { meaning } = clause;
    // Beside words that were not understood, "it" and "the rest" are anyone's guess, and to find no such fixes proves nothing.
    const isAdrift =
      meaning.type === 'call' &&
      ((meaning.isEmpty && bound.some((other) => other !== clause && isUnread(other))) ||
        (pointsBack(clause, meaning, hasSelection) && bound.slice(0, index).some(isUnread)));
    if (isAdrift || ['mention', 'except'].includes(meaning.type)) clause.meaning = UNCLEAR;
  }
  return withSweepsLast(bound);
}
