import { distance } from 'fastest-levenshtein';
import type { Action, Example } from '../action.ts';
import { reject } from '../doing/decide.ts';
import { findText, type Hit, isSelection, isWording, stands, type Words } from '../doing/hits.ts';
import { squashed } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { reworded, rewrite } from '../doing/rewrite.ts';
import type { Done, Round } from '../doing/round.ts';
import { findingsOn } from '../doing/select.ts';
import { quoted } from '../doing/wording.ts';
import { type Arguments, isIdleWord } from '../reading/arguments.ts';
import { remove } from './remove.ts';

/** After "X should be", these are opinions, unless they look like another spelling of X. */
const OPINION =
  /(?:ed|er|ent|ant|al|ive|ous|ble|ic|y|ar|ful|se|ing)$|^(?:gone|fine|ok|here|there|left|kept|short|long|brief|first|last|next|fun|good|bad|wrong|right|true|simple|plain|one|out|in|up|shown|written|vague|clean|tight|enough|sure|it|this|that)$/;

function resembles(a: string, b: string): boolean {
  const [x, y] = [squashed(a), squashed(b)];
  return (
    (x.length > 2 && y.includes(x) && !b.includes(' ')) || distance(x, y) <= Math.max(x.length, y.length) / 3
  );
}

/** "The numbers should be SI" and "batch should be explained" describe. They give no words. */
function givesWords({ text, to }: Partial<Arguments>): boolean {
  if (!isWording({ text }) || isIdleWord(text) || !to) return false;
  const old = text?.type === 'words' ? text : undefined;
  if (to.marks !== 'none' || resembles(old?.list[0] ?? '', to.words)) return true;
  if (old?.hasArticle && !/^\d/.test(to.words)) return false;
  return (
    to.words.split(' ').every((word) => /^[\p{Lu}\d$£€]/u.test(word)) ||
    /^\d\S* \S+$/.test(to.words) ||
    (!to.words.includes(' ') && !OPINION.test(to.words))
  );
}

function inCaseOf(found: string, from: string, to: string): string {
  if (found === from || from.toLowerCase() === to.toLowerCase()) return to;
  if (found.length > 1 && found === found.toUpperCase() && found !== found.toLowerCase())
    return to.toUpperCase();
  if (/^\S+\p{Lu}/u.test(to)) return to;
  const capital = (text: string): boolean => /^\p{Lu}/u.test(text);
  if (capital(found) === capital(from)) return to;
  if (!capital(found)) return capital(to) ? to.replace(/^./u, (first) => first.toLowerCase()) : to;
  const isTitled = found.includes(' ') && found.split(' ').every(capital);
  return to.replace(isTitled ? /(?<=^| )./gu : /^./u, (first) => first.toUpperCase());
}

/** Takes back the fixes that make `fresh` of `old`. */
function takeBack(round: Round, old: string, fresh: string): Done | null {
  const brings = new Set(findingsOn(round, fresh).fresh);
  const said = reject(
    round,
    findingsOn(round, old).old.filter((finding) => brings.has(finding)),
  );
  return said.length > 0 ? { clear: true, reply: said.join(' ') } : null;
}

/** In "change the cat to a dog" the article is part of what goes. */
function withArticle(round: Round, text: Words, to: string): Words {
  const list = text.list.map((words) => `the ${words}`);
  return text.hasArticle &&
    /^(?:an?|the|our|your|my|this|its) /i.test(to) &&
    list.every((words) => stands(round, words))
    ? { ...text, list }
    : text;
}

/** "35 percent" with "%" for "percent" has no space, and "16 weeks, not 14" changes only the number. */
function fitted(draft: string, hit: Hit, words: string): { hit: Hit; words: string } {
  if (words === '%' && /\d $/.test(draft.slice(hit.start - 2, hit.start)))
    return { hit: { ...hit, within: undefined, start: hit.start - 1 }, words };
  const [, number, unit] = /^(\S*\d\S*)( .+)$/.exec(words) ?? [];
  return {
    hit,
    words: number && /^[\d.,]+$/.test(hit.found) && draft.startsWith(unit ?? '', hit.end) ? number : words,
  };
}

const example: Example = {
  post: 'One batch per step.',
  text: 'batch',
  new: 'chunk',
  gives: 'One chunk per step.',
};
const undoing: Example = {
  post: 'The colour.',
  fix: ['colour', 'color'],
  text: 'colour',
  new: 'color',
  gives: 'The colour.',
};

