/** Runs the built command as a user would. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');

export interface Start {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  /** Node, its flags and the launcher. */
  command?: string[];
}

export const LAUNCHER = join(ROOT, 'dist', 'stet.js');

/** No test sees the user's own store, key, display or colours. */
const CLEARED = [
  'OPENAI_API_KEY',
  'OPENAI_BASE_URL',
  'DISPLAY',
  'WAYLAND_DISPLAY',
  'STET_BROWSER',
  'FORCE_COLOR',
  'NO_COLOR',
  'GITHUB_WORKSPACE',
];

export function startStet(args: string[], { cwd, env, command = [process.execPath, LAUNCHER] }: Start) {
  if (!existsSync(LAUNCHER)) throw new Error('These tests run the built command: run "npm run build" first.');
  const cleared = Object.fromEntries(CLEARED.map((name) => [name, undefined]));
  const child = spawn(command[0]!, [...command.slice(1), ...args], {
    cwd,
    env: { ...process.env, ...cleared, STET_HOME: join(cwd, '.home'), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const chunks: Buffer[] = [];
  const seen = { stdout: () => Buffer.concat(chunks).toString(), stderr: '' };
  child.stdout.on('data', (chunk) => chunks.push(chunk));
  child.stderr.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({
    code: code as number | null,
    bytes: Buffer.concat(chunks),
    stdout: seen.stdout(),
    stderr: seen.stderr,
    json: () => JSON.parse(seen.stdout()),
  }));
  return { child, seen, ended };
}

export function stet(args: string[], start: Start) {
  return startStet(args, start).ended;
}

/** Starts a command that serves the app, and waits for its address. It is stopped when the test ends. */
export async function serveStet(args: string[], start: Start) {
  const run = startStet(args, start);
  onTestFinished(async () => void (run.child.kill(), await run.ended));
  await vi.waitUntil(() => run.seen.stdout().includes('\n') || run.child.exitCode !== null, {
    timeout: 60_000,
  });
  expect(run.seen.stdout(), run.seen.stderr).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\w{32,}\n$/);
  return { ...run, address: run.seen.stdout().trim() };
}
