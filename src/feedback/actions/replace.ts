import { distance } from 'fastest-levenshtein';
import type { Edit, Range } from '../../document/finding.ts';
import { type Action, type Example, type Way, way } from '../action.ts';
import { reject } from '../doing/decide.ts';
import { findText, type Hit, isIdleWord, stands, type Words, wordsNamed } from '../doing/hits.ts';
import { isSmall, overlapsAny, patternFor, squashed, stemsOf } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import type { Done, Round } from '../doing/round.ts';
import { findingsOn } from '../doing/select.ts';
import { quoted } from '../doing/wording.ts';
import { valueOf } from '../reading/numbers.ts';
import { speaksOfWriting } from '../reading/thesaurus.ts';
import { remove } from './remove.ts';

/** After "X should be", these are opinions, unless they look like another spelling of X. */
const OPINION =
  /(?:ed|er|ent|ant|al|ive|ous|ble|ic|y|ar|ful|se|ing)$|^(?:gone|fine|ok|here|there|left|kept|short|long|brief|first|last|next|fun|good|bad|wrong|right|true|simple|plain|one|out|in|up|shown|written|vague|clean|tight|enough|sure|it|this|that)$/;

/** After the first of some unquoted new words, these more likely open a remark: "change cheap to inexpensive as it sounds better". */
const CHATS_ON =
  /^(?:I|we|you|it|they|as|to|for|like|while|when|where|if|which|that|here|there|maybe)(?:'\w+)?$/;

function resembles(a: string, b: string): boolean {
  const [x, y] = [squashed(a), squashed(b)];
  return (
    (x.length > 2 && y.includes(x) && !b.includes(' ')) || distance(x, y) <= Math.max(x.length, y.length) / 3
  );
}

function saysMuch(words: string, apartFrom = ''): boolean {
  return stemsOf(words.replace(apartFrom, '')).length > 0;
}

/** Where in the draft a check has asked whether the words should be these. */
function doubtsFor(round: Round, words: string): Range[] {
  return round.input.findings
    .filter(({ category }) => category === 'grammar')
    .filter(({ replacement, alternatives }) =>
      [replacement, ...alternatives].some((each) => each?.toLowerCase() === words.toLowerCase()),
    )
    .map((finding) => round.map.toDraft(finding));
}

/**
 * Whether unquoted words are what is to be written, and no description of it: not "the port to 8080", "this to a
 * table" or "should be explained". The less plainly a phrase asks for a replacement, the more they must be like the old.
 */
function givesWords(asks: 'plainly' | 'loosely' | 'barely'): NonNullable<Way<object>['fits']> {
  return ({ text, to }, { round }) => {
    if (!to) return false;
    // "But not now" asks for no "but".
    const isSlight =
      isIdleWord(text) || (to.marks === 'none' && /^(?:but|so|and|just|only|maybe|yet)$/i.test(to.words));
    if (asks !== 'plainly' && isSlight) return asks === 'loosely' && doubtsFor(round, to.words).length > 0;
    if (to.marks !== 'none' || to.words === '') return true;
    const [old, { words }] = [wordsNamed(round, text), to];
    const isBare = text?.type === 'words' && text.marks === 'none';
    const hasArticle = isBare && text.hasArticle;
    const isName = (each: string): boolean => /^\p{Lu}/u.test(each);
    const isNumber = (each: string): boolean =>
      /^[$£€]?\d/.test(each) || valueOf(each.split(' ')[0] ?? '') !== null;
    const numbers = isNumber(old) && isNumber(words);
    // "Each pod opens" for "open": the rest of the new words stand around the old.
    const isInContext =
      words.includes(' ') &&
      [/\S+$/, /^\S+/]
        .map((word) => words.replace(word, () => old))
        .some((each) => saysMuch(each, old) && stands(round, each));
    if (asks === 'barely')
      return (
        (numbers && isInContext) ||
        squashed(old) === squashed(words) ||
        (numbers && !words.includes(' ')) ||
        ((numbers || (isName(old) && isName(words))) && resembles(old, words))
      );
    if (resembles(old, words) || isInContext) return true;
    // "pool_mode should be session" gives a value.
    if (asks === 'loosely' && /\w_\w/.test(old) && !words.includes('_')) return false;
    const fresh = words.split(' ').filter((word) => !old.includes(word));
    const isWordForWord = asks === 'plainly' && text?.type === 'words' && !hasArticle && !words.includes(' ');
    const describes =
      (isNumber(old) && !/\d/.test(words) && !isNumber(words) && old.split(' ').length < 3) ||
      (/^(?:British|American|UK|US)$/.test(words) && !isName(old)) ||
      (fresh.some((word) => speaksOfWriting(word, isWordForWord)) &&
        !(fresh.length > 1 && stands(round, words))) ||
      (/^an? /i.test(words) && !hasArticle && !/^(?:an?|the|our|this) /i.test(old)) ||
      (isBare && /^\d/.test(words) && !/\d/.test(old) && !numbers) ||
      (hasArticle && !numbers && (asks === 'loosely' || isName(words) !== isName(old))) ||
      fresh.slice(1).some((word) => CHATS_ON.test(word)) ||
      fresh.length > old.split(' ').length + 3 ||
      (text?.type === 'places' && (old.split(/\s+/).length > 3 || fresh.length > 3));
    if (describes || asks === 'plainly') return !describes;
    return (
      words.split(' ').every((word) => isName(word) || /^[\d$£€]/.test(word)) ||
      numbers ||
      (!words.includes(' ') && !OPINION.test(words))
    );
  };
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
      find {words} and change to {new} | find and change {words} to {new} | I'd like {words} replaced to {new} | want {words} changed to {new}
      rewrite {words} as {quoted:"chunk"} | change {words} {quoted} | {words} change to {quoted} | make {words} read {quoted} | call {words} {quoted}
      {quoted} better than {words} | {words} better as {quoted} | make {words} {quoted} | {this} {quoted} is better | {this} {quoted} would be {praise:less dull}`,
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
      {words} should be {new} | {new} instead of {words} | use {new} for {words} | prefer {new} to {words}`,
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
