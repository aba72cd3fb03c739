/** The one gate. Whoever proposed a fix to words or code, it is made and looked at here before it may stand. */
import { carryHeadingLinks } from '../../document/anchors.ts';
import { Claims } from '../../document/edits.ts';
import { type Edit, type Flag, isFix, type Range } from '../../document/finding.ts';
import type { HouseStyle } from '../../document/house-style.ts';
import { ignoredRanges } from '../../document/ignored.ts';
import { asQuery, settle } from '../../document/merge.ts';
import type { Post } from '../../document/post.ts';
import { keepReferences } from '../../document/references.ts';
import { spellingIgnored } from '../../document/spelling-ignored.ts';
import { sideEffectOf } from '../../document/structure.ts';

const isOfWords = ({ category }: Flag): boolean => ['spelling', 'grammar', 'style'].includes(category);

function claimed(ranges: readonly Range[]): Claims<Range> {
  const claims = new Claims<Range>();
  for (const range of ranges) claims.claim(range);
  return claims;
}

function isSilenced(flag: Flag, text: string, style: HouseStyle): boolean {
  if ((style.rules[flag.rule] ?? style.rules[flag.category]) === false) return true;
  const original = text.slice(flag.start, flag.end).toLowerCase();
  if (flag.category === 'spelling' && style.words.some((word) => word === text.slice(flag.start, flag.end)))
    return true;
  return style.never.some((never) => never.rule === flag.rule && never.original.toLowerCase() === original);
}

/** Drops what the post or the house style has silenced. A group goes whole, or half a fix would be left. */
export function screen(post: Post, style: HouseStyle, flags: readonly Flag[]): Flag[] {
  if (flags.length === 0) return [];
  const ignored = claimed(ignoredRanges(post));
  const { ranges, words } = spellingIgnored(post.text);
  const isSpared = (flag: Flag): boolean =>
    isOfWords(flag) &&
    (words.has(post.text.slice(flag.start, flag.end).toLowerCase()) ||
      ranges.some(({ start, end }) => start <= flag.start && flag.end <= end));
  const dropped = flags.filter(
    (flag) => ignored.holder(flag) || isSpared(flag) || isSilenced(flag, post.text, style),
  );
  const units = new Set(dropped.map((flag) => flag.group ?? flag));
  return flags.filter((flag) => !units.has(flag.group ?? flag));
}

/**
 * Turns into queries the fixes that do more than they say: any that touches template syntax, and a fix to words that
 * changes markup or code, or leaves its sentence with a new fault.
 */
export function gate(post: Post, flags: readonly Flag[], leavesNewFault?: (fix: Edit) => boolean): Flag[] {
  const templates = claimed(post.templates);
  const isHarmful = (fixes: (Flag & Edit)[]): boolean =>
    fixes.some((fix) => templates.holder(fix)) ||
    (fixes.every(isOfWords) &&
      (sideEffectOf(post, fixes) !== null || fixes.some((fix) => leavesNewFault?.(fix))));
  const units = Map.groupBy(flags.filter(isFix), (fix): Flag | string => fix.group ?? fix);
  const refused = new Set([...units].flatMap(([unit, fixes]) => (isHarmful(fixes) ? [unit] : [])));
  return flags.map((flag) => (refused.has(flag.group ?? flag) ? asQuery(flag) : flag));
}

/** Links follow a heading only once it is settled which of the fixes to it stand. */
export function finishProse(
  post: Post,
  style: HouseStyle,
  flags: readonly Flag[],
  leavesNewFault: (fix: Edit) => boolean,
): Flag[] {
  const standing = settle(post.text, gate(post, screen(post, style, flags), leavesNewFault));
  return carryHeadingLinks(post, keepReferences(post, standing));
}
