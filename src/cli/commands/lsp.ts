import { fork } from 'node:child_process';
import manifest from '../../../package.json' with { type: 'json' };
import { StetError } from '../../document/stet-error.ts';
import { serveEditor } from '../../lsp/server.ts';
import { entryPath } from '../../service/hosts/folders.ts';
import { openProofreader } from '../../service/proofreader.ts';
import type { ExitCode } from '../exit-codes.ts';
import { withService } from '../with-service.ts';

/** The desktop app says nothing when its window is up. */
const QUIET_START_MILLISECONDS = 15_000;

/** As `stet POST` does. What it starts ends with the editor, so that no unseen server is left. */
function review(path: string): Promise<string | null> {
  const app = fork(entryPath('src/cli/main.entry.ts'), [path], { execArgv: [], silent: true });
  return new Promise((resolve, reject) => {
    let complaint = '';
    app.stderr
      ?.setEncoding('utf8')
      .on('data', (text: string) => (complaint = (complaint + text).slice(-500)));
    app.stdout?.setEncoding('utf8').on('data', (text: string) => {
      if (text.startsWith('http://')) resolve(`The review is at ${text.trim()}`);
    });
    app.on('error', reject);
    app.on('close', (code) => (code ? reject(new StetError(complaint.trim())) : resolve(null)));
    setTimeout(resolve, QUIET_START_MILLISECONDS, null);
  });
}

function addToDictionary(word: string): Promise<void> {
  return withService(async (service) => {
    const { words } = await service.settings();
    await service.updateSettings({ words: [...new Set([...words, word])] });
  });
}

export function run(): Promise<ExitCode> {
  const stet = { version: manifest.version, proofreader: openProofreader(), addToDictionary, review };
  serveEditor(stet, process.stdin, process.stdout);
  return new Promise(() => undefined);
}
