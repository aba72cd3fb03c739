import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { code, markdown, notebook, printed } from '../document/notebook/notebook.ts';
import { stet } from './run-stet.ts';
import { scratch } from './scratch.ts';

const withCells = (words, source) => notebook(markdown(words), code(source, printed('recieve\n')));
const BEFORE = withCells('##Notes\n\nYou will recieve the "source" soon.', 'print "a"');

it('a search of a folder finds a notebook, and its findings point into the JSON', async () => {
  const cwd = scratch({ 'post.ipynb': BEFORE });
  const [{ findings }] = (await stet(['check', '.', '--format', 'json'], { cwd })).json().files;
  expect(findings.map(({ category }) => category)).toEqual(['render', 'spelling', 'code']);
  for (const { start, end, original } of findings) expect(BEFORE.slice(start, end)).toBe(original);
});

it('a save changes the fixes and the feedback in its cells, and neither keys nor outputs', async () => {
  const cwd = scratch({ 'post.ipynb': BEFORE });
  const { thread } = (await stet(['review', 'post.ipynb', '--format', 'json'], { cwd })).json();
  await stet(['resume', thread, '--feedback', 'replace "source" with "origin"', '--save'], { cwd });
  expect(readFileSync(join(cwd, 'post.ipynb'), 'utf8')).toBe(
    withCells('## Notes\n\nYou will receive the "origin" soon.', 'print("a")'),
  );
});
