import { chmodSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { parsePullAddress } from '../../src/web/github/address.ts';
import { scratchBlog } from '../review/blog.ts';
import { startFakeGitHub, TOKEN } from '../web/github/fake-github.ts';

const blog = scratchBlog();
const NEW = '# Notes\n\nWe recieve one batch.\n\n##Results\n';
const OLD = `An old mistaek.\n${'\nA line.\n'.repeat(6)}`;
let service, github, vault;

beforeAll(async () => {
  const tokenVault = { load: async () => null, store: async (tokens) => ((vault = tokens), true) };
  ({ service } = await blog.host({ tokenVault }));
});

beforeEach(async () => {
  github = await startFakeGitHub({
    'posts/new.md': { head: NEW },
    'posts/old.md': { base: OLD, head: `${OLD}\nThe logs are seperate.\n` },
    'posts/gone.md': { base: 'Gone.\n' },
    'site.css': { head: 'p {}\n' },
  });
  // No test may reach the user's own `gh` or token.
  vi.stubEnv('PATH', blog.root).stubEnv('GH_ENTERPRISE_TOKEN', '').stubEnv('GH_TOKEN', '');
  vi.stubEnv('GH_HOST', github.host).stubEnv('GITHUB_TOKEN', TOKEN);
});

afterEach(() => {
  github.close();
  vi.unstubAllEnvs();
  expect(github.breaches).toEqual([]);
});

async function open() {
  const { threads } = await service.openPullRequest({ address: `${github.address}/files#diff-1` });
  return Promise.all(threads.map(({ thread }) => service.proceed({ thread })));
}

async function send(thread) {
  return service.sendReview({ thread, seal: (await service.outgoingReview({ thread })).seal });
}

const posts = () => github.seen.filter((request) => request.startsWith('POST'));
const json = (response, status, message, headers = {}) =>
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify({ message }));

it('opens the changed posts with their comments, from every page, and keeps their threads', async () => {
  for (let file = 0; file < 120; file++)
    github.files = { [`img/${file}.txt`]: { head: `${file}` }, ...github.files };
  for (let other = 0; other < 110; other++) github.comment({ path: 'site.css', line: 1, body: 'Elsewhere.' });
  const { id } = github.comment({ path: 'posts/new.md', line: 3, body: 'Which batch?' });
  github.comment({
    path: 'posts/new.md',
    line: 3,
    body: 'The first.',
    in_reply_to_id: id,
    user: { login: 'bo' },
  });
  github.comment({ path: 'posts/new.md', body: 'An outdated one.' });
  const views = await open();
  expect(views).toMatchObject([{ name: 'posts/new.md', original: NEW }, { name: 'posts/old.md' }]);
  expect(views[0].comments).toMatchObject([
    { end: 0, text: 'An outdated one.' },
    {
      quote: 'We recieve one batch.',
      author: 'ann',
      text: 'Which batch?',
      replies: [{ author: 'bo', text: 'The first.' }],
    },
  ]);
  expect(await open()).toMatchObject(views.map(({ thread, comments }) => ({ thread, comments })));
  expect((await service.outgoingReview({ thread: views[0].thread })).replies).toEqual([]);
  expect(posts()).toEqual([]);
});

it('sends what was shown, once, and later only what is new', async () => {
  const { id } = github.comment({ path: 'posts/new.md', line: 3, body: 'Which batch?' });
  const [{ thread, draft, comments }] = await open();
  await service.reply({ thread, id: comments[0].id, text: 'Say which.' });
  const unseen = await service.outgoingReview({ thread });
  await service.comment({ thread, text: 'A better title?', on: 'Notes' });
  await expect(service.sendReview({ thread, seal: unseen.seal })).rejects.toThrow(
    'changed since it was shown',
  );

  const { seal, review } = await service.outgoingReview({ thread });
  expect(await Promise.all([1, 2].map(() => service.sendReview({ thread, seal })))).toEqual(
    expect.arrayContaining([true, false]),
  );
  expect(posts()).toEqual(['POST /pulls/7/reviews', `POST /pulls/7/comments/${id}/replies`]);
  expect(review.commit_id).toBe(github.head());
  expect(github.withSuggestions('posts/new.md')).toBe(draft);
  expect(github.withSuggestions('posts/old.md')).toBe(`${OLD}\nThe logs are separate.\n`);
  expect(github.reviews[0].body).toContain('-An old mistaek.\n+An old mistake.');

  expect((await open())[0].comments.map(({ text, replies }) => [text, replies.length])).toEqual([
    ['A better title?', 0],
    ['Which batch?', 1],
  ]);
  await service.comment({ thread, text: 'One more.', on: 'batch' });
  expect(await service.outgoingReview({ thread })).toMatchObject({
    review: { body: expect.not.stringContaining('mistaek'), comments: [{ line: 3 }] },
    replies: [],
  });
});

