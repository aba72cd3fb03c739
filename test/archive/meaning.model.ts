import { expect, it } from 'vitest';
import { stet } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';
import { POSTS } from './posts.ts';

it.each([
  ['database performance', 'Why the query was slow'],
  ['bicycle puncture repair', 'Mending a flat tyre'],
])('finds %j, though no post has those words', async (query, title) => {
  const { results, notes } = (
    await stet(['search', query, '.', '--format', 'json'], { cwd: scratch(POSTS) })
  ).json();
  expect(results).toMatchObject([{ title }]);
  expect(notes).toEqual([]);
});
