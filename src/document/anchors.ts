import { applyEdits, byPosition, collide } from './edits.ts';
import { type Edit, type Flag, isFix, regroup } from './finding.ts';
import { parsePost } from './parse.ts';
import { type Post, rangeOf } from './post.ts';
import { addressesOf } from './syntax/addresses.ts';
import { rangeAt } from './syntax/ranges.ts';
import { SLUG_STYLES } from './syntax/slug-styles.ts';
import { sectionsOf, slugsOf, unescaped } from './syntax/slugs.ts';

type Fix = Flag & Edit;

/** The fixes inside each heading, by the heading's index. Of two that collide, the first counts. */
function fixesByHeading(
  headings: { start: number; end: number; index: number }[],
  flags: Flag[],
): Map<number, Fix[]> {
  const byHeading = new Map<number, Fix[]>();
  let last: Fix | undefined;
  for (const fix of flags.filter(isFix).sort(byPosition)) {
    const heading = rangeAt(headings, fix.start) ?? rangeAt(headings, fix.start - 1);
    if (!heading || fix.end > heading.end || (last && collide(last, fix))) continue;
    byHeading.set(heading.index, [...(byHeading.get(heading.index) ?? []), fix]);
    last = fix;
  }
  return byHeading;
}

/** The same flags, plus fixes to the links to each heading that they change, all under one `group`. */
export function carryHeadingLinks(post: Post, flags: Flag[]): Flag[] {
  const before = sectionsOf(post);
  const fixes = fixesByHeading(
    before.map(({ heading }, index) => ({ ...rangeOf(heading), index })),
    flags,
  );
  if (fixes.size === 0) return flags;
  const links = addressesOf(post).filter(({ url, templated }) => url.startsWith('#') && !templated);
  if (links.length === 0) return flags;
  const after = sectionsOf(parsePost(applyEdits(post.text, [...fixes.values()].flat()), post.flavour));
  if (after.length !== before.length) return flags;

  // The link itself shows which generator's ids the author relies on.
  const moves = new Map<string, { to: string; index: number }>();
  for (const style of [post.generator.slugs, ...SLUG_STYLES]) {
    const slugs = slugsOf(after, style);
    for (const [index, from] of slugsOf(before, style).entries())
      if (!moves.has(from)) moves.set(from, { to: slugs[index] ?? from, index });
  }

  const regrouped = new Map<Flag | string, string>();
  const carried = links.flatMap(({ start, end, url }): Flag[] => {
    const from = unescaped(url.slice(1));
    const move = moves.get(from);
    if (!move || move.to === from) return [];
    // A heading's number among its namesakes can change through a fix to an earlier one.
    const causes = fixes.get([...fixes.keys()].findLast((index) => index <= move.index) ?? -1) ?? [];
    const [cause] = causes;
    if (!cause) return [];
    const group = causes.find((fix) => fix.group)?.group ?? `heading:${cause.start}`;
    for (const fix of causes) regrouped.set(fix.group ?? fix, group);
    const message = 'The heading that this link leads to changes, so the link changes with it.';
    const { category, rule, source } = cause;
    const replacement = url.includes('%') ? encodeURIComponent(move.to) : move.to;
    return [
      { category, rule, ...(source && { source }), message, start: start + 1, end, replacement, group },
    ];
  });
  const kept = regroup(flags, regrouped);
  return [...kept, ...carried.filter((link) => !flags.some((flag) => isFix(flag) && collide(flag, link)))];
}
