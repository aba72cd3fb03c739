import { Worker } from 'node:worker_threads';
import { afterEach, expect, it, vi } from 'vitest';
import { FIXED, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const { service } = await blog.host();
afterEach(() => vi.restoreAllMocks());

/** Ends the real worker whenever it is handed the job, until the spy is restored. */
function crashOn(job) {
  const { postMessage } = Worker.prototype;
  return vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(function (request) {
    if (request.job === job) void this.terminate();
    else postMessage.call(this, request);
  });
}

it.each([
  ['checkTextAgain', 'validateText', 'The words were not checked', 'code'],
  ['checkCode', 'validateCode', 'The code was not checked', 'spelling'],
  ['checkPage', 'checkHtml', 'The page was not checked', 'spelling'],
])(
  'a worker that dies in %s is reported, costs no other finding, and is retried',
  async (job, step, note, kept) => {
    const crashes = crashOn(job);
    const view = await review(service, blog.write(), { noCache: true });
    crashes.mockRestore();
    expect(view).toMatchObject({ status: 'paused', failures: [expect.stringContaining(note)] });
    expect(view.notes.join()).toContain('crashed');
    expect(view.steps.find(({ name }) => name === step).state).toBe('failed');
    expect(view.findings.map(({ category }) => category)).toContain(kept);
    expect(await service.retry({ thread: view.thread })).toMatchObject({ failures: [], draft: FIXED });
  },
);

it.each(['extractText', 'extractCode'])('a worker that dies in %s costs nothing', async (job) => {
  crashOn(job);
  expect(await review(service, blog.write(), { noCache: true })).toMatchObject({
    failures: [],
    draft: FIXED,
  });
});

it('a worker that dies while it parses for the other costs none of the words', async () => {
  crashOn('layGroundwork');
  const { findings, failures } = await review(service, blog.write(), { noCache: true });
  expect(findings.map(({ category }) => category)).toContain('spelling');
  expect(failures.join()).not.toContain('words');
});

it.each([
  ['checkText', 'The words were not checked'],
  ['checkCode', 'The code was not checked'],
])(
  'a worker of the app that dies in %s, begun early for an edit, is reported and retried',
  async (job, note) => {
    const { service: app } = await blog.host({ interactive: true });
    const { thread } = await review(app, blog.write());
    const to = FIXED.replace('one batch', 'a batch');
    const crashes = crashOn(job);
    expect(await app.editDraft({ thread, from: FIXED, to })).toMatchObject({
      status: 'paused',
      failures: [expect.stringContaining(note)],
    });
    crashes.mockRestore();
    expect(await app.retry({ thread })).toMatchObject({ failures: [], draft: to });
  },
);
