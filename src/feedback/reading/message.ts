/** Cuts a message into sentences, and those into clauses. */
import { comment } from '../actions/comment.ts';
import { PATTERNS } from '../catalogue.ts';
import type { Round } from '../doing/round.ts';
import type { Scene } from './arguments.ts';
import { bind, verbOf } from './bind.ts';
import { callIn, type Clause, isUnread, type Meaning, parseClause, topicOf, UNCLEAR } from './clause.ts';
import { Matcher } from './match.ts';
import { maskQuotations, unmask } from './phrase.ts';
import { asOrder, isRequest, withoutLead } from './politeness.ts';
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
  `(?<!\\d),(?! )|, |,$|: | [-–—]+ |—| \\(|(?<= \\([^()]*)\\)| [&+] |(?<!\\bnow(?= and (?:then|again)\\b(?! \\w))) (?=(?:and|but|then|plus|so|because|${EXCEPT}) )`,
  'gi',
);
const CONDITION =
  /\b(?:if(?! (?:the|my) (?:code|examples?) (?:still )?(?:runs?|works?)$)|unless|provided|providing|assuming|(?:as|so) long as|in case|depending|maybe|perhaps)\b|(?:^|, |\bonly |\bsave (?:it )?)(?:once(?! more)|when|after(?! all| line| [^,]+, (?:add|insert|put) ))\b/i;
const FOR_THE_BLOG =
  /(?:,? (?:and )?|^(?:and )?)(?:(?:make|keep|save|remember|set|add) (?:that|this|it) [^,]*?\b(?:rule|style|default|blog|site|posts|future|time)\b[^,]*|remember (?:that|this)$|(?:always,? )?(?:for|on|in|across) (?:this|the|our) (?:whole |entire )?(?:blog|site)\b(?! post)|(?:blog|site)[- ]?wide|from now on|going forward|in (?:the )?future(?: posts)?|(?:for|in|on) (?:all|every) (?:future |our )?posts?)(?:[,:](?= ))?/gi;
const NOTES = PATTERNS.filter(({ action }) => action === comment);

/** Bare words and mere mentions fit almost anything, so any other reading goes first. */
function costOf(meaning: Meaning | null): number {
  if (!meaning || (meaning.type === 'call' && meaning.isMissing)) return meaning ? 99 : 100;
  const { changes, to } =
    meaning.type === 'call'
      ? meaning.args
      : { changes: 'target' in meaning ? meaning.target : undefined, to: undefined };
  if ((changes && hasBareWords(changes)) || (to?.marks === 'none' && / and /.test(to.words))) return 3.5;
  return meaning.type === 'aside' || (meaning.type === 'call' && meaning.isEmpty)
    ? 2.5
    : meaning.type === 'mention'
      ? 2
      : 1;
}

