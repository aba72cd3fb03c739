import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cp, writeFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CellReport, CellRun, Limits, SessionCell, SessionResult, Stop } from '../document/code/run.ts';
import { StetError } from '../document/stet-error.ts';
import type { Blog } from './blog.ts';
import { environmentFor, systemEnvironment } from './environment.ts';
import type { Interpreter, RunnerFiles } from './interpreter.ts';
import { WARDEN_EXIT } from './limits.ts';
import { cellReport } from './protocol.ts';
import { removeTree } from './remove-tree.ts';
import type { Sandbox } from './sandbox.ts';
import { makeScratch } from './scratch.ts';
import type { Orders } from './warden.entry.ts';

export interface Setting {
  interpreter: Interpreter;
  sandbox: Sandbox | null;
  blog: Blog | null;
  files: RunnerFiles;
  limits: Limits;
  signal: AbortSignal;
}

const START_SECONDS = 60;
const KEPT_OF_A_STOPPED_CELL = 4000;
/** Room for the report, which shares the stream with the output. */
const REPORT_BYTES = 300_000;

function parseReport(line: string): CellReport | null {
  try {
    return cellReport.parse(JSON.parse(line));
  } catch {
    return null;
  }
}

function watch(setting: Setting, orders: Orders, mark: string, count: number): Promise<SessionResult> {
  const { files, limits, signal, interpreter } = setting;
  // Detached, so that whatever kills Stet's process group or job leaves the warden to clear up.
  const warden = spawn(files.node, [files.warden, JSON.stringify(orders)], {
    cwd: tmpdir(),
    env: { ...systemEnvironment(), ELECTRON_RUN_AS_NODE: '1' },
    detached: true,
    windowsHide: true,
  });
  const done: { report: CellReport; stdout: string }[] = [];
  let [pending, errors, errorsBefore, ready] = ['', '', 0, false];
  let stop: Stop | null = null;
  let ending = false;
  const end = (why: Stop | null): void => {
    if (!ending) stop = why;
    ending = true;
    warden.stdin.destroy();
  };
  const abort = (): void => end(null);
  let timer = setTimeout(end, START_SECONDS * 1000, 'time');
  signal.addEventListener('abort', abort);
  warden.stdin.on('error', () => undefined);

  warden.stdout.setEncoding('utf8').on('data', (chunk: string) => {
    if (ending) return;
    pending += chunk;
    for (let at; !ending && (at = pending.indexOf(mark)) >= 0 && pending.includes('\n', at);) {
      const lineEnd = pending.indexOf('\n', at);
      const report = ready ? parseReport(pending.slice(at + mark.length, lineEnd)) : null;
      if (ready && (!report || at > limits.outputBytes)) return end(report ? 'output' : 'crash');
      if (report) done.push({ report, stdout: pending.slice(0, at) });
      [pending, errorsBefore, ready] = [pending.slice(lineEnd + 1), errors.length, true];
      clearTimeout(timer);
      timer = setTimeout(end, limits.seconds * 1000, 'time');
      if (done.length === count) end(null);
    }
    if (pending.length > limits.outputBytes + REPORT_BYTES) end('output');
  });
  warden.stderr.setEncoding('utf8').on('data', (chunk: string) => {
    if (errors.length - errorsBefore > limits.outputBytes) end('output');
    else errors += chunk;
  });

  return new Promise((resolve, reject) => {
    warden.on('error', reject);
    // A process that escaped the warden could hold the pipes open for ever.
    warden.on('exit', () =>
      setTimeout(() => [warden.stdout, warden.stderr].forEach((stream) => stream.destroy()), 1000).unref(),
    );
    warden.on('close', (code) => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      const tidy = (text = ''): string => text.replaceAll('\r\n', '\n');
      const [atStart, ...stderrs] = errors.split(mark);
      if (!ready) {
        const why = atStart?.trim().split('\n').slice(-3).join(' ').slice(0, 300) || 'it gave no answer';
        return reject(new StetError(`${interpreter.description} did not start: ${why}`));
      }
      const runs = done.map(({ report, stdout }, index): CellRun => ({
        ...report,
        stdout: tidy(stdout),
        stderr: tidy(stderrs[index]),
        stop: null,
      }));
      if (runs.length < count) {
        stop ??= code === WARDEN_EXIT.memory ? 'memory' : code === WARDEN_EXIT.disk ? 'disk' : 'crash';
        const [stdout = '', stderr = ''] = [pending.split(mark)[0], stderrs[runs.length]].map((text) =>
          tidy(text?.slice(0, KEPT_OF_A_STOPPED_CELL)),
        );
        runs.push({ error: null, warnings: [], stdout, stderr, stop });
      }
      resolve({ runs, hadStrays: code === WARDEN_EXIT.strays });
    });
  });
}

/** Runs cells in one fresh interpreter and scratch folder. When it resolves, nothing of either is left. */
export async function runSession(setting: Setting, cells: SessionCell[]): Promise<SessionResult> {
  const { interpreter, sandbox, blog, limits, signal } = setting;
  signal.throwIfAborted();
  const allCode = cells.map(({ code }) => code).join('\n');
  const { folder, cwd, readable } = await makeScratch(
    blog,
    allCode,
    interpreter.linked ?? [],
    sandbox !== null,
  );
  try {
    for (const { id, code, echo } of cells) {
      const name = `${String(id).padStart(6, '0')}.${echo ? 'echo' : 'plain'}`;
      await writeFile(join(folder, 'cells', name), `${interpreter.prepare?.(code) ?? code}\n`);
    }
    for (const name of interpreter.caches ?? []) {
      await cp(join(homedir(), name), join(folder, 'home', name)).catch(() => undefined);
    }
    const mark = `stet-${randomUUID()}`;
    const prefix =
      sandbox?.prefix({ readable: [...interpreter.readable, ...readable], scratch: folder, cwd }) ?? [];
    const orders: Orders = {
      command: [...prefix, ...interpreter.command, join(folder, 'cells'), mark],
      cwd,
      env: environmentFor(interpreter, folder),
      scratch: folder,
      memoryBytes: limits.memoryMegabytes * 2 ** 20,
      diskBytes: limits.diskMegabytes * 2 ** 20,
    };
    signal.throwIfAborted();
    return await watch(setting, orders, mark, cells.length).finally(() => signal.throwIfAborted());
  } finally {
    try {
      removeTree(folder);
    } catch {
      // What is left lies in the system's temporary folder.
    }
  }
}
