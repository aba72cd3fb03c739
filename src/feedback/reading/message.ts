/** Cuts a message into sentences, and those into clauses. */
import { comment } from '../actions/comment.ts';
import { PATTERNS } from '../catalogue.ts';
import type { Round } from '../doing/round.ts';
import type { Scene } from './arguments.ts';
import { bind, isUnread, verbOf } from './bind.ts';
import { callIn, type Clause, type Meaning, parseClause, UNCLEAR, withoutCourtesies } from './clause.ts';
import { Matcher } from './match.ts';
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
const FOR_THE_BLOG =
  /(?:,? (?:and )?|^)(?:always,? (?:for|on|in) (?:this|the|our) (?:blog|site)|from now on|in (?:the )?future(?: posts)?|(?:for|in|on) (?:all|every) (?:future |our )?posts?|(?:remember|keep) (?:that|this|it)(?: for (?:this|the) blog)|remember (?:that|this)$|remember to|(?:make (?:that|this|it)|add (?:that|this|it) to) (?:the |our )?house style)(?:[,:](?= ))?/i;
/** "The title is too long", whose subject the next clause may call "it". */
const REMARK =
  /^(.+?)(?:'s| is| are| was| feels| seems| reads| sounds| looks| adds| does(?:n't| not)| isn't| needs) /i;
const PRONOUN = /\b(?:it|that|them)\b/i;
const SUGGESTION = /^(?:use|say|try|write) (?!it\b|that\b)\S+(?: instead)?$/i;
const NOTES = PATTERNS.filter(({ action }) => action === comment);

/** Bare words and mere mentions fit almost anything, so any other reading goes first. */
function costOf(meaning: Meaning | null): number {
  if (!meaning || (meaning.type === 'call' && meaning.isMissing)) return meaning ? 99 : 100;
  const { changes, to } =
    meaning.type === 'call'
      ? meaning.args
      : { changes: 'target' in meaning ? meaning.target : undefined, to: undefined };
  if ((changes && hasBareWords(changes)) || (to?.marks === 'none' && / and /.test(to.words))) return 3.5;
  return meaning.type === 'mention' ? 2 : 1;
}

export function sceneOf(round: Round, quotations: Quotation[]): Scene {
  let titles: string[] | undefined;
  const read = (): string[] =>
    [...round.draft.parts('heading'), ...round.original.parts('heading')].map(({ title = '' }) => title);
  return { round, quotations, titles: () => (titles ??= read()) };
}

/** A note for the author may say anything, so it is known by its first words and not cut into clauses. */
function noteIn(text: string, scene: Scene): Meaning | null {
  const typed = text.replace(/^(?:(?:and|also|please|can you|could you),? )+/i, '');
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

/** "The last paragraph adds nothing. Cut it." */
function takeUpRemarks(clauses: Clause[], scene: Scene): void {
  for (const [index, clause] of clauses.entries()) {
    const last = clauses[index - 1];
    const { meaning, text } = clause;
    const isRemark = last && (isUnread(last) || last.meaning.type === 'mention');
    if (!isRemark || !(PRONOUN.test(text) || SUGGESTION.test(text)) || scene.round.input.selection) continue;
    if (
      meaning !== UNCLEAR &&
      !(
        meaning.type === 'call' &&
        (meaning.action.kind === 'edit' ||
          meaning.isMissing ||
          /^(?:drop|lose|kill|cut)/i.test(withoutCourtesies(text)))
      )
    )
      continue;
    const remark = withoutCourtesies(last.text);
    const topic = REMARK.exec(remark)?.[1] ?? remark;
    const call =
      last.text.endsWith('?') || text.endsWith('?')
        ? null
        : callIn(
            withoutCourtesies(text).replace(SUGGESTION.test(text) ? /^\w+/ : PRONOUN, () =>
              SUGGESTION.test(text) ? `${topic} should be` : topic,
            ),
            scene,
          );
    if (call?.action.kind === 'edit' && !call.isMissing)
      [last.meaning, clause.meaning] = [{ type: 'aside' }, call];
    else if (
      meaning.type === 'call' &&
      meaning.action.kind === 'edit' &&
      meaning.args.text?.type === 'places'
    )
      clause.meaning = UNCLEAR;
  }
}

function meaningOf(text: string, last: Meaning | undefined, scene: Scene): Meaning | null {
  if (text.length > LONGEST_CLAUSE) return null;
  // The second half of "replace X with Y and Z with W" borrows its verb.
  const borrows =
    last?.type === 'call' &&
    last.args.to &&
    /^(?:and )?\S+(?: \S+)? (?:with|to|for|by) \S+(?: \S+)?$/.test(text);
  const own = parseClause(text, scene);
  return (borrows && costOf(own) > 1 && callIn(text.replace(/^(?:and )?/, 'change '), scene)) || own;
}

/** The cut with the fewest pieces left over, and then the fewest clauses. */
function clausesOf(sentence: string, scene: Scene): { meaning: Meaning; text: string }[] {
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
      const text = sentence.slice(from, end).trim();

      const meaning = meaningOf(text, before.clauses.at(-1)?.meaning, scene);
      if (costOf(meaning) >= 99 && first < last) continue;
      const cost = before.cost + costOf(meaning);
      if (cost > (best[last + 1]?.cost ?? Infinity)) continue;
      best[last + 1] = {
        cost,
        clauses: [
          ...before.clauses,
          {
            meaning: meaning ?? UNCLEAR,
            start: from,
            end,
          },
        ],
      };
    }
  }
  return (best.at(-1)?.clauses ?? []).map(({ meaning, ...range }) => ({
    meaning,
    text: sentence.slice(range.start, range.end).trim(),
  }));
}

