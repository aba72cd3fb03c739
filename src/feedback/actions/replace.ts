import type { Edit } from '../../document/finding.ts';
import { type Action, type Example, way } from '../action.ts';
import { reject } from '../doing/decide.ts';
import { findText, type Hit, stands, type Words, wordsNamed } from '../doing/hits.ts';
import { isSmall, overlapsAny, patternFor, squashed } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import type { Done, Round } from '../doing/round.ts';
import { findingsOn } from '../doing/select.ts';
import { quoted } from '../doing/wording.ts';
import { doubtsFor, givesWords, saysMuch } from '../reading/gives-words.ts';
import { valueOf } from '../reading/numbers.ts';
import { remove } from './remove.ts';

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

/** The first and last of the new words, as far as they stand around the hit already. */
function echoOf(draft: string, { start, end }: Hit, words: string): { head: string; tail: string } {
  const gaps = [...words.matchAll(/ /g)].map(({ index }) => index);
  const isAt = (text: string, at: number, beyond: number): boolean =>
    at >= 0 &&
    draft.slice(at, at + text.length).toLowerCase() === text.toLowerCase() &&
    !/\p{L}/u.test(draft[beyond] ?? '');
  const tail = gaps.map((gap) => words.slice(gap)).find((each) => isAt(each, end, end + each.length)) ?? '';
  const heads = gaps.filter((gap) => gap < words.length - tail.length).map((gap) => words.slice(0, gap + 1));
  return {
    head: heads.findLast((each) => isAt(each, start - each.length, start - each.length - 1)) ?? '',
    tail,
  };
}

/** New words may say less than the old, or more: "45" for "40 seconds", "16 weeks, not 14", "%" for "percent". */
function fitted(draft: string, hit: Hit, words: string, isQuoted: boolean): Edit | null {
  if (words === '%' && /\d $/.test(draft.slice(hit.start - 2, hit.start)))
    return { start: hit.start - 1, end: hit.end, replacement: words };
  if (!isQuoted && /^[\d.,]+$/.test(words) && /^[\d.,]+ ?[\p{L}%]\D*$/u.test(hit.found))
    return reworded(draft, hit, hit.found.replace(/^[\d.,]+/, words));
  const { head, tail } = echoOf(draft, hit, words);
  const core = words.slice(head.length, words.length - tail.length);
  const isUnsure = !tail && !isQuoted && /^[\d.,]+$/.test(hit.found) && /^\d\S* /.test(words);
  const opens = hit.zone === 'prose' && opensSentence(draft, hit.start) && /^\p{Lu}/u.test(hit.found);
  const cased =
    opens && /^\p{Ll}+(?: |$)/u.test(core) && squashed(core) !== squashed(hit.found)
      ? core.charAt(0).toUpperCase() + core.slice(1)
      : core;
  return isUnsure ? null : reworded(draft, hit, cased);
}

/** "Four weeks, not three" is about the "three" before "weeks", and "then should be than" about the "then" that is wrong. */
function meantOf(round: Round, hits: Hit[], words: string, isCorrection: boolean): Hit[] {
  const { draft } = round.input;
  const old = hits[0]?.found ?? '';
  if (hits.length < 2) return hits;
  const echoed = hits.filter((hit) => saysMuch(Object.values(echoOf(draft, hit, words)).join(' ')));
  if (echoed.length > 0 && words.search(patternFor(old)) < 0) return echoed;
  const doubted = hits.filter(overlapsAny(doubtsFor(round, words)));
  if (doubted.length > 0) return doubted;
  const units = new Set(hits.map(({ end }) => /^ ?(?:%|\p{L}*)/u.exec(draft.slice(end, end + 20))?.[0]));
  const isCount = (/^\d{1,3}$/.test(old) || valueOf(old) !== null) && units.size > 1;
  if (isCount || (isCorrection && isSmall(old)))
    throw new NotFound(
      `${quoted(old)} stands in ${hits.length} places: select one, name its line, or add “everywhere”.`,
    );
  return hits;
}

