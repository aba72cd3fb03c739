import { type Flag, isFix, type Range, regroup } from './finding.ts';
import { type Post, rangeOf } from './post.ts';
import { rangeAt } from './syntax/ranges.ts';
import { walk } from './syntax/walk.ts';

/** A link whose words are also its label, with the edit that would write the label out. */
interface Reference extends Range {
  labelAt: number;
  label: string;
}

function selfLabelled({ tree, text }: Post): Reference[] {
  const references: Reference[] = [];
  walk(tree, (node) => {
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return true;
    if (node.referenceType === 'full') return true;
    const { start, end } = rangeOf(node);
    const isCollapsed = node.referenceType === 'collapsed';
    const words = text.slice(text.indexOf('[', start) + 1, isCollapsed ? end - 3 : end - 1);
    const label = words.replace(/[ \t]*[\r\n][\s>]*/g, ' ');
    references.push({
      start,
      end,
      ...(isCollapsed ? { labelAt: end - 1, label } : { labelAt: end, label: `[${label}]` }),
    });
    return false;
  });
  return references;
}

/** In `[the gide]` the words find the link's definition, so a fix to them comes with the old words as a label. */
export function keepReferences(post: Post, flags: Flag[]): Flag[] {
  const fixes = flags.filter(isFix);
  const references = fixes.length === 0 ? [] : selfLabelled(post);
  const inside = Map.groupBy(fixes, ({ start }) => {
    const reference = rangeAt(references, start);
    return reference && start > reference.start ? reference : undefined;
  });
  const regrouped = new Map<Flag | string, string>();
  const labels = [...inside].flatMap(([reference, causes]): Flag[] => {
    const [cause] = causes;
    if (!reference || !cause) return [];
    const group = cause.group ?? `reference:${reference.start}`;
    for (const fix of causes) regrouped.set(fix.group ?? fix, group);
    const { category, rule, source } = cause;
    const message = 'This link finds its address by its words, so the old words stay as its label.';
    const { labelAt, label } = reference;
    return [{ category, rule, source, message, start: labelAt, end: labelAt, replacement: label, group }];
  });
  const kept = regroup(flags, regrouped);
  return [...kept, ...labels];
}
