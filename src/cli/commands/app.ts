import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf, StetError } from '../../document/stet-error.ts';
import { hasDisplay } from '../desktop/display.ts';
import { findElectron } from '../desktop/find-electron.ts';
import { runElectron } from '../desktop/run-electron.ts';
import type { ExitCode } from '../exit-codes.ts';
import { type CheckFlags, reviewOptionsOf } from '../options.ts';
import { tell } from '../print/output.ts';
import { interruption } from '../shutdown.ts';

export async function run(flags: CheckFlags, paths: string[]): Promise<ExitCode> {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined)
    throw new StetError(`${missing} is neither a command nor a file: see "stet --help".`);
  const launch = { paths: paths.map((path) => resolve(path)), options: reviewOptionsOf(flags) };
  if (!hasDisplay()) {
    tell('There is no display here, so open this address in a browser:');
  } else if (process.env.STET_BROWSER !== '1') {
    try {
      return await runElectron(await findElectron(), launch);
    } catch (error) {
      interruption.throwIfAborted();
      tell(`${messageOf(error)}, so Stet opens in your browser.`);
    }
  }
  const serve = await import('./serve.ts');
  return serve.run({ ...flags, open: true }, paths);
}
