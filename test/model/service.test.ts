/** The model and feedback through the real service, graph, workers and SQLite. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import type { ReviewService } from '../../src/service/contract.ts';
import { FIXED, POST, review, scratchBlog } from '../review/blog.ts';
import { type Behaviour, completion, hang, httpError, passagesIn, scripted } from './fake-server.ts';
import { KEY, longPost, serve } from './set-up.ts';

const blog = scratchBlog();
let service: ReviewService;

beforeAll(async () => {
  ({ service } = await blog.host({ interactive: true }));
  await service.setKey({ key: KEY });
});

const BATCH = {
  quote: 'per step',
  replacement: 'for each step',
  kind: 'clarity',
  reason: 'Plainer.',
} as const;
const SHOWS = { quote: 'shows that', replacement: 'shows', kind: 'clarity' } as const;

async function start(post: string, behaviour: Behaviour) {
  const server = await serve(behaviour);
  const path = blog.write(post);
  // Results are cached by model, and a port may come round again.
  const options = { model: `model-${path.match(/(\d+).post\.md$/)![1]}`, baseUrl: server.baseUrl };
  return { server, path, options };
}

async function reviewed(post: string, behaviour: Behaviour) {
  const started = await start(post, behaviour);
  const view = await review(service, started.path, started.options);
  return { ...started, view, thread: view.thread };
}

describe('a review with a model', () => {
  it('adds its fixes to the offline ones, counts the tokens, and pays once', async () => {
    const twin = { quote: 'recieve', replacement: 'receive' };
    const { view, thread, server } = await reviewed(
      POST,
      scripted({ prose: [BATCH, twin, { quote: 'logs', replacement: '`logs`' }] }),
    );
    expect(view.draft).toBe(FIXED.replace('per step', 'for each step'));
    expect(view.findings.filter(({ source }) => source === 'model')).toMatchObject([
      { original: 'per', message: 'Plainer.', category: 'style' },
    ]);
    expect(view.notes).toContainEqual(expect.stringMatching(/^Dropped 1 edit from model-/));
    expect(view.tokens).toEqual({ input: 100, output: 20, requests: 1 });
    expect(await service.checkAgain({ thread })).toMatchObject({ draft: view.draft, tokens: view.tokens });
    expect(server.requests).toHaveLength(1);
    expect((await review(service, blog.write(), {})).tokens.requests).toBe(0);
  });

  it('sends one request for a paragraph that was edited on disk', async () => {
    const post = longPost(13_000);
    const { thread, server, path } = await reviewed(post, scripted());
    expect(server.requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(2 * post.length);
    const paid = server.requests.length;
    blog.write(post.replace('Part 9 shows', 'Part 9 proves'), path.slice(blog.root.length));
    await service.checkAgain({ thread });
    expect(server.requests.slice(paid).map(passagesIn)).toEqual([
      [{ id: 1, text: expect.stringContaining('proves') }],
    ]);
  });

  it('sends one request for a paragraph that was edited by hand', async () => {
    const { thread, server, view } = await reviewed(longPost(13_000), scripted());
    const paid = server.requests.length;
    await service.editDraft({ thread, from: view.draft, to: view.draft.replace('9 shows', '9 proves') });
    expect(server.requests.slice(paid).map(passagesIn)).toEqual([
      [{ id: 1, text: expect.stringContaining('proves') }],
    ]);
  });

  it('sends nothing of a stretch that the post tells Stet to ignore', async () => {
    const post = 'Public words here.\n\n<!-- stet off -->\n\nPrivate words here.\n\n<!-- stet on -->\n';
    const { server } = await reviewed(post, scripted());
    expect(server.requests.map(({ input }) => input)).toEqual(['1: Public words here.']);
  });

  it('keeps the offline findings after a fault, and retries only what failed', async () => {
    const works = scripted({ prose: [SHOWS] });
    const { view, thread, server, options } = await reviewed(
      longPost(13_000, undefined, `${POST}\n`),
      (request) => (request.index === 1 ? completion({ refusal: 'No.' }) : works(request)),
    );
    expect(view).toMatchObject({
      status: 'paused',
      failures: [expect.stringMatching(`${options.model} did not read \\d+ of .*refused`)],
    });
    expect(view.notes).toContain(view.failures[0]);
    expect(view.draft.slice(0, FIXED.length)).toBe(FIXED);
    expect(view.draft).toContain('shows that');
    const paid = server.requests.length;
    const retried = await service.retry({ thread });
    expect(server.requests.slice(paid).map(passagesIn)).toEqual([passagesIn(server.requests[1])]);
    expect(retried.failures).toEqual([]);
    expect(retried.draft).not.toContain('shows that');
  });

  it('shows findings as they arrive, hangs up on Stop, and goes on without paying again', async () => {
    const works = scripted({ prose: [SHOWS] });
    const { server, path, options } = await start(longPost(13_000), (request) =>
      request.index === 0 ? works(request) : hang,
    );
    const [{ thread }] = (await service.open({ paths: [path], options })).threads;
    await vi.waitFor(async () => {
      const { status, findings } = await service.thread({ thread });
      expect([status, findings.some(({ source }) => source === 'model'), server.requests.length > 1]).toEqual(
        ['running', true, true],
      );
    }, 60_000);
    expect((await service.stop({ thread })).status).toBe('stopped');
    await vi.waitFor(
      () => expect(server.requests.slice(1).every(({ abandoned }) => abandoned)).toBe(true),
      10_000,
    );
    server.behaviour = works;
    expect((await service.proceed({ thread })).draft).not.toContain('shows that');
    expect(server.requests.filter(({ input }) => input.includes('Part 1 shows'))).toHaveLength(1);
  });

  it('sends nothing until it is turned on in the settings', async ({ onTestFinished }) => {
    const server = await serve();
    const model = {
      enabled: false,
      preset: 'other',
      baseUrl: server.baseUrl,
      name: 'from-settings',
    } as const;
    onTestFinished(async () => void (await service.updateSettings({ model })));
    await service.updateSettings({ model });
    const { thread } = await review(service, blog.write(), undefined);
    await service.feedback({ thread, text: 'make it sing' });
    expect(server.requests).toEqual([]);
    await service.updateSettings({ model: { ...model, enabled: true } });
    expect((await service.checkAgain({ thread })).tokens.requests).toBe(1);
  });

  it('leaves the key in no view, export or file, though the server echoes it', async () => {
    const { view, thread, server } = await reviewed(POST, () => httpError(400, { message: `Bad: ${KEY}` }));
    server.behaviour = scripted({
      prose: [{ ...BATCH, reason: KEY }],
      feedback: { question: `Is it ${KEY}?` },
    });
    await service.retry({ thread });
    const later = await service.feedback({ thread, text: 'make it sing' });
    expect(JSON.stringify([view, later]).match(/\[key\]/g)!.length).toBeGreaterThanOrEqual(3);
    const texts = [
      JSON.stringify([view, later, await service.settings(), await service.history({ thread })]),
    ];
    for (const as of ['markdown', 'html', 'patch', 'report', 'record'] as const) {
      texts.push(atob((await service.exportThread({ thread, as })).base64));
    }
    for (const file of readdirSync(join(blog.root, 'home'), { recursive: true, withFileTypes: true })) {
      if (file.isFile()) texts.push(readFileSync(join(file.parentPath, file.name), 'latin1'));
    }
    expect(texts.length).toBeGreaterThan(7);
    expect(texts.filter((text) => text.includes(KEY))).toEqual([]);
  });
});

describe('feedback through the service', () => {
  it('goes from plain words and a free request to the saved bytes', async () => {
    const edits = [{ quote: 'We receive one batch', replacement: 'You get one batch' }];
    const { thread, path } = await reviewed(POST.replaceAll('\n', '\r\n'), scripted({ feedback: { edits } }));
    await service.feedback({ thread, text: 'Modify the code changes part and revert' });
    await service.feedback({ thread, text: 'replace logs with records' });
    const view = await service.feedback({ thread, text: 'looks good, but make the intro less formal' });
    expect(view).toMatchObject({ status: 'paused', pausedAt: 'review' });
    expect(readFileSync(path, 'utf8')).toBe(POST.replaceAll('\n', '\r\n'));
    expect((await service.feedback({ thread, text: 'All good.' })).status).toBe('saved');
    const expected = FIXED.replace('We receive', 'You get')
      .replace('logs', 'records')
      .replace('(radius):', '(radius)');
    expect(readFileSync(path, 'utf8')).toBe(expected.replaceAll('\n', '\r\n'));
  });

  it("can undo the model's edit, and take it back by name", async () => {
    const edits = [{ quote: 'We receive one batch', replacement: 'You get one batch' }];
    const { thread } = await reviewed(POST, scripted({ feedback: { edits } }));
    await service.feedback({ thread, text: 'make the intro less formal' });
    expect((await service.feedback({ thread, text: 'undo' })).draft).toBe(FIXED);
    await service.feedback({ thread, text: 'redo' });
    expect((await service.feedback({ thread, text: "revert the model's changes" })).draft).not.toContain(
      'You get',
    );
  });

  it('is dropped by Stop, which leaves the thread at the review', async () => {
    const { thread, server } = await reviewed(POST, (request) =>
      request.job === 'prose' ? scripted()(request) : hang,
    );
    const asking = service.feedback({ thread, text: 'make it sing' });
    await vi.waitFor(() => expect(server.requests).toHaveLength(2), 60_000);
    expect(await service.stop({ thread })).toMatchObject({ pausedAt: 'review', draft: FIXED });
    await asking;
    await vi.waitFor(() => expect(server.requests[1].abandoned).toBe(true), 10_000);
  });

  it('carries the links to a heading along when words in it are replaced', async () => {
    const { thread } = await review(
      service,
      blog.write('# Notes\n\nSee [below](#the-cat).\n\n## The cat\n\nIt sat.\n'),
      undefined,
    );
    const { draft } = await service.feedback({ thread, text: 'replace cat with dog' });
    expect(draft).toBe('# Notes\n\nSee [below](#the-dog).\n\n## The dog\n\nIt sat.\n');
  });
});

describe('a repair by the model', () => {
  const post = '# Sums\n\n```js\nconst sizes = [1, 2];\nconsole.log(sizes.total());\n```\n';
  const wrong = { quote: 'total()', replacement: 'sum()' };

  it('is verified only once it has run, and the model hears of each attempt', async () => {
    const repairs = [wrong, { quote: 'total()', replacement: 'reduce((a, b) => a + b)' }];
    const { thread, server } = await reviewed(post, scripted({ repairs }));
    expect(server.requests.map(({ job }) => job)).toEqual(['prose']);
    const view = await service.runCode({ thread, consent: 'once' });
    expect(view.draft).toBe(post.replace('total()', 'reduce((a, b) => a + b)'));
    expect(new Set(view.findings.map(({ source }) => source))).toEqual(new Set(['verified']));
    const last = JSON.parse(server.requests.at(-1)!.input);
    expect(last).toMatchObject({
      versions: expect.stringMatching(/\d/),
      attempts: [{ error: expect.stringContaining('sum') }],
    });
  });

  it('is tried three times at most, and then leaves the code as it was', async () => {
    const repairs = ['sum', 'add', 'count', 'tally'].map((name) => ({ quote: 'total', replacement: name }));
    const { thread, server } = await reviewed(post, scripted({ repairs }));
    expect(await service.runCode({ thread, consent: 'once' })).toMatchObject({
      draft: post,
      findings: [{ replacement: null }],
    });
    expect(server.requests.filter(({ job }) => job === 'repair')).toHaveLength(3);
  });

  it('that cannot be had leaves the failure in place, with a note and a retry', async () => {
    const { thread, server } = await reviewed(post, scripted());
    server.behaviour = () => httpError(429, { type: 'insufficient_quota' });
    const view = await service.runCode({ thread, consent: 'once' });
    expect(view).toMatchObject({
      findings: [{ category: 'code' }],
      failures: [expect.stringMatching(/model-\d+.*no quota/)],
    });
    server.behaviour = scripted({ repairs: [{ quote: 'total()', replacement: 'length' }] });
    expect(await service.retry({ thread })).toMatchObject({
      failures: [],
      draft: post.replace('total()', 'length'),
    });
  });
});
