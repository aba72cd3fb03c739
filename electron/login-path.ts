/** An app started from the macOS Finder has a bare PATH, on which the user's Python and R would not be found. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** A profile may print a greeting, or wait for input that never comes. */
export async function adoptLoginPath(): Promise<void> {
  // Started from a terminal, the app has that terminal's PATH, which may hold an active virtual environment.
  if (process.platform !== 'darwin' || process.env.TERM) return;
  try {
    const running = promisify(execFile)(process.env.SHELL || '/bin/zsh', ['-ilc', 'echo; /usr/bin/env'], {
      timeout: 5000,
      killSignal: 'SIGKILL',
    });
    running.child.stdin?.end();
    const path = /^PATH=(.+)$/m.exec((await running).stdout)?.[1];
    if (path) process.env.PATH = path;
  } catch {
    // The plan for a run names each interpreter that was not found, and Settings can give Python's path.
  }
}
