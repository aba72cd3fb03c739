import { counted } from '../../document/words/counted.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { Format } from '../options.ts';
import { printJson, printLines } from '../print/output.ts';
import { localTime, tableLines } from '../print/table.ts';
import { statusFields } from '../print/thread.ts';
import { withService } from '../with-service.ts';

export async function run({ format }: { format: Format }): Promise<ExitCode> {
  const threads = await withService((service) => service.threads());
  if (format === 'json') {
    printJson({ threads: threads.map((thread) => ({ ...thread, ...statusFields(thread.status) })) });
  } else if (threads.length === 0) {
    printLines(['No threads yet. Start one with "stet review FILE".']);
  } else {
    const rows = threads.map(({ thread, status, counts, updatedAt, path, name }) => {
      const findings = Object.values(counts).reduce((sum, count) => sum + count, 0);
      return [thread, status, counted(findings, 'finding'), localTime(updatedAt), path ?? name];
    });
    printLines(tableLines(['Thread', 'Status', 'Found', 'Updated', 'Post'], rows));
  }
  return EXIT.ok;
}
