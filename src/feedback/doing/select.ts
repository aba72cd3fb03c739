/** Finds the findings that a target names. */
import { type Range, isFix, type ThreadFinding } from '../../document/finding.ts';
import { CODE } from '../reading/kinds.ts';
import { mayStand } from './hits.ts';
import { occurrences, overlapsAny, patternFor, stemsOf } from './occurrences.ts';
import { NotFound, pick, Slip } from './outline.ts';
import type { Round } from './round.ts';
import type { Place } from '../reading/places.ts';
import type { Selector, Target } from '../reading/target.ts';
import { quoted } from './wording.ts';

export function rangesOf(round: Round, places: Place[]): Range[] {
  return places.flatMap((place) => round.original.find(place));
}

/** The findings on some words as the author wrote them, and those whose fix brings the words in. */
export function findingsOn(round: Round, words: string): { old: ThreadFinding[]; fresh: ThreadFinding[] } {
  const { findings, original } = round.input;
  if (words.trim() === '' || !mayStand(round, words)) return { old: [], fresh: [] };
  const pattern = patternFor(words, 'source');
  const isOn = overlapsAny(occurrences(original, pattern));
  const bringsIn = ({ start, end, replacement }: ThreadFinding): boolean => {
    if (replacement === null) return false;
    const before = original.slice(Math.max(0, start - words.length - 1), start);
    const around = before + replacement + original.slice(end, end + words.length + 1);
    return overlapsAny(occurrences(around, pattern))({
      start: before.length,
      end: before.length + replacement.length,
    });
  };
  const isPlainWord = /^[\p{L}\p{M}]+$/u.test(words);
  // To a search for whole words, "it" stands in "it's".
  const isPartOfWord = (finding: ThreadFinding): boolean =>
    isPlainWord && /['’]/.test(finding.original) && finding.original.search(patternFor(words)) < 0;
  const isBeside = ({ start, end }: Range): boolean => start === end && isOn({ start: start - 1, end });
  return {
    old: findings.filter((finding) => (isOn(finding) || isBeside(finding)) && !isPartOfWord(finding)),
    fresh: findings.filter(bringsIn),
  };
}

function named(round: Round, { text, quoted: isQuoted }: Selector['words'][number]): ThreadFinding[] {
  const { findings } = round.input;
  const exact = findings.filter(
    ({ id, rule }) => id === text || rule === text || (text.includes('-') && rule.endsWith(`/${text}`)),
  );
  if (exact.length > 0) return exact;
  const { old, fresh } = findingsOn(round, text);
  if (old.length + fresh.length > 0) return old.length > 0 ? old : fresh;
  const stems = stemsOf(text);
  const byRule = findings.filter(
    ({ rule }) => stems.length > 0 && stems.every((stem) => stemsOf(rule).includes(stem)),
  );
  if (byRule.length > 0) return byRule;
  throw new NotFound(
    isQuoted
      ? `I found no change to ${quoted(text)}.`
      : `I could not tell which changes ${quoted(text)} means.`,
  );
}

function referredTo(round: Round, selector: Selector): ThreadFinding[] {
  const { findings, selection } = round.input;
  if (selector.refers === 'rest') {
    const spoken = new Set(round.withLinked(round.named.flatMap((each) => each.findings)));
    return findings.filter((finding) =>
      round.named.length > 0 ? !spoken.has(finding) : finding.status === 'proposed',
    );
  }
  if (selector.refers === null || selection) return findings;
  const last = round.named.at(-1)?.findings;
  if (last) return last;
  if (selector.all || findings.length === 1) return findings;
  throw new NotFound('Which changes do you mean? Name a kind, a line or a word, or select the passage.');
}

function select(round: Round, selector: Selector, within: Range | undefined): ThreadFinding[] {
  const { kinds, places, words, noun, status, nth } = selector;
  let found = referredTo(round, selector);
  const keep = (holds: (finding: ThreadFinding) => boolean): void => void (found = found.filter(holds));
  if (kinds.length > 0) {
    // "The code" is all that stands in the blocks, comments too; "the code fixes" are a category.
    const inCode = overlapsAny(kinds.includes(CODE) && noun === null ? round.original.parts('block') : []);
    // In "the model's spelling fixes" and "the heading spacing", each word narrows the other.
    keep((finding) => kinds.every((kind) => kind.holds(finding) || (kind === CODE && inCode(finding))));
  }
  const ranges = places.length > 0 ? rangesOf(round, places) : within && [within];
  if (ranges) keep(overlapsAny(ranges));
  if (places.some((place) => place.type === 'part' && place.part === 'comment'))
    keep(({ category }) => category !== 'code');
  for (const word of words) {
    // In "the broken image warnings", the first word says only that something is wrong.
    if (!word.quoted && /^(?:broken|missing|dead)$/i.test(word.text) && kinds.length + places.length > 0)
      continue;
    const matching = new Set(named(round, word));
    keep((finding) => matching.has(finding));
  }
  if (status) keep((finding) => round.statusOf(finding) === status);
  if (noun === 'queries') keep((finding) => !isFix(finding));
  // A query changes nothing, so it is meant only where it is singled out.
  else if (noun === 'fixes' && selector.single && !found.some(isFix))
    keep(({ alternatives }) => alternatives.length > 0);
  else if (noun === 'fixes' || (noun === null && words.length === 0 && selector.refers !== 'back'))
    keep(isFix);
  const picked = pick(found, nth);
  if (picked.length < nth.length && (nth.length === 1 || picked.length === 0)) {
    throw new Slip(
      `I could not find that one: there ${found.length === 1 ? 'is only 1' : `are ${found.length}`} to choose from.`,
    );
  }
  return picked;
}

/** A selection limits every selector that names no place of its own. Throws `NotFound`. */
export function selectAll(
  round: Round,
  { any, except }: Target,
): { found: ThreadFinding[]; spared: ThreadFinding[] } {
  const { selection } = round.input;
  const spared = new Set(round.withLinked(except.flatMap((selector) => select(round, selector, undefined))));
  const found = new Set(any.flatMap((selector) => select(round, selector, selection)));
  // In "the grammar fixes but not the one on line 4", that one is a grammar fix.
  const among = [...spared].filter((finding) => found.has(finding));
  return {
    found: [...found].filter((finding) => !spared.has(finding)),
    spared: among.length > 0 ? among : [...spared],
  };
}
