import { setUp } from '../../service/set-up.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { paint, printLines, showProgress, tell } from '../print/output.ts';
import { timeLeft } from '../../document/words/time-left.ts';
import { interruption } from '../shutdown.ts';

const megabytes = (bytes: number): number => Math.round(bytes / 1e6);

export async function run({ from }: { from?: string }): Promise<ExitCode> {
  const left = timeLeft();
  let tenths = -1;
  const { folder, added } = await setUp({
    from,
    signal: interruption,
    onWait: () => tell('Another set-up is running. Waiting for it.'),
    onProgress({ doing, done, total }) {
      const line =
        doing === 'preparing'
          ? 'Preparing the models'
          : `Fetched ${megabytes(done)} of ${megabytes(total)} MB from huggingface.co${left(done / total)}`;
      showProgress(line);
      // A log gets a line for each tenth.
      if (!process.stderr.isTTY && tenths < Math.floor((10 * done) / total)) tell(line);
      tenths = Math.floor((10 * done) / total);
    },
  });
  printLines([
    paint('reset', `The local models ${added > 0 ? 'are now' : 'were already'} set up in ${folder}.`),
  ]);
  return EXIT.ok;
}
