import { applyEdits, byPosition, collide } from '../document/edits.ts';
import type { Edit } from '../document/finding.ts';
import { lineEndAt, withLineEnd } from '../document/lines.ts';
import { anchor, joined } from './anchor.ts';
import type { DropReason } from './dropped.ts';

/** What would close the block, or be run by the site's generator. */
const WAY_OUT = /^[ \t>]*(?:`{3}|~{3})|\{%|\{\{[<%]/gm;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Turns quotes and their replacements into edits of `code`. They stand or fall together. */
export function vetCodeEdits(
  code: string,
  proposals: { quote: string; replacement: string }[],
): Edit[] | DropReason {
  const lineEnd = lineEndAt(code);
  const edits: Edit[] = [];
  for (const { quote, replacement } of proposals) {
    const changes = anchor(code, withLineEnd(quote, lineEnd), withLineEnd(replacement, lineEnd));
    if (typeof changes === 'string') return changes;
    if (changes.some((change) => edits.some((other) => collide(change, other)))) return 'overlap';
    edits.push(...changes);
  }
  if (edits.some((edit) => /[^\P{Cc}\t\r\n]|[\p{Bidi_Control}\p{Surrogate}]/u.test(edit.replacement)))
    return 'structure';
  if (count(applyEdits(code, edits), WAY_OUT) !== count(code, WAY_OUT)) return 'structure';
  return joined(code, edits.toSorted(byPosition));
}
