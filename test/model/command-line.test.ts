import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { startStet } from '../cli/run-stet.ts';
import { FIXED, POST, scratchBlog } from '../review/blog.ts';
import { hang, passagesIn, scripted } from './fake-server.ts';
import { KEY, longPost, serve } from './set-up.ts';

const blog = scratchBlog();
const works = scripted({ prose: [{ quote: 'shows that', replacement: 'shows', kind: 'clarity' }] });

function run(args: string[], env: NodeJS.ProcessEnv = {}) {
  return startStet([...args, '--format', 'json'], { cwd: blog.root, env: { OPENAI_API_KEY: KEY, ...env } });
}

describe('the command line with a model', () => {
  it('turns nothing on for a key and an address in the environment', async () => {
    const server = await serve();
    const { code } = await run(['check', blog.write()], { OPENAI_BASE_URL: server.baseUrl }).ended;
    expect([code, server.requests]).toEqual([1, []]);
  });

  it('reports the offline findings and exits 2 when the key is refused, and prints no key', async () => {
    const server = await serve();
    const env = { OPENAI_API_KEY: 'wrong-key-0123456789', OPENAI_LOG: 'debug' };
    const ended = await run(
      ['check', blog.write(), '--model', 'small-model', '--base-url', server.baseUrl],
      env,
    ).ended;
    expect(ended.code).toBe(2);
    const [{ findings, notes }] = ended.json().files;
    expect(findings).toContainEqual(expect.objectContaining({ original: 'recieve' }));
    expect(notes).toContainEqual(expect.stringMatching(/small-model.*refused the key/));
    expect(ended.stdout + ended.stderr).not.toContain(env.OPENAI_API_KEY);
  });

  it('does not pay again for finished chunks after it was killed', async () => {
    const server = await serve((request) => (request.index < 2 ? works(request) : hang));
    const post = longPost(30_000, undefined, `${POST}\n`);
    const env = { STET_HOME: join(blog.root, 'killed') };
    const first = run(
      ['review', blog.write(post), '--model', 'small-model', '--base-url', server.baseUrl],
      env,
    );
    // A local server gets one chunk at a time, and the next only when the last is stored.
    await vi.waitFor(() => expect(server.requests).toHaveLength(3), 100_000);
    first.child.kill('SIGKILL');
    await first.ended;

    server.behaviour = works;
    const [{ thread }] = (await run(['threads'], env).ended).json().threads;
    const { status, draft } = (await run(['resume', thread], env).ended).json();
    expect(status).toBe('paused');
    expect(draft.startsWith(FIXED)).toBe(true);
    expect(draft).not.toContain('shows that');
    const answered = server.requests
      .filter(({ abandoned }) => !abandoned)
      .flatMap(passagesIn)
      .map(({ text }) => text);
    expect(answered).toHaveLength(new Set(answered).size);
  });
});
