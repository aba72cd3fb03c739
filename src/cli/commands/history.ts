import type { TimelineEntry } from '../../service/contract.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { Format } from '../options.ts';
import { printJson, printLines } from '../print/output.ts';
import { localTime, tableLines } from '../print/table.ts';
import { withService } from '../with-service.ts';

function rowOf({ checkpoint, at, round, changes, label, exchange, current }: TimelineEntry): string[] {
  const said = exchange ? `: “${exchange.feedback}” → ${exchange.reply}` : '';
  return [current ? '*' : '', checkpoint, localTime(at), String(round), String(changes ?? ''), label + said];
}

export async function run({ format }: { format: Format }, thread: string): Promise<ExitCode> {
  const checkpoints = await withService((service) => service.history({ thread }));
  if (format === 'json') printJson({ thread, checkpoints });
  else
    printLines(
      tableLines(['', 'Checkpoint', 'Time', 'Round', 'Changes', 'What happened'], checkpoints.map(rowOf)),
    );
  return EXIT.ok;
}
