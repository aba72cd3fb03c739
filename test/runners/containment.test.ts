import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runnerFiles } from '../../src/review/checking/code-run.ts';
import { findNode } from '../../src/runners/find-node.ts';
import { LIMITS } from '../../src/runners/limits.ts';
import { familyOf, parseProcessRows } from '../../src/runners/process-table.ts';
import { findSandbox } from '../../src/runners/sandbox.ts';
import { runSession } from '../../src/runners/session.ts';
import { fence } from '../checks/code/check.ts';
import { folderWith, lacksPython, lacksSandbox, run, siteAt } from '../checks/run/run.ts';

const js = (code: string) => fence('js', code);
const noSandbox = await lacksSandbox();
const soon = { timeout: 60_000, interval: 200 };

afterEach(() => vi.unstubAllEnvs());

describe('limits', () => {
  it.each([
    ['an endless loop', 'while (true) {}', { seconds: 4 }, 'still running after 4 seconds'],
    ['a flood of output', 'for (;;) console.log("x".repeat(999));', {}, 'more than 1 MB of output'],
    ['a flood of errors', 'for (;;) console.error("x".repeat(999));', {}, 'more than 1 MB of output'],
    [
      'a memory hog',
      'const held = Buffer.alloc(600e6, 1);\nwhile (held) {}',
      { memoryMegabytes: 400 },
      'more than 400 MB of memory',
    ],
    [
      'a disk hog',
      'require("fs").writeFileSync("big", Buffer.alloc(3e6));\nwhile (true) {}',
      { diskMegabytes: 1 },
      'more than 1 MB of files',
    ],
    ['a crash', 'process.kill(process.pid, "SIGKILL");', {}, 'ended the interpreter'],
  ])('stops %s, says so, and still runs the next block', async (_, code, limits, message) => {
    const { flags, blocks } = await run(js('const kept = 7;') + js(code) + js('console.log(kept);'), {
      limits,
    });
    expect(flags).toMatchObject([{ rule: 'code/stopped', message: expect.stringContaining(message) }]);
    expect(blocks[2]).toMatchObject({ outcome: 'passed', output: '7\n' });
  });
});

