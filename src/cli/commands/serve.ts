import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createHost } from '../../service/create-host.ts';
import { StetError } from '../../document/stet-error.ts';
import { startServer } from '../../server/start-server.ts';
import { hasDisplay, openBrowser } from '../desktop/display.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { type CheckFlags, reviewOptionsOf } from '../options.ts';
import { printLines, tell } from '../print/output.ts';
import { beforeInterruptedExit, interruption } from '../shutdown.ts';

export async function run(
  flags: CheckFlags & { port?: number; open: boolean },
  paths: string[],
): Promise<ExitCode> {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new StetError(`${missing} does not exist.`);
  const options = reviewOptionsOf(flags);
  const host = await createHost({ interactive: true, onNotice: tell });
  try {
    const server = await startServer(host, { port: flags.port });
    beforeInterruptedExit(() => Promise.all([server.close(), host.close()]));
    if (paths.length > 0)
      await host.launch(
        paths.map((path) => resolve(path)),
        options,
      );
    printLines([server.address]);
    if (process.stderr.isTTY) tell('Stet is running at that address. Press Ctrl+C to stop it.');
    if (flags.open && hasDisplay()) void openBrowser(server.address);
  } catch (error) {
    await host.close();
    throw error;
  }
  await new Promise((done) => interruption.addEventListener('abort', done));
  return EXIT.ok;
}
