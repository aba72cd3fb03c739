/** Cuts a message into sentences, and those into clauses. */
import { bind } from './bind.ts';
import { type Clause, type Meaning, parseClause, UNCLEAR } from './clause.ts';
import { maskQuotations, type Quotation, unmask } from './phrase.ts';
import { EXCEPT, hasBareWords } from './target.ts';

export interface Message {
  clauses: Clause[];
  /** It holds a question, a doubt or a "but", so it is no plain approval whatever its clauses say. */
  hedged: boolean;
}

/** Beyond these a message is not read at all, which bounds the time that the patterns can take. */
const LONGEST_MESSAGE = 4000;
const LONGEST_CLAUSE = 300;
const MOST_JOINTS = 150;
const MOST_PIECES = 12;

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|cf|\d\.(?=\.))|\bno(?=\. ?\d))([.!?;…]+)(?: |$)|[\r\n]+/i;
const JOINT = new RegExp(
  `(?<!\\d),(?! )|, |,$|: | [-–—]+ |—| \\(|(?<= \\([^()]*)\\)| & | (?=(?:and|but|then|plus|so|because|${EXCEPT}) )`,
  'gi',
);
const CONDITION =
  /\b(?:if(?! you (?:can|could|would|don'?t mind)$| (?:the|my) (?:code|examples?) (?:still )?(?:runs?|works?)$)|unless|provided|providing|assuming|(?:as|so) long as|in case|depending|maybe|perhaps|possibly|probably|might)\b|(?:^|, |\bonly |\bsave (?:it )?)(?:once(?! more)|when|after(?! all| line))\b/i;
const REQUEST =
  /^(?:(?:please|and|also|ok|now|but),? )*(?:can|could|would|will|do(?= you mind)) (?:you|we|u)\b/i;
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

export function parseMessage(typed: string): Message {
  if (typed.length > LONGEST_MESSAGE || typed.split(/[,:(&—]| - /).length > MOST_JOINTS)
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
    clauses: bind(clauses).map((clause) => ({
      ...clause,
      text: unmask(clause.text, quotations),
    })),
    hedged:
      /[?？¿…]|\.\.|\b(?:but|though|however|I think|hm+|for now|actually|can you|could you)\b|\b(?:and|then|so|just)\W*$|\byeah,? right\b/i.test(
        masked,
      ),
  };
}