export const replace: Action<{ how?: 'back' | 'never' | 'undo' }, 'text' | 'to'> = {
  kind: 'edit',
  placed: true,
  ways: [
    {
      title: 'Replace words',
      given: {},
      example,
      fits: isWording,
      say: `change {text} to {new} | change from {text} to {new} | {text} → {new} | substitute {new} for {text} | substitute {text} with {new}
        {text} should read {new} | {text} becomes {new} | instead of {text}, use {new} | don't use {text}, use {new} | spell {text} as {new} | write {text} as {new}
        find {text} and change to {new} | find and change {text} to {new} | I'd like {text} replaced to {new} | want {text} changed to {new}`,
    },
    {
      given: {},
      example,
      fits: (args) =>
        isWording(args) &&
        !OPINION.test(
          args.to?.marks === 'none'
            ? args.to.words.replace(/(?<=\w{3})(?:er|ent|ant|al|y|ar|se|ing)$/, '_')
            : '',
        ),
      say: 'use {new} instead of {text}',
    },
    {
      given: {},
      example,
      fits: givesWords,
      say: '{text} should be {new} | {new} instead of {text} | use {new} for {text} | prefer {new} to {text}',
    },
    {
      given: {},
      example: { ...example, new: '"chunk"' },
      fits: ({ text, to }) => isWording({ text }) && (to?.marks !== 'none' || /^\d/.test(to.words)),
      say: 'make {text} {new} | change {text} {new} | make {text} read {new} | call {text} {new}',
    },
    {
      given: {},
      example: { ...example, post: 'One «batch» per step.', text: undefined, new: '"chunk"' },
      fits: (args) =>
        args.text?.type === 'places' &&
        args.text.said === '' &&
        givesWords(args) &&
        (args.to?.marks !== 'none' || /^[\p{Lu}\d]/u.test(args.to.words)),
      say: '{text} use {new}',
    },
    {
      given: {},
      example: { ...example, post: 'One «batch» per step.', text: undefined, new: '"chunk"' },
      fits: ({ text, to }) => text?.type === 'places' && text.said === '' && to?.marks === 'quotes',
      say: '{text} {new}',
    },
    {
      given: { how: 'back' },
      example: { ...undoing, text: 'color', new: 'colour' },
      fits: isWording,
      say: 'change {text} back to {new} | put {text} back to {new} | revert {text} back to {new}',
    },
    { given: { how: 'never' }, example: undoing, fits: isWording, say: "don't change {text} to {new}" },
    {
      given: { how: 'undo' },
      example: undoing,
      fits: (args) => args.text?.type === 'words',
      say: 'revert {text} → {new} | revert {text} to {new} | revert the change from {text} to {new} | revert {text} to {new} change',
    },
  ],
  run(round, { how, text, to, where }) {
    const [from = ''] = text.type === 'words' ? text.list : [];
    // "Revert A to B" may name the fix, or the way back.
    const forward = how === 'never' || how === 'undo' ? takeBack(round, from, to.words) : null;
    const backward =
      forward ??
      (how === 'undo' || (how === 'back' && !where && !round.input.selection)
        ? takeBack(round, to.words, from)
        : null);
    if (backward) return backward;
    if (how === 'never' || how === 'undo')
      return { clear: true, reply: `The draft does not change ${quoted(from)} to ${quoted(to.words)}.` };
    if (to.words === '') return remove.run(round, { text, where });

    const wanted = text.type === 'words' ? withArticle(round, text, to.words) : text;
    const found = findText(round, wanted, where);
    // Of a whole sentence, "change this to past tense" gives no words.
    if (isSelection(text) && to.marks === 'none' && (found.hits[0]?.found.split(/\s+/).length ?? 0) > 3)
      throw new NotFound('To replace the selection, put the new words in quotation marks.');
    // Backticks on one side alone are meant: "replace numpy with `numpy`".
    const isCode =
      to.marks === 'code' &&
      found.hits.every(({ zone }) => zone === 'prose') &&
      squashed(found.hits[0]?.found ?? '') === squashed(to.words);
    const words = isCode ? `\`${to.words}\`` : to.words;
    const { draft } = round.input;
    const done = rewrite(round, found, `Replace ${found.name} with ${quoted(words)}`, (each) => {
      const typed =
        wanted.type === 'words'
          ? (wanted.list.find((one) => squashed(one) === squashed(each.found)) ?? from)
          : each.found;
      const fit = fitted(draft, each, each.zone === 'prose' ? inCaseOf(each.found, typed, words) : words);
      return reworded(draft, fit.hit, fit.words);
    });
    return from === '' ? done : { ...done, setting: { terms: { [from]: to.words } } };
  },
};
