import { messageOf } from '../document/stet-error.ts';
import { EXIT } from './exit-codes.ts';
import { finishOutput, warn } from './print/output.ts';
import { runProgram } from './program.ts';
import { interruption, watchForInterruption } from './shutdown.ts';

watchForInterruption();
try {
  await runProgram(process.argv.slice(2));
} catch (error) {
  if (!interruption.aborted) warn(messageOf(error));
  if (process.env.STET_DEBUG) console.error(error);
  process.exitCode = EXIT.failed;
}
await finishOutput();
// An interrupted run ends when its tidying is done.
if (!interruption.aborted) process.exit();
