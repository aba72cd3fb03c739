import { expect } from 'vitest';
import type { ThreadView } from '../../src/service/contract.ts';

/** Each fault here is found by another worker, wasm file or word list, so a missing one shows. */
export const PROOF_POST = [
  '# Notes',
  '##First steps',
  'You will recieve the results tomorrow.',
  '```python\nprint(6 * 7)\n```',
  '```js\nconsole.log(6 * 8);\n```',
  '```python\nprint "hello"\n```',
  '```r\nmean(c(1, 2)\n```',
  '```json\n{ "a": 1, }\n```\n',
].join('\n\n');

export function expectEveryCheckToHaveRun(view: Pick<ThreadView, 'findings' | 'failures' | 'draft'>): void {
  expect(view.failures).toEqual([]);
  expect(view.draft).toContain('## First steps\n\nYou will receive');
  const code = view.findings.filter(({ category }) => category === 'code');
  expect([...new Set(code.map(({ line }) => line))]).toEqual([16, 20, 24]);
}

export function expectCodeToHaveRun({ blocks }: Pick<ThreadView, 'blocks'>): void {
  expect(blocks.slice(0, 2)).toMatchObject([
    { outcome: 'passed', output: expect.stringContaining('42') },
    { outcome: 'passed', output: expect.stringContaining('48') },
  ]);
}
