/** Lets each clause narrow, cancel or cast doubt on its neighbours. */
import { type Clause, UNCLEAR } from './clause.ts';
import { EXCEPT, isSweeping, type Selector, type Target, whatWasMeant } from './target.ts';

const REASON =
  /^(?:because|since|as (?:it|that|they|we|I)|(?:it|that|they|those|this)(?:'s|'re| is| are| was| were| reads?| sounds?)|we (?:use|write|prefer|spell|say))\b/i;
/** A stretch that is not understood and starts so may well limit the clause before it, or the one after. */
const LIMITS_THE_LAST = new RegExp(
  `^(?:${EXCEPT}|(?:but |and )?(?:only|just|not)|but (?:the|those|that|this|keep|leave|don'?t|do not|in|on)|in|on|at|for|from|where(?:ver)?|which|that(?!'s| is| was)|or|like|especially|I mean|sorry)\\b`,
  'i',
);
const LIMITS_THE_NEXT = new RegExp(
  `^(?:${EXCEPT}|in|on|at|for|under|within|where(?:ver)?|regarding|as for|about)\\b|(?:\\bnot|n'?t|\\bnever)(?:,|$)`,
  'i',
);

function acts(clause: Clause | undefined): clause is Clause {
  return clause !== undefined && ['decide', 'replace', 'command'].includes(clause.meaning.type);
}

/** Applies an exception to a clause, and says whether it could. After praise, the exception is what to take back. */
function narrow(clause: Clause | undefined, except: Selector[]): boolean {
  const meaning = clause?.meaning;
  if (!clause || !meaning) return false;
  const isPraise =
    meaning.type === 'assent'
      ? meaning.assent !== 'chat'
      : meaning.type === 'dissent' && /^(?:looks )?mostly/i.test(clause.text);
  if (isPraise) clause.meaning = { type: 'decide', verb: 'reject', target: { any: except, except: [] } };
  else if (meaning.type === 'decide') meaning.target.except.push(...except);
  else if (meaning.type === 'replace') (meaning.scope ??= { any: [], except: [] }).except.push(...except);
  else return false;
  return true;
}

/** "On line 3, revert the spelling fix" and "the code changes: revert them". Says whether the topic was taken up. */
function takeUp(topic: Target, clause: Clause | undefined): boolean {
  if (clause && /\bundo(?: it| that)?(?: please)?$/i.test(clause.text) && clause.meaning.type === 'command') {
    clause.meaning = { type: 'decide', verb: 'reject', target: whatWasMeant() };
  }
  const meaning = clause?.meaning;
  const onlyPlaces = topic.any.every((each) => each.words.length + each.nth.length === 0);
  if (meaning?.type === 'replace' && onlyPlaces && !meaning.scope) return Boolean((meaning.scope = topic));
  if (meaning?.type !== 'decide' || meaning.verb === 'mention') return false;
  if (meaning.target.any.every((each) => each.refers === 'back')) {
    meaning.target = { any: topic.any, except: [...topic.except, ...meaning.target.except] };
    return true;
  }
  if (!topic.any.every((each) => each.places.length > 0 && each.kinds.length === 0) || !onlyPlaces)
    return false;
  for (const selector of meaning.target.any) {
    if (selector.places.length === 0) selector.places = topic.any.flatMap((each) => each.places);
  }
  return true;
}

/** In "revert everything but keep line 3", everything is what the rest of the sentence leaves. */
function withSweepsLast(clauses: Clause[]): Clause[] {
  const sweeps = ({ meaning }: Clause): number =>
    Number(meaning.type === 'decide' && isSweeping(meaning.target));
  return clauses.toSorted((a, b) => a.sentence - b.sentence || sweeps(a) - sweeps(b));
}

export function bind(loose: Clause[]): Clause[] {
  const bound: Clause[] = [];
  for (const [index, clause] of loose.entries()) {
    const { meaning } = clause;
    const last = bound.at(-1);
    const next = loose[index + 1];
    if (meaning.type === 'except') {
      if (narrow(last, meaning.target.any) && last) {
        last.text += ` ${clause.text}`;
        continue;
      }
      if (!last && narrow(next, meaning.target.any)) continue;
      clause.meaning = UNCLEAR;
    } else if (meaning.type === 'decide' && meaning.verb === 'mention') {
      if (next && takeUp(meaning.target, next)) {
        next.text = `${clause.text} ${next.text}`;
        continue;
      }
      clause.meaning = UNCLEAR;
    } else if (meaning.type === 'retract') {
      if (acts(last)) bound.pop();
      const alone = loose.length === 1 && /^(?:scratch|forget|ignore) that/i.test(clause.text);
      clause.meaning = alone ? { type: 'command', command: 'undo' } : { type: 'hold' };
    }
    const together = last?.sentence === clause.sentence;
    if (clause.meaning === UNCLEAR && together && acts(last) && REASON.test(clause.text))
      clause.meaning = { type: 'aside' };
    const unclear = clause.meaning === UNCLEAR;
    const spoilsLast =
      unclear &&
      (last?.meaning === UNCLEAR
        ? together
        : acts(last) &&
          LIMITS_THE_LAST.test(clause.text) &&
          (together || /^(?:except|but|apart|only|not)/i.test(clause.text)));
    const isSpoilt = together && last?.meaning === UNCLEAR && LIMITS_THE_NEXT.test(last.text);
    if (last && (spoilsLast || isSpoilt)) {
      last.meaning = UNCLEAR;
      last.text += `${/^(?:and|but|then|so|because|except)\b/i.test(clause.text) ? '' : ','} ${clause.text}`;
    } else bound.push(clause);
  }
  return withSweepsLast(bound);
}
