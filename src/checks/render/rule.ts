import { applyEdits, byPosition } from '../../document/edits.ts';
import type { Edit, Range } from '../../document/finding.ts';
import type { RuleInfo } from '../../document/rule.ts';
import type { Page } from './page.ts';

/** With a replacement it is a fix, and without one a query. */
export interface Report extends Range {
  message: string;
  replacement?: string;
  alternatives?: string[];
  group?: string;
}

export interface RenderRule extends RuleInfo {
  id: `${'render' | 'link'}/${string}`;
  check(page: Page): Report[] | Promise<Report[]>;
}

export function defineRule(rule: RenderRule): RenderRule {
  return rule;
}

/** Small edits that make one fix. The words between them stay free for a spelling fix. */
export function together(message: string, edits: Edit[]): Report[] {
  const group = edits.length > 1 ? String(edits[0]?.start) : undefined;
  return edits.map(({ start, end, replacement }) => ({ start, end, replacement, message, group }));
}

/** The same edits as one query, for a change that may not be what the author meant. */
export function offered(page: Page, message: string, edits: Edit[]): Report[] {
  const sorted = edits.toSorted(byPosition);
  const [start, end] = [sorted[0]?.start, sorted.at(-1)?.end];
  if (start === undefined || end === undefined) return [];
  const moved = sorted.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return [{ start, end, message, alternatives: [applyEdits(page.source({ start, end }), moved)] }];
}
