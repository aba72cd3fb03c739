/**
 * The checks run in a process of their own, started through the `stet` command. So they get Node 24 whatever
 * builds the site, and neither a bundler nor a crash comes between the two. A request is one line of JSON.
 */
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { type Answer, jsonLine } from '../service/hosts/library-lines.ts';

type Ask = (request: object) => Promise<unknown>;

/** A site's dev server lives for days, and should not hold the checkers' memory meanwhile. */
const IDLE_MILLISECONDS = 60_000;

let current: Ask | undefined;

function start(): Ask {
  const launcher = fileURLToPath(new URL('stet.js', import.meta.url));
  const child = spawn(process.execPath, [launcher, 'library'], {
    env: { ...process.env, NODE_OPTIONS: '' },
    windowsHide: true,
  });
  const waiting = new Map<number, (answer: Answer) => void>();
  const handles = [child, ...([child.stdin, child.stdout, child.stderr] as Socket[])];
  let [nextId, complaint] = [0, ''];
  let idle: NodeJS.Timeout | undefined;

  function retire(): void {
    if (current === send) current = undefined;
    child.stdin.end();
  }

  /** With nothing to wait for, the caller's process is free to end, which ends this one's input. */
  function settle(answer: Answer): void {
    waiting.get(answer.id)?.(answer);
    waiting.delete(answer.id);
    if (waiting.size > 0) return;
    for (const handle of handles) handle.unref();
    idle = setTimeout(retire, IDLE_MILLISECONDS).unref();
  }

  function fail(reason: string): void {
    retire();
    for (const id of waiting.keys()) settle({ id, error: `Stet stopped before it answered: ${reason}` });
  }

  const send: Ask = (request) =>
    new Promise((resolve, reject) => {
      const line = jsonLine({ id: nextId, request });
      clearTimeout(idle);
      for (const handle of handles) handle.ref();
      waiting.set(nextId++, (answer) =>
        'error' in answer ? reject(new Error(answer.error)) : resolve(answer.report),
      );
      child.stdin.write(line);
    });

  createInterface({ input: child.stdout }).on('line', (line) => settle(JSON.parse(line) as Answer));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (complaint = (complaint + text).slice(-500)));
  child.stdin.on('error', () => undefined);
  child.on('error', (error) => fail(error.message));
  child.on('close', (code, signal) => fail(complaint.trim() || `it ended with ${signal ?? code}.`));
  return send;
}

export function ask<Report>(request: object): Promise<Report> {
  return (current ??= start())(request) as Promise<Report>;
}
