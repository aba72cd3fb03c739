import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { ReviewOptions } from '../../service/contract.ts';
import { PACKAGE_ROOT } from '../../service/hosts/folders.ts';
import { StetError } from '../../document/stet-error.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { beforeInterruptedExit } from '../shutdown.ts';

/** A failure this soon means that Electron cannot run here: a library is missing, say, or its sandbox is refused. */
const START_MILLISECONDS = 10_000;

/** Runs the desktop app until it is closed. */
export async function runElectron(
  binary: string,
  launch: { paths: string[]; options: ReviewOptions },
): Promise<ExitCode> {
  // An editor's terminal may have set the first, which would start Electron as plain Node.
  const env = {
    ...process.env,
    ELECTRON_RUN_AS_NODE: undefined,
    STET_LAUNCH_OPTIONS: JSON.stringify(launch.options),
  };
  const started = performance.now();
  const electron = spawn(binary, [PACKAGE_ROOT, ...launch.paths], { env, stdio: 'inherit' });
  const ended = once(electron, 'exit').then(
    ([code]) => code === 0,
    () => false,
  );
  beforeInterruptedExit(() => (electron.kill(), ended));
  if (await ended) return EXIT.ok;
  if (performance.now() - started < START_MILLISECONDS) throw new StetError('Electron would not start');
  return EXIT.failed;
}
