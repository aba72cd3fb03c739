/** Lets each clause narrow, cancel or cast doubt on its neighbours. */
import type { Call } from '../action.ts';
import { command } from '../actions/command.ts';
import { reject } from '../actions/reject.ts';
import type { Decision } from '../doing/decide.ts';
import type { Command } from '../plan.ts';
import { type Clause, type Meaning, UNCLEAR } from './clause.ts';
import { EXCEPT, isSweeping, type Selector, type Target, whatWasMeant } from './target.ts';

const REASON =
  /^(?:because|since|as (?:it|that|they|we|I)|(?:it|that|they|those|this)(?:'s|'re| is| are| was| were| reads?| sounds?)|we (?:use|write|prefer|spell|say|don'?t need|do not need)|(?:but |and )?keep the (?:words?|text)$|it (?:adds|doesn'?t|does not|isn'?t))\b/i;
/** A stretch that is not understood and starts so may well limit the clause before it, or the one after. */
const LIMITS_THE_LAST = new RegExp(
  `^(?:${EXCEPT}|(?:but |and )?(?:only|just|not)|but (?:the|those|that|this|keep|leave|don'?t|do not|in|on)|in|on|at|for|from|where(?:ver)?|which|that(?!'s| is| was)|or|like|especially|I mean|sorry)\\b`,
  'i',
);
const LIMITS_THE_NEXT = new RegExp(
  `^(?:${EXCEPT}|in|on|at|for|under|within|where(?:ver)?|regarding|as for|about)\\b|(?:\\bnot|n'?t|\\bnever)(?:,|$)`,
  'i',
);

/** After an edit, only this kind of stretch is surely a wish of its own. Any other may be the rest of the edit. */
const ANOTHER_WISH =
  /^(?:and|then|but) (?:then |also |please )?(?:make|add|tighten|shorten|rewrite|reword|explain|give|tidy|polish|simplify|fix|check)\b/i;

export const UNDO: Meaning = { type: 'call', action: command, args: { command: 'undo' } as Call['args'] };

export function rejection(changes: Target): Meaning {
  return { type: 'call', action: reject, args: { verb: 'reject', changes } as Call['args'] };
}

export function verbOf(meaning: Meaning | undefined): Decision['verb'] | undefined {
  return meaning?.type === 'call' ? (meaning.args as Partial<Decision>).verb : undefined;
}

export function commandOf(meaning: Meaning | undefined): Command | undefined {
  return meaning?.type === 'call' ? (meaning.args as { command?: Command }).command : undefined;
}

/** Unquoted words that the post does not have were likely no argument at all. */
export function isUnread(clause: Clause | undefined): boolean {
  return (
    clause?.meaning === UNCLEAR ||
    (clause?.meaning.type === 'call' && clause.meaning.isMissing === true && !/[⟦\d]/.test(clause.text))
  );
}

function acts(clause: Clause | undefined): clause is Clause & { meaning: Call } {
  return clause?.meaning.type === 'call';
}

/** Applies an exception to a clause, and says whether it could. After praise, the exception is what to take back. */
function narrow(clause: Clause | undefined, except: Selector[]): boolean {
  const meaning = clause?.meaning;
  if (!clause || !meaning) return false;
  const isPraise =
    meaning.type === 'assent'
      ? meaning.assent !== 'chat'
      : meaning.type === 'dissent' && /^(?:looks )?mostly/i.test(clause.text);
  if (isPraise) clause.meaning = rejection({ any: except, except: [] });
  else if (meaning.type !== 'call') return false;
  else if (meaning.action.kind === 'decision')
    (meaning.args.changes ??= whatWasMeant()).except.push(...except);
  else if (meaning.action.placed) (meaning.args.where ??= { any: [], except: [] }).except.push(...except);
  else return false;
  return true;
}

/** "On line 3, revert the spelling fix" and "the code changes: revert them". Says whether the topic was taken up. */
function takeUp(topic: Target, clause: Clause | undefined): boolean {
  if (clause && /\bundo(?: it| that)?(?: please)?$/i.test(clause.text) && commandOf(clause.meaning))
    clause.meaning = rejection(whatWasMeant());
  if (!acts(clause)) return false;
  const { action, args } = clause.meaning;
  const onlyPlaces = topic.any.every((each) => each.words.length + each.nth.length === 0);
  if (action.placed && onlyPlaces && !args.where) return Boolean((args.where = topic));
  if (action.kind !== 'decision') return false;
  const { any, except } = args.changes ?? whatWasMeant();
  if (any.every((each) => each.refers === 'back'))
    return Boolean((args.changes = { any: topic.any, except: [...topic.except, ...except] }));
  if (!topic.any.every((each) => each.places.length > 0 && each.kinds.length === 0) || !onlyPlaces)
    return false;
  for (const selector of any) {
    if (selector.places.length === 0) selector.places = topic.any.flatMap((each) => each.places);
  }
  return true;
}

/** In "revert everything but keep line 3", everything is what the rest of the sentence leaves. */
function withSweepsLast(clauses: Clause[]): Clause[] {
  const sweeps = ({ meaning }: Clause): number =>
    Number(meaning.type === 'call' && meaning.args.changes !== undefined && isSweeping(meaning.args.changes));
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
    } else if (meaning.type === 'mention') {
      if (next && takeUp(meaning.target, next)) {
        next.text = `${clause.text} ${next.text}`;
        continue;
      }
      clause.meaning = UNCLEAR;
    } else if (meaning.type === 'retract') {
      if (acts(last)) bound.pop();
      const alone = loose.length === 1 && /^(?:scratch|forget|ignore) that/i.test(clause.text);
      clause.meaning = alone ? UNDO : { type: 'hold' };
    }
    const together = last?.sentence === clause.sentence;
    if (isUnread(clause) && together && acts(last) && REASON.test(clause.text))
      clause.meaning = { type: 'aside' };
    const unclear = isUnread(clause);
    const cutsEditShort =
      together && acts(last) && last.meaning.action.kind === 'edit' && !ANOTHER_WISH.test(clause.text);
    const spoilsLast =
      unclear &&
      (isUnread(last)
        ? together
        : cutsEditShort ||
          (acts(last) &&
            LIMITS_THE_LAST.test(clause.text) &&
            (together || /^(?:except|but|apart|only|not)/i.test(clause.text))));
    // In "too informal, say 'failed'" the edit is the answer to the remark.
    if (together && last?.meaning === UNCLEAR && /^too \w+$/i.test(last.text) && !unclear && acts(clause))
      last.meaning = { type: 'aside' };
    const isSpoilt = together && isUnread(last) && LIMITS_THE_NEXT.test(last.text);
    if (last && (spoilsLast || isSpoilt)) {
      last.meaning = UNCLEAR;
      last.text += `${/^(?:and|but|then|so|because|except)\b/i.test(clause.text) ? '' : ','} ${clause.text}`;
    } else bound.push(clause);
  }
  return withSweepsLast(bound);
}
