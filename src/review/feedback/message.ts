/** Cuts a message into clauses, and lets each narrow or cancel its neighbours. */
import { type Meaning, parseClause } from './clause.ts';
import { maskQuotations, type Quotation, unmask } from './phrase.ts';
import { EXCEPT, hasBareWords, type Selector, type Target } from './target.ts';

export interface Clause {
  meaning: Meaning;
  /** As it was typed. */
  text: string;
  sentence: number;
}

export interface Message {
  clauses: Clause[];
  /** It holds a question, a doubt or a "but", so it is no plain approval whatever its clauses say. */
  hedged: boolean;
}

/** Beyond these a message is not read at all, which bounds the time that the patterns can take. */
const LONGEST_MESSAGE = 4000;
const LONGEST_CLAUSE = 300;
const MOST_PIECES = 12;

const UNCLEAR: Meaning = { type: 'unclear' };
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|cf|\d\.(?=\.))|\bno(?=\. ?\d))([.!?;…]+)(?: |$)|[\r\n]+/i;
const JOINT = new RegExp(
  `(?<!\\d),(?! )|, |,$|: | [-–—]+ |—| \\(|(?<= \\([^()]*)\\)| & | (?=(?:and|but|then|plus|so|because|${EXCEPT}) )`,
  'gi',
);
const CONDITION =
  /\b(?:if(?! you (?:can|could|would|don'?t mind)$| (?:the|my) (?:code|examples?) (?:still )?(?:runs?|works?)$)|unless|provided|providing|assuming|(?:as|so) long as|in case|depending|maybe|perhaps|possibly|probably|might)\b|(?:^|, |\bonly |\bsave (?:it )?)(?:once(?! more)|when|after(?! all| line))\b/i;
const REQUEST =
  /^(?:(?:please|and|also|ok|now|but),? )*(?:can|could|would|will|do(?= you mind)) (?:you|we|u)\b/i;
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

/** Bare words and mere mentions fit almost anything, so any other reading goes first. */
function costOf(meaning: Meaning | null): number {
  if (!meaning) return 100;
  if ('target' in meaning && hasBareWords(meaning.target)) return 3.5;
  return meaning.type === 'decide' && meaning.verb === 'mention' ? 2 : 1;
}

/** The cut with the fewest pieces left over, and then the fewest clauses. */
function clausesOf(sentence: string, quotations: Quotation[]): { meaning: Meaning; text: string }[] {
  const pieces: { start: number; end: number }[] = [];
  let start = 0;
  for (const joint of [...sentence.matchAll(JOINT), { index: sentence.length, 0: '' }]) {
    if (sentence.slice(start, joint.index).trim() !== '') pieces.push({ start, end: joint.index });
    start = joint.index + joint[0].length;
  }
  interface Cut {
    cost: number;
    clauses: { meaning: Meaning; start: number; end: number }[];
  }
  const best: Cut[] = [{ cost: 0, clauses: [] }];
  for (const [last, { end }] of pieces.entries()) {
    for (let first = last; first >= 0 && first > last - MOST_PIECES; first--) {
      const before = best[first] as Cut;
      const from = pieces[first]?.start ?? 0;
      const afterReplacement = before.clauses.at(-1)?.meaning.type === 'replace';
      const text = sentence.slice(from, end).trim();
      const meaning = text.length > LONGEST_CLAUSE ? null : parseClause(text, quotations, afterReplacement);
      if (!meaning && first < last) continue;
      const cost = before.cost + costOf(meaning);
      if (cost > (best[last + 1]?.cost ?? Infinity)) continue;
      best[last + 1] = {
        cost,
        clauses: [...before.clauses, { meaning: meaning ?? UNCLEAR, start: from, end }],
      };
    }
  }
  return (best.at(-1)?.clauses ?? []).map(({ meaning, ...range }) => ({
    meaning,
    text: sentence.slice(range.start, range.end).trim(),
  }));
}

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

function bind(loose: Clause[]): Clause[] {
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
  return bound;
}

export function parseMessage(typed: string): Message {
  if (typed.length > LONGEST_MESSAGE)
    return { clauses: [{ meaning: UNCLEAR, text: typed, sentence: 0 }], hedged: true };
  const { masked, quotations } = maskQuotations(typed.trim());
  const parts = masked.split(SENTENCE_END);
  const clauses: Clause[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const sentence = (parts[index] ?? '').trim().replace(/^(?:[-*•]|\d{1,2}\)) /, '');
    if (sentence === '' || (/^\d{1,2}$/.test(sentence) && parts[index + 2])) continue;
    const found = clausesOf(sentence, quotations);
    const asks = parts[index + 1]?.includes('?') ?? false;
    // A question is carried out only from where it turns into a request: "Looks good, but could you revert line 3?"
    const isRequest = found.some(
      ({ text, meaning }) => REQUEST.test(text) || (meaning.type === 'decide' && meaning.verb === 'explain'),
    );
    const doubtful = CONDITION.test(sentence) || (asks && !isRequest && !/\bplease$/i.test(sentence));
    for (const clause of doubtful ? [{ meaning: UNCLEAR, text: sentence + (asks ? '?' : '') }] : found) {
      clauses.push({ ...clause, sentence: index });
    }
  }
  return {
    clauses: bind(clauses).map((clause) => ({ ...clause, text: unmask(clause.text, quotations) })),
    hedged:
      /[?？¿…]|\.\.|\b(?:but|though|however|I think|hm+|for now|actually|can you|could you)\b|\b(?:and|then|so|just)\W*$|\byeah,? right\b/i.test(
        masked,
      ),
  };
}
