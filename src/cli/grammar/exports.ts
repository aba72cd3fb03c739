import { type Command, Option } from 'commander';
import { formatOption } from '../options.ts';
import { load } from './load.ts';

export function addExportCommands(program: Command): void {
  program
    .command('export')
    .description("print a thread's result")
    .argument('<thread>')
    .addOption(
      new Option('--as <kind>', 'the draft, its page, a patch, a report for the author, or a record')
        .choices(['markdown', 'html', 'patch', 'report', 'record'])
        .makeOptionMandatory(),
    )
    .action(load(() => import('../commands/export.ts')));

  program
    .command('verify')
    .description('replay a record; exit 1 if it does not hold')
    .argument('<record>', 'a file made by "stet export THREAD --as record"')
    .addOption(formatOption())
    .action(load(() => import('../commands/verify.ts')));
}