const example: [string, string] = ['One batch per step.', 'One chunk per step.'];
const undoing: Example = { post: 'The colour.', fix: ['colour', 'color'], gives: 'The colour.' };

export const replace: Action<{ how?: 'back' | 'never' | 'undo' | 'correction' }, 'text' | 'to'> = {
  kind: 'edit',
  placed: true,
  ways: [
    way('Replace words', {}, example, givesWords('plainly'))`
      change {words:batch} to {new:chunk} | change from {words} to {new} | {words} → {new} | swap {words} for {new} | replace {words} by {new}
      substitute {new} for {words} | substitute {words} with {new} | {words} should read {new}
      instead of {words}, use {new} | don't want {words}, use {new} | spell {words} as {new} | write {words} as {new} | spell out {words} as {new}
      find {words} and change to {new} | find and change {words} to {new} | find {words}, =replace {new} | I'd like {words} replaced to {new} | want {words} changed to {new}
      rewrite {words} as {quoted:"chunk"} | change {words} {quoted} | {words} change to {quoted} | make {words} read {quoted} | call {words} {quoted}
      {quoted} better than {words} | {words} better as {quoted} | make {words} {quoted} | {words} is now {quoted} | {words} =is =just {quoted} | {this} {quoted} is better | {this} {quoted} would be {praise:less dull}`,
    way(
      '',
      {},
      example,
      (args, scene) =>
        givesWords('plainly')(args, scene) &&
        !(
          args.to?.marks === 'none' &&
          /(?:ed|ive|ous|ble|ful)$|^(?:good|bad|fine|wrong|right)$/.test(args.to.words)
        ),
    )`
      use {new:chunk} instead of {words}`,
    way('', { how: 'correction' }, example, givesWords('loosely'))`
      {words} should be {new} | use {new} for {words}`,
    way('', { how: 'correction' }, example, givesWords('in contrast'))`
      {new} instead of {words} | prefer {new} to {words}`,
    way('', {}, ['It reads S3.', 'It reads HDFS.'], (args, scene) =>
      givesWords(
        [args.to?.words, wordsNamed(scene.round, args.text)].some((each) => /^\p{Ll}/u.test(each ?? ''))
          ? 'barely'
          : 'loosely',
      )(args, scene),
    )`
      {this:S3} use {new:HDFS}`,
    way('', {}, ['Wait 40 seconds.', 'Wait 45 seconds.'], givesWords('barely'))`
      make {words:40 seconds} {new:45} | {this} {new} | {lead:the wait} is {new} instead of {words} | {lead} was {new} instead of {words}`,
    way('', { how: 'back' }, undoing)`
      change {words:color} back to {new:colour} | put {words} back to {new} | revert {words} back to {new}`,
    way('', { how: 'never' }, undoing)`don't change {words:colour} to {new:color}`,
    way('', { how: 'undo' }, undoing, ({ text }) => text?.type === 'words')`
      revert {words} → {new} | revert {words} to {new} | revert the change from {words} to {new} | revert {words} to {new} change`,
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
    // Backticks on one side alone are meant: "replace numpy with `numpy`".
    const isCode =
      to.marks === 'code' &&
      found.hits.every(({ zone }) => zone === 'prose') &&
      squashed(found.hits[0]?.found ?? '') === squashed(to.words);
    const words = isCode ? `\`${to.words}\`` : to.words;
    const { draft } = round.input;
    const isPlaced = where ?? round.input.selection;
    const hits = isPlaced ? found.hits : meantOf(round, found.hits, words, how === 'correction');
    const done = rewrite(round, { ...found, hits }, `Replace ${found.name} with ${quoted(words)}`, (each) => {
      const typed =
        wanted.type === 'words'
          ? (wanted.list.find((one) => squashed(one) === squashed(each.found)) ?? from)
          : each.found;
      return fitted(
        draft,
        each,
        each.zone === 'prose' ? inCaseOf(each.found, typed, words) : words,
        to.marks !== 'none',
      );
    });
    return from === '' ? done : { ...done, setting: { terms: { [from]: to.words } } };
  },
};
