import { type Command, Option } from 'commander';
import { formatOption, withCheckOptions } from '../options.ts';
import { load } from './load.ts';

export function addExportCommands(program: Command): void {
  program
    .command('export')
    .description("print a thread's result")
    .argument('<thread>')
    .addOption(
      new Option(
        '--as <kind>',
        "the draft, its page, a patch, a report or a Word file for the author, a pull request's review, or a record",
      )
        .choices(['markdown', 'html', 'patch', 'report', 'record', 'docx', 'github'])
        .makeOptionMandatory(),
    )
    .option('--output <path>', 'write it to this file')
    .action(load(() => import('../commands/export.ts')));

  const pullRequest = program.command('pull-request').description('review a pull request on GitHub');
  withCheckOptions(
    pullRequest
      .command('open')
      .description('start a thread for each post that it changes, with its review comments')
      .argument('<address>', 'such as https://github.com/OWNER/REPO/pull/12')
      .addOption(formatOption()),
  ).action(load(() => import('../commands/open-pull-request.ts')));
  pullRequest
    .command('send')
    .description('print the review of all its posts, and the code that sends it')
    .argument('<thread>', 'any of its threads')
    .option('--confirm <code>', 'send the review that was printed with this code')
    .addOption(formatOption())
    .action(load(() => import('../commands/send-review.ts')));

  program
    .command('verify')
    .description('replay a record; exit 1 if it does not hold')
    .argument('<record>', 'a file made by "stet export THREAD --as record"')
    .addOption(formatOption())
    .action(load(() => import('../commands/verify.ts')));
}
