/** What a check after a hand edit does, and what it is spared. */
import { Worker } from 'node:worker_threads';
import { afterEach, expect, it, vi } from 'vitest';
import { FIXED, review, scratchBlog } from './blog.ts';

const blog = scratchBlog();
const { service } = await blog.host({ interactive: true });
afterEach(() => vi.restoreAllMocks());

async function edit(from, to) {
  const { thread } = await review(service, blog.write());
  const sent = vi.spyOn(Worker.prototype, 'postMessage');
  const view = await service.editDraft({ thread, from: FIXED, to: FIXED.replace(from, to) });
  return { view, jobs: sent.mock.calls.map(([{ job }]) => job) };
}

it('asks for each check once, though it begins them before the graph does', async () => {
  const { view, jobs } = await edit('the data.', 'the data. They are kept for a week.');
  expect(view).toMatchObject({ pausedAt: 'review', failures: [] });
  expect(jobs).toEqual(['checkText', 'checkCode', 'checkPage', 'checkPage']);
});

it('checks the page as it is after the new fixes, and not as it was guessed', async () => {
  const off = '<!-- stet off -->\n\n';
  const post = `See [this](#how-we-receive-it).\n\n${off}## How we recieve it\n\nIt works.\n`;
  const { thread, draft, findings } = await review(service, blog.write(post));
  expect(findings.map(({ rule }) => rule)).toEqual(['link/broken-anchor']);
  const view = await service.editDraft({ thread, from: draft, to: draft.replace(off, '') });
  expect(view.findings.map(({ rule }) => rule)).toEqual(['you/hand-edit', 'spelling/misspelling']);
  expect(view.draft).toBe(post.replace(off, '').replace('recieve', 'receive'));
});

it('goes from the review straight to the validators, with a checkpoint at each step', async () => {
  const { view } = await edit('one batch', 'a batch');
  const history = await service.history({ thread: view.thread });
  expect(history.slice(-4).map(({ label }) => label)).toEqual([
    'Before validating text and code',
    'Before gathering the fixes',
    'Before checking the page',
    'After your edit',
  ]);
});

it('keeps the other slips of a hand edit in sight when one is mended by a pick', async () => {
  const { view } = await edit('the data.', 'the data.\n\nWe recieve the the feedback.');
  const { thread } = view;
  const pickFirstQuery = ({ findings }) => {
    const { id, alternatives } = findings.find(({ replacement }) => replacement === null);
    return service.choose({ thread, id, replacement: alternatives[0] });
  };
  const { draft, findings } = await pickFirstQuery(await pickFirstQuery(view));
  expect(draft).toBe(FIXED.replace('the data.', 'the data.\n\nWe receive the feedback.'));
  expect(findings.filter(({ replacement }) => replacement === null)).toEqual([]);
});
