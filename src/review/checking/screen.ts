import { carryHeadingLinks } from '../../document/anchors.ts';
import { Claims } from '../../document/edits.ts';
import { type Flag, isFix, type Range } from '../../document/finding.ts';
import type { HouseStyle } from '../../document/house-style.ts';
import { ignoredRanges } from '../../document/ignored.ts';
import { asQuery, settle } from '../../document/merge.ts';
import type { Post } from '../../document/post.ts';
import { keepReferences } from '../../document/references.ts';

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
  const dropped = flags.filter((flag) => ignored.holder(flag) || isSilenced(flag, post.text, style));
  const units = new Set(dropped.map((flag) => flag.group ?? flag));
  return flags.filter((flag) => !units.has(flag.group ?? flag));
}

/** Whatever a check of words or code believes, template syntax is never changed. */
export function spareTemplates(post: Post, flags: readonly Flag[]): Flag[] {
  const templates = claimed(post.templates);
  const touching = flags.filter((flag) => isFix(flag) && templates.holder(flag));
  const units = new Set(touching.map((flag) => flag.group ?? flag));
  return flags.map((flag) => (units.has(flag.group ?? flag) ? asQuery(flag) : flag));
}

/** Links follow a heading only once it is settled which of the fixes to it stand. */
export function finishProse(post: Post, style: HouseStyle, flags: readonly Flag[]): Flag[] {
  const standing = settle(post.text, spareTemplates(post, screen(post, style, flags)));
  return carryHeadingLinks(post, keepReferences(post, standing));
}
