import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { FIXED, POST, scratchBlog } from '../review/blog.ts';
import { stet, TRIPWIRE } from './command.ts';

const blog = scratchBlog();
const path = blog.write();
const home = join(blog.root, 'home');
const read = () => readFileSync(path, 'utf8');
const WITHOUT_CODE = FIXED.replace('(radius):', '(radius)');
/** Of every hundred kills, 45 fall in a review, 30 in feedback and 25 in a save. */
const HUNDREDS = Number(process.env.STET_KILLS ?? 100) / 100;
let thread;

/** Puts the post and the data folder back as they were at a snapshot. Its cache keeps each run short. */
function reset(snapshot) {
  rmSync(home, { recursive: true, force: true });
  cpSync(join(blog.root, snapshot), home, { recursive: true });
  writeFileSync(path, POST);
}

beforeAll(async () => {
  await stet(home, ['check', path]);
  cpSync(home, join(blog.root, 'empty'), { recursive: true });
  ({ thread } = (await stet(home, ['review', path])).json);
  cpSync(home, join(blog.root, 'paused'), { recursive: true });
});

/**
 * Kills the command at a seeded choice of its writes, and at every step that touches the post. Once each write
 * has had its turn, the command that takes the thread up again is killed too, at a write of its own.
 */
async function killAtPoints(snapshot, args, share, afterwards) {
  const count = Math.ceil(share * HUNDREDS);
  const log = join(blog.root, 'points.json');
  const nodeArgs = ['--require', TRIPWIRE];
  reset(snapshot);
  expect((await stet(home, args, { nodeArgs, env: { TRIP_LOG: log } })).code).toBe(0);
  const points = JSON.parse(readFileSync(log, 'utf8'));
  const numbers = points.map((_, index) => index + 1);
  const length = Math.min(count, numbers.length);
  const [drawn] = fc.sample(fc.shuffledSubarray(numbers, { minLength: length, maxLength: length }), {
    seed: 8,
    numRuns: 1,
  });
  const isVital = (number) => /^file|checkpoints/.test(points[number - 1]);
  const chosen = new Set([...drawn, ...numbers.filter(isVital)]);
  const point = fc.noBias(fc.constantFrom(...numbers));
  const pairs = fc.sample(fc.tuple(point, point), { seed: 8, numRuns: count });
  const killAt = async (command, number) =>
    (await stet(home, command, { nodeArgs, env: { TRIP_AT: `${number}` } })).signal === 'SIGKILL';
  let kills = 0;
  for (const [number, again] of [...Array.from(chosen, (each) => [each]), ...pairs]) {
    if (again && kills >= count) break;
    reset(snapshot);
    const where = `killed before ${number} (${points[number - 1]}), and again before ${again}`;
    expect(await killAt(args, number), where).toBe(true);
    kills++;
    const [left] = again ? (await stet(home, ['threads'])).json.threads : [];
    if (left && (await killAt(['resume', left.thread], again))) kills++;
    await afterwards(where);
    expect(readdirSync(dirname(path)), where).toEqual(['post.md']);
  }
  expect(kills).toBeGreaterThanOrEqual(count);
}

it('resumes a review that was killed at any step', async () => {
  let resumed = 0;
  await killAtPoints('empty', ['review', path], 45, async (where) => {
    expect(read(), where).toBe(POST);
    const { threads } = (await stet(home, ['threads'])).json;
    // Killed before the thread was made, there is no review to lose.
    if (threads.length === 0) return;
    expect((await stet(home, ['resume', threads[0].thread])).json, where).toMatchObject({
      status: 'paused',
      draft: FIXED,
    });
    resumed++;
  });
  expect(resumed).toBeGreaterThan(30);
});

it('applies feedback wholly or not at all when killed', async () => {
  const drafts = new Set();
  await killAtPoints(
    'paused',
    ['resume', thread, '--feedback', 'revert the code changes'],
    30,
    async (where) => {
      const { json } = await stet(home, ['resume', thread]);
      expect([json.status, read()], where).toEqual(['paused', POST]);
      drafts.add(json.draft);
    },
  );
  expect(drafts).toEqual(new Set([FIXED, WITHOUT_CODE]));
});

it('leaves the post wholly old or wholly new when a save is killed, and then saves', async () => {
  const contents = new Set();
  await killAtPoints('paused', ['resume', thread, '--save'], 25, async (where) => {
    contents.add(read());
    const { json, code } = await stet(home, ['resume', thread, '--save']);
    expect([code, json.status, read()], where).toEqual([0, 'saved', FIXED]);
  });
  expect(contents).toEqual(new Set([POST, FIXED]));
});