describe.skipIf(process.platform === 'win32').each([
  ['in the sandbox', true],
  ['with no sandbox', false],
])('processes %s', (_, sandboxed) => {
  const test = it.skipIf(sandboxed && noSandbox);
  const isRunning = (tag: string) =>
    execFileSync('ps', ['-axww', '-o', 'args='], { encoding: 'utf8', maxBuffer: 1e8 }).includes(tag);
  /** A child in a session of its own, which would end by itself after two minutes. */
  const stray = (tag: string) =>
    `require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120000)', '${tag}'], { detached: true, stdio: 'ignore' }).unref();`;
  const start = async (code: string, signal = new AbortController().signal) => {
    const files = runnerFiles();
    const setting = {
      interpreter: await findNode(files, null),
      sandbox: sandboxed ? await findSandbox(null) : null,
      blog: null,
      files,
      limits: LIMITS,
      signal,
    };
    return runSession(setting, [{ id: 0, code, echo: false }]);
  };

  test('ends a child that the code left behind', async () => {
    const tag = randomUUID();
    expect((await start(stray(tag))).hadStrays).toBe(true);
    expect(isRunning(tag)).toBe(false);
    expect((await start('1')).hadStrays).toBe(false);
  });

  test('ends the whole tree on Stop', async () => {
    const [tag, stop] = [randomUUID(), new AbortController()];
    const running = start(`${stray(tag)} while (true) {}`, stop.signal);
    await expect.poll(() => isRunning(tag), soon).toBe(true);
    stop.abort(new Error('stopped'));
    await expect(running).rejects.toThrow('stopped');
    expect(isRunning(tag)).toBe(false);
  });

  test('ends the whole tree, and clears its scratch folder, when Stet is killed outright', async () => {
    const [tag, temporary] = [randomUUID(), folderWith()];
    const source = (path: string) =>
      JSON.stringify(pathToFileURL(join(import.meta.dirname, '../../src', path)).href);
    const script = `
      const files = ${JSON.stringify(runnerFiles())};
      const interpreter = await (await import(${source('runners/find-node.ts')})).findNode(files, null);
      const sandbox = ${sandboxed} ? await (await import(${source('runners/sandbox.ts')})).findSandbox(null) : null;
      const setting = { interpreter, sandbox, blog: null, files, limits: ${JSON.stringify(LIMITS)}, signal: new AbortController().signal };
      await (await import(${source('runners/session.ts')})).runSession(setting, [{ id: 0, code: process.env.CODE, echo: false }]);`;
    const env = { ...process.env, TMPDIR: temporary, CODE: `${stray(tag)} while (true) {}` };
    const stet = spawn(process.execPath, ['--input-type=module', '-e', script], { env, stdio: 'ignore' });
    onTestFinished(() => void stet.kill('SIGKILL'));
    await expect.poll(() => isRunning(tag), soon).toBe(true);
    stet.kill('SIGKILL');
    await expect.poll(() => isRunning(tag) || isRunning(temporary), soon).toBe(false);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('keeps the API key and every other variable from the code', async () => {
    vi.stubEnv('OPENAI_API_KEY', 'made-up-key');
    vi.stubEnv('ANY_OTHER_NAME', 'made-up-too');
    const [cell] = (await start('console.log(JSON.stringify(process.env))')).runs;
    expect(cell?.stdout).toContain('"HOME"');
    expect(cell?.stdout).not.toContain('made-up');
  });
});

it('says in a note that a child process was stopped', async () => {
  const { notes } = await run(
    js(
      "require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'], { stdio: 'ignore' }).unref();",
    ),
  );
  expect(notes).toContain('The JavaScript code left a child process running, which Stet stopped.');
});

describe.skipIf(noSandbox)('the sandbox', () => {
  it.for([
    ['Python', undefined],
    ['Pyodide, even through Node', 'pyodide'],
  ])('keeps %s from the user’s files and from a server on this machine', async ([, python], { skip }) => {
    skip(!python && lacksPython());
    const elsewhere = folderWith({ 'diary.txt': 'dear diary' });
    const root = folderWith({ 'data.csv': 'as it was', '.env': 'hidden words' });
    symlinkSync(join(elsewhere, 'diary.txt'), join(root, 'link.txt'));
    let requests = 0;
    const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const node = 'import js; fs = js.process.getBuiltinModule("fs"); ';
    const read = (path: string) =>
      python
        ? `${node}print(fs.readFileSync(${JSON.stringify(path)}, "utf8"))`
        : `print(open(${JSON.stringify(path)}).read())`;
    const write = (path: string) =>
      python
        ? `${node}fs.writeFileSync(${JSON.stringify(path)}, "new")`
        : `open(${JSON.stringify(path)}, "w").write("new")`;
    const tries = [
      read('data.csv'),
      ...['data.csv', join(root, 'data.csv'), join(elsewhere, 'new.txt')].map(write),
      ...[join(elsewhere, 'diary.txt'), 'link.txt', '.env', join(root, '.env')].map(read),
      python
        ? `import js; await js.fetch("${url}")`
        : `import urllib.request; urllib.request.urlopen("${url}")`,
    ];
    const { blocks } = await run(tries.map((code) => fence('python', code)).join(''), {
      python,
      site: siteAt(root),
    });
    expect(blocks.map((block) => block.output).join('')).toBe('as it was\n');
    expect(blocks[1]?.outcome).toBe('passed');
    expect(blocks.at(-1)).toMatchObject({ outcome: 'cannot-run', detail: 'It needs the network.' });
    expect(readFileSync(join(root, 'data.csv'), 'utf8')).toBe('as it was');
    expect(existsSync(join(elsewhere, 'new.txt'))).toBe(false);
    expect(await (await fetch(url)).text()).toBe('1');
  });
});

describe('reading the process tables of other systems', () => {
  it('reads the rows of macOS’s ps', () => {
    const rows = parseProcessRows('  501     1   501  2048 Mon Jan  5 09:03:07 2026     Python\n');
    expect(rows).toEqual([
      {
        pid: 501,
        parent: 1,
        group: 501,
        bytes: 2 ** 21,
        started: new Date(2026, 0, 5, 9, 3, 7).getTime(),
        name: 'Python',
      },
    ]);
  });

  it('does not take an older process for a child on Windows, where pids are used again', () => {
    const table = parseProcessRows(
      '10 4 0 1 500 python.exe\r\n11 10 0 1 600 child.exe\r\n12 10 0 1 100 older.exe\r\n',
    );
    expect(familyOf(table, 10, 10, []).map((row) => row.name)).toEqual(['python.exe', 'child.exe']);
  });
});
