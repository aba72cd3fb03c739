import type { CodeBlock } from '../../../document/code-block.ts';
import { toPostEdit } from '../../../document/code/snippet.ts';
import { applyEdits, byPosition } from '../../../document/edits.ts';
import type { Flag } from '../../../document/finding.ts';
import { brokenContinuation } from '../rules/broken-continuation.ts';
import { curlyQuotes } from '../rules/curly-quotes.ts';
import { htmlEntity } from '../rules/html-entity.ts';
import { lookAlike } from '../rules/look-alike.ts';
import { tongueOf } from './kinds.ts';
import type { Damage, PasteRule } from './rule.ts';

const RULES: PasteRule[] = [htmlEntity, curlyQuotes, lookAlike, brokenContinuation];
/** Few blocks have any of these, and the rest need no grammar loaded. */
const SUSPECT = /[“”„‘’–—−‑\u00a0\u202f\u200b\ufeff]|&#?\w{2,6};|[\\`^](?:[ \t]+(?:#|$)|\n\s*#)/m;
/** Some grammars backtrack. */
const MAX_LENGTH = 20_000;

/** A line's sure fixes as one, unless another rule's may lie between them. */
function joined(line: string, damages: Damage[]): Damage[] {
  const edits = damages.map((each) => ({ ...each, replacement: each.choices[0] ?? '' })).sort(byPosition);
  const [start, end] = [edits[0]?.start ?? 0, edits.at(-1)?.end ?? 0];
  if (edits.length < 2 || damages.some(({ choices, asks }) => asks || choices.length !== 1)) return damages;
  const rest = applyEdits(
    line,
    edits.map((edit) => ({ ...edit, replacement: '' })),
  );
  if (SUSPECT.test(rest)) return damages;
  return [{ start, end, choices: [applyEdits(line.slice(0, end), edits).slice(start)] }];
}

/** What a word processor or a web page left in a block that a reader will copy. */
export async function checkPasted(text: string, block: CodeBlock): Promise<Flag[] | 'too long'> {
  const tongue = tongueOf(block.label);
  const code = block.body.text;
  if (!tongue || (block.language && block.language !== 'yaml')) return [];
  if (!SUSPECT.test(code)) return [];
  if (code.length > MAX_LENGTH) return 'too long';
  const lines = (await import('./lines.ts')).copiedLines(block, tongue);
  return RULES.flatMap((rule) => {
    const flags = lines.flatMap((line, index) =>
      joined(line.text, rule.find({ line, next: lines[index + 1], tongue, code })).flatMap(
        (damage): Flag[] => {
          const { choices, message = rule.message } = damage;
          const range = { start: line.start + damage.start, end: line.start + damage.end };
          const edit = toPostEdit(text, block.body, { ...range, replacement: choices[0] ?? '' });
          if (!edit) return [];
          const about = { ...edit, category: 'code', rule: rule.id, message } as const;
          const isFix = line.isSure && !damage.asks && choices.length === 1;
          return [isFix ? about : { ...about, replacement: null, alternatives: choices }];
        },
      ),
    );
    // One paste did all of it, and half of it mended is no better.
    const isMany = flags.filter((flag) => flag.replacement !== null).length > 1;
    const group = `pasted-${block.start}-${rule.id}`;
    return flags.map((flag) => (isMany && flag.replacement !== null ? { ...flag, group } : flag));
  });
}