it('posts once even if GitHub’s answer was lost', async () => {
  const [{ thread }] = await open();
  github.intercept = (request, response, proceed) =>
    request.startsWith('POST') && (proceed(), response.destroy());
  await expect(send(thread)).rejects.toThrow('could not be reached');
  expect([await send(thread), github.reviews.length]).toEqual([false, 1]);
});

it('sends nothing to a head that has moved, and keeps the threads of posts that did not change', async () => {
  const [first, second] = await open();
  const { seal } = await service.outgoingReview({ thread: first.thread });
  github.files['posts/new.md'].head = `Intro.\n\n${NEW}`;
  await expect(service.sendReview({ thread: first.thread, seal })).rejects.toThrow('has new commits');
  expect(posts()).toEqual([]);
  const again = await open();
  expect(again.map(({ thread }) => thread)).toEqual([expect.not.stringMatching(first.thread), second.thread]);
  await send(second.thread);
  expect(github.withSuggestions('posts/new.md')).toBe(again[0].draft);
});

it('reads again if the head moves while it is being opened', async () => {
  github.intercept = (request) =>
    void (request.endsWith('/comments') && (github.files['posts/new.md'].head = 'Pushed.\n'));
  expect((await open())[0].original).toBe('Pushed.\n');
});

it('waits out a short rate limit, and reports a long one', async () => {
  let refusals = 1;
  github.intercept = (_, response) =>
    refusals-- > 0 &&
    json(response, 403, 'You have exceeded a secondary rate limit.', { 'retry-after': '1' });
  expect(await open()).toHaveLength(2);
  const reset = String(Math.round(Date.now() / 1000) + 1770);
  github.intercept = (_, response) =>
    json(response, 403, 'API rate limit exceeded.', {
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': reset,
    });
  await expect(open()).rejects.toThrow('at its rate limit: try again in 30 minutes');
});

it('gives the environment’s token only to its own host, and takes one from gh or the key store', async () => {
  vi.stubEnv('GH_HOST', '').stubEnv('GITHUB_SERVER_URL', '');
  await expect(open()).rejects.toThrow('If it is private, Stet needs a token.');
  const gh = blog.write(
    `#!/bin/sh\n[ "$3$GITHUB_TOKEN" = --hostname=${github.host} ] && echo ${TOKEN}\n`,
    'bin/gh',
  );
  chmodSync(gh, 0o755);
  vi.stubEnv('PATH', dirname(gh));
  expect(await open()).toHaveLength(2);
  await service.setGitHubToken({ address: github.address, token: 'wrong' });
  expect(JSON.parse(vault)).toEqual({ [github.host]: 'wrong' });
  await expect(open()).rejects.toThrow('refused the token');
  await service.setGitHubToken({ address: github.address, token: null });
  expect([vault, (await open()).length]).toEqual([null, 2]);
});

it('follows no next page to another server', async () => {
  const other = await startFakeGitHub({});
  github.intercept = (request, response) =>
    request.endsWith('/files') &&
    response
      .writeHead(200, { 'content-type': 'application/json', link: `<http://${other.host}/next>; rel="next"` })
      .end('[]');
  await expect(open().finally(other.close)).rejects.toThrow('another server');
  expect(other.seen).toEqual([]);
});

it('knows each kind of GitHub by its address', () => {
  const apis = ['github.com', 'http://www.github.com', 'https://acme.ghe.com', 'http://git.acme.test'].map(
    (site) => parsePullAddress(`${site}/a/b/pull/1`).api,
  );
  expect(apis).toEqual([
    'https://api.github.com',
    'https://api.github.com',
    'https://api.acme.ghe.com',
    'https://git.acme.test/api/v3',
  ]);
  expect(() => parsePullAddress('https://github.com/a/b/issues/1')).toThrow(
    'not the address of a pull request',
  );
});