/** A note for the author may say anything, so it is known by its first words and not cut into clauses. */
function noteIn(text: string, scene: Scene): Meaning | null {
  const typed = withoutLead(text);
  const opening = typed.split(' ', 10).join(' ').replace(/[,:]$/, '');
  const [reading] = new Matcher(opening, scene).readings(NOTES);
  const start = reading?.typed.note;
  if (!reading || !start) return null;
  const note = typed.slice(opening.lastIndexOf(start));
  return {
    type: 'call',
    action: comment,
    args: { ...reading.args, note: unmask(note, scene.quotations).replace(/^["“]([^"“”]*)["”]\.?$/, '$1') },
  };
}

/** A clause as it reads after the one before, whose topic, place or verb it may borrow. */
function meaningOf(text: string, last: Clause | undefined, given: Scene): Meaning | null {
  if (text.length > LONGEST_CLAUSE) return null;
  const scene = { ...given, topic: last && topicOf(last, given) };
  const own = parseClause(text, scene);
  if (last?.meaning.type === 'mention' && !(own?.type === 'call' && own.args.takesUp && !own.isMissing)) {
    const placed = parseClause(`${text} in ${last.meaning.topic.replace(/^(?:on|in|at) /i, '')}`, given);
    if (placed?.type === 'call' && !placed.isMissing)
      return { ...placed, args: { ...placed.args, takesUp: true } };
  }
  // The second half of "replace X with Y and Z with W".
  const [, old, fresh] = /^(\S+(?: \S+)?) (?:with|to|for|by) (\S+(?: \S+)?)$/.exec(asOrder(text)) ?? [];
  const borrows = old && last?.meaning.type === 'call' && last.meaning.args.to && costOf(own) > 1;
  return (borrows && callIn(`change ${old} to ${fresh}`, scene)) || own;
}

/** The cut with the fewest pieces left over, and then the fewest clauses. A note takes all the rest of the sentence. */
function clausesOf(
  text: string,
  stop: string,
  last: Clause | undefined,
  sentence: number,
  scene: Scene,
): Clause[] {
  const pieces: { start: number; end: number }[] = [];
  let start = 0;
  for (const joint of [...text.matchAll(JOINT), { index: text.length, 0: '' }]) {
    if (text.slice(start, joint.index).trim() !== '') pieces.push({ start, end: joint.index });
    start = joint.index + joint[0].length;
  }
  const best: { cost: number; clauses: Clause[] }[] = [{ cost: 0, clauses: [] }];
  // Pieces that are orders in themselves: no one clause has more than two.
  const whole = new Set<number>();
  for (const [index, { start: opening, end }] of pieces.entries()) {
    const note = noteIn(text.slice(opening) + stop, scene);
    const jointAt = (first: number): string =>
      first === 0 ? '. ' : text.slice(pieces[first - 1]?.end, pieces[first]?.start);
    if (note)
      return [
        ...(best[index]?.clauses ?? []),
        { meaning: note, text: text.slice(opening), joint: jointAt(index), sentence },
      ];
    for (let first = index, orders = 0; first >= 0 && first > index - MOST_PIECES; first--) {
      if ((orders += Number(whole.has(first))) > 2) break;
      const before = best[first] as (typeof best)[number];
      const words = text.slice(pieces[first]?.start, end).trim();
      const meaning = meaningOf(
        words,
        before.clauses.findLast(({ meaning: { type } }) => type !== 'assent') ?? last,
        scene,
      );
      if (first === index && meaning?.type === 'call' && costOf(meaning) === 1) whole.add(index);
      const cost = before.cost + costOf(meaning);
      if ((costOf(meaning) >= 99 && first < index) || cost > (best[index + 1]?.cost ?? Infinity)) continue;
      best[index + 1] = {
        cost,
        clauses: [
          ...before.clauses,
          { meaning: meaning ?? UNCLEAR, text: words, joint: jointAt(first), sentence },
        ],
      };
    }
  }
  return best.at(-1)?.clauses ?? [];
}

export function parseMessage(round: Round): Message {
  const typed = round.input.text;
  const { masked, quotations } = maskQuotations(
    typed
      .slice(0, 20_000)
      .trim()
      .replace(/^s\/([^/]+)\/([^/]*)\/?g?i?$/, '«$1» → «$2»'),
  );
  const scene = { round, quotations };
  const isTooLong = typed.length > LONGEST_MESSAGE || typed.split(/[,:(&—]| - /).length > MOST_JOINTS;
  const parts = masked.split(SENTENCE_END);
  const clauses: Clause[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const whole = (parts[index] ?? '').trim().replace(/^(?:[-*•]|\d{1,2}\)) /, '');
    if (whole === '' || (/^\d{1,2}$/.test(whole) && parts[index + 2])) continue;
    const stop = parts[index + 1] ?? '';
    const unread = {
      meaning: UNCLEAR,
      text: whole + stop.replace(/[^?]/g, ''),
      joint: '. ',
      sentence: index,
    };
    // After "Comment:", all the rest is the comment.
    const rest = masked.slice(masked.indexOf(whole)).replace(/\s+/g, ' ');
    const labelled = /^[\p{L} ]{1,40}:/u.test(whole) && noteIn(rest, scene);
    if (labelled) clauses.push({ ...unread, meaning: labelled, text: rest });
    if (labelled) break;
    if (isTooLong) return { clauses: [{ ...unread, text: typed }], hedged: true };

    const sentence = whole.replace(FOR_THE_BLOG, '').trim();
    const found = clausesOf(
      noteIn(whole, scene) ? whole : sentence,
      isRequest(whole) ? '' : stop,
      clauses.at(-1),
      index,
      scene,
    );
    if (sentence === '') {
      if (clauses.length === 0) clauses.push(unread);
      for (const clause of clauses) clause.isForBlog = true;
      continue;
    }
    const orders = found
      .filter(({ meaning }) => meaning.type !== 'call' || meaning.action !== comment)
      .map(({ text }) => asOrder(text));
    // A question is carried out only from where it turns into a request: "Looks good, but could you revert line 3?"
    const isAsked =
      orders.length === 0 ||
      isRequest(sentence) ||
      found.some(({ text, meaning }) => isRequest(text) || verbOf(meaning) === 'explain');
    if (CONDITION.test(orders.join(', ')) || (stop.includes('?') && !isAsked)) clauses.push(unread);
    else
      clauses.push(
        ...found.map((clause) => ({ ...clause, isForBlog: sentence !== whole && orders.length > 0 })),
      );
  }
  return {
    clauses: bind(clauses, round.input.selection !== undefined).map((clause) => ({
      ...clause,
      text: unmask(clause.text, quotations),
    })),
    hedged:
      clauses.some((clause) => isUnread(clause) || clause.meaning.type === 'mention') ||
      /[?？¿…]|\.\.|\b(?:but|though|however|I think|hm+|for now|actually|can you|could you)\b|\b(?:and|then|so|just)\W*$|\byeah,? right\b/i.test(
        masked,
      ),
  };
}
