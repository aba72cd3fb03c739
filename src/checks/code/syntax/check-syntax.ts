import type { Cell, CodeBlock, Language } from '../../../document/code-block.ts';
import { bareCode } from '../../../document/code/bare.ts';
import { meantAsOld, meantToFail } from '../../../document/code/intent.ts';
import { lineOf } from '../../../document/code/snippet.ts';
import { applyEdits, byPosition, collide, DraftMap } from '../../../document/edits.ts';
import type { Edit, Flag } from '../../../document/finding.ts';
import type { FindFault, SyntaxFault } from '../parsers/parser.ts';
import type { BrokenCode, SyntaxRule } from '../rule.ts';
import { curlyQuotes } from '../rules/curly-quotes.ts';
import { ENTITY, htmlEntity } from '../rules/html-entity.ts';
import { jsonComma } from '../rules/json-comma.ts';
import { lookAlike } from '../rules/look-alike.ts';
import { missingColon } from '../rules/missing-colon.ts';
import { python2 } from '../rules/python-2.ts';
import { querySyntax, syntaxError } from '../rules/syntax-error.ts';
import { allowingExcerpts } from './excerpt.ts';
import { isSketch, readsAsLanguage } from './not-code.ts';

export const SYNTAX_RULES: SyntaxRule[] = [
  htmlEntity,
  curlyQuotes,
  lookAlike,
  python2,
  missingColon,
  jsonComma,
];

/** Each cure costs some parses of the whole cell, so a longer or more broken cell gets fewer. In characters. */
const CURE_BUDGET = 300_000;
const FAULT_COST = 100;
const MAX_CURES = 80;

/** Edits that mend one slip, with offsets into the cell. */
export interface Cure {
  rule: SyntaxRule;
  edits: Edit[];
}

function describe(code: string, language: Language, fault: SyntaxFault): BrokenCode {
  const at = Math.min(fault.offset, code.trimEnd().length);
  const lineStart = at === 0 ? 0 : code.lastIndexOf('\n', at - 1) + 1;
  return {
    language,
    code,
    bare: bareCode(code, language),
    fault,
    lineStart,
    lineEnd: `${code}\n`.indexOf('\n', at),
  };
}

/** `a &lt; b` parses, as `a & lt; b`, and is never meant. In JSX an entity is text. */
function entityFault(code: string, language: Language): SyntaxFault | null {
  if (language === 'yaml' || code.search(ENTITY) < 0 || /<\/|\/>/.test(code)) return null;
  const offset = bareCode(code, language).search(/(?<![/|])&(?:lt|gt|amp);/);
  return offset < 0 ? null : { offset, message: 'Unexpected HTML entity' };
}

/** Mends slip after slip, for as long as the parser gets further, and queries the fault that is left. */
export function checkSyntax(
  block: CodeBlock,
  cell: Cell,
  language: Language,
  parser: FindFault,
): { cures: Cure[]; query: Flag | null } {
  const original = cell.code.text;
  const lenient = allowingExcerpts(parser, language);
  const findFault: FindFault = (code) => lenient(code) ?? entityFault(code, language);
  const first = findFault(original);
  const nothing = { cures: [], query: null };
  if (!first) return nothing;
  const line = lineOf(original, first.offset);
  if (meantToFail(block, cell, line, ['SyntaxError', 'IndentationError', 'JSONDecodeError'])) return nothing;

  const cures: Cure[] = [];
  let broken: BrokenCode | null = describe(original, language, first);
  const attempt = (rule: SyntaxRule, now: BrokenCode): BrokenCode | null | undefined => {
    const edits = rule.mend(now);
    if (edits.length === 0 || (rule === jsonComma && isSketch(now))) return undefined;
    const made = cures.flatMap((cure) => cure.edits);
    const map = new DraftMap(made);
    const mapped = edits.map((edit) => ({ ...edit, ...map.toOriginal(edit) }));
    if (mapped.some((edit) => made.some((other) => collide(edit, other)))) return undefined;
    const code = applyEdits(now.code, edits);
    const fault = findFault(code);
    const changesCharacters = rule === htmlEntity || rule === curlyQuotes || rule === lookAlike;
    if (
      fault &&
      !changesCharacters &&
      fault.offset <= new DraftMap(edits).toDraft({ start: now.fault.offset, end: now.fault.offset + 1 }).end
    )
      return undefined;
    cures.push({ rule, edits: mapped });
    return fault && describe(code, language, fault);
  };
  for (
    let left = Math.min(MAX_CURES, CURE_BUDGET / (original.length + (first.count ?? 0) * FAULT_COST));
    broken && left >= 1;
    left--
  ) {
    const now: BrokenCode = broken;
    const count = cures.length;
    for (const rule of SYNTAX_RULES) {
      const next = attempt(rule, now);
      if (next === undefined) continue;
      broken = next;
      break;
    }
    if (cures.length === count) break;
  }
  if (cures.some(({ rule }) => rule.wasOnceRight) && meantAsOld(block, cell, line)) return nothing;
  if (!broken) return { cures, query: null };

  const map = new DraftMap(cures.flatMap((cure) => cure.edits));
  const faultLine = map.toOriginal({ start: broken.lineStart, end: broken.lineStart }).start;
  const kept = readsAsLanguage(broken)
    ? cures.filter(({ edits }) => edits.every(({ end }) => end < faultLine))
    : [];
  const found = querySyntax(broken, lenient);
  if (!found) return { cures: kept, query: null };
  const range = map.toOriginal(found);
  const isMended = kept.some(({ edits }) => edits.some((edit) => collide(edit, range)));
  return {
    cures: kept,
    query: {
      ...found,
      ...range,
      alternatives: isMended ? [] : found.alternatives,
      category: 'code',
      rule: syntaxError.id,
      replacement: null,
    },
  };
}

/** One fix for all the cures that share a stretch of a line. Edits with other things between them are grouped. */
export function flagsOfCures(code: string, cures: Cure[], others: Flag[]): Flag[] {
  const clusters: Cure[][] = [];
  const span = (some: Cure[]): { start: number; end: number } => {
    const edits = some.flatMap((cure) => cure.edits);
    return {
      start: Math.min(...edits.map(({ start }) => start)),
      end: Math.max(...edits.map(({ end }) => end)),
    };
  };
  for (const cure of cures.toSorted((a, b) => byPosition(span([a]), span([b])))) {
    const last = clusters.at(-1);
    if (last && span([cure]).start <= span(last).end) last.push(cure);
    else clusters.push([cure]);
  }
  return clusters.flatMap((cluster): Flag[] => {
    const range = span(cluster);
    const edits = cluster.flatMap((cure) => cure.edits);
    const about = {
      category: 'code' as const,
      rule: cluster[0]?.rule.id ?? syntaxError.id,
      message: [...new Set(cluster.map(({ rule }) => rule.message))].join(' '),
    };
    if (code.slice(range.start, range.end).includes('\n') || others.some((other) => collide(other, range))) {
      return edits.map((edit) => ({ ...about, ...edit, group: `syntax-${range.start}` }));
    }
    const mended = applyEdits(code, edits);
    return [
      { ...about, ...range, replacement: mended.slice(range.start, range.end + mended.length - code.length) },
    ];
  });
}