export function parseMessage(round: Round): Message {
  const typed = round.input.text;
  const { masked, quotations } = maskQuotations(
    typed
      .slice(0, 20_000)
      .trim()
      .replace(/^s\/([^/]+)\/([^/]*)\/?g?i?$/, '«$1» → «$2»'),
  );
  const scene = sceneOf(round, quotations);
  const isTooLong = typed.length > LONGEST_MESSAGE || typed.split(/[,:(&—]| - /).length > MOST_JOINTS;
  const parts = masked.split(SENTENCE_END);
  const clauses: Clause[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    let sentence = (parts[index] ?? '').trim().replace(/^(?:[-*•]|\d{1,2}\)) /, '');
    if (sentence === '' || (/^\d{1,2}$/.test(sentence) && parts[index + 2])) continue;
    const stop = parts[index + 1] ?? '';
    // After "Comment:", all the rest is the comment.
    const isLabelled = /^[\p{L} ]{1,40}:/u.test(sentence);
    const rest = isLabelled
      ? masked.slice(masked.indexOf(sentence)).replace(/\s+/g, ' ')
      : sentence + (REQUEST.test(sentence) ? '' : stop);
    const note = noteIn(rest, scene);
    if (note) clauses.push({ meaning: note, text: rest, sentence: index });
    if (note && isLabelled) break;
    if (note) continue;
    if (isTooLong) return { clauses: [{ meaning: UNCLEAR, text: typed, sentence: 0 }], hedged: true };

    const isForBlog =
      FOR_THE_BLOG.test(sentence) || /\balways\b.*\b(?:for|on) (?:this|our) blog$/i.test(sentence);
    if (isForBlog)
      sentence = sentence
        .replace(FOR_THE_BLOG, '')
        .replace(/,? (?:for|on) (?:this|our) blog$/i, '')
        .trim();
    if (sentence === '') {
      if (clauses.length === 0) clauses.push({ meaning: UNCLEAR, text: typed, sentence: index });
      for (const clause of clauses) clause.isForBlog = true;
      continue;
    }
    const found = clausesOf(sentence, scene);
    const asks = stop.includes('?');
    // A question is carried out only from where it turns into a request: "Looks good, but could you revert line 3?"
    const isRequest = found.some(({ text, meaning }) => REQUEST.test(text) || verbOf(meaning) === 'explain');
    const doubtful = CONDITION.test(sentence) || (asks && !isRequest && !/\bplease$/i.test(sentence));
    for (const clause of doubtful ? [{ meaning: UNCLEAR, text: sentence + (asks ? '?' : '') }] : found) {
      clauses.push({ ...clause, sentence: index, isForBlog });
    }
  }
  takeUpRemarks(clauses, scene);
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
