import type { Range } from '../../document/finding.ts';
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
export function together(message: string, edits: (Range & { replacement: string })[]): Report[] {
  const group = edits.length > 1 ? String(edits[0]?.start) : undefined;
  return edits.map(({ start, end, replacement }) => ({ start, end, replacement, message, group }));
}
