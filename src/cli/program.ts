/** The grammar of the command line. Each command is loaded only when it is run. */
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT, type ExitCode } from './exit-codes.ts';
import { formatOption, parsePort, withCheckOptions } from './options.ts';
import { warn } from './print/output.ts';

const EPILOGUE = `
Examples:
  stet post.md                  review a post in the app
  stet check posts/             list the findings in a whole blog
  stet review post.md           review in the terminal, and then:
  stet resume THREAD --feedback "keep only the spelling fixes" --save

STET_HOME names the data folder. "stet COMMAND --help" tells more.`;

/** An option may stand before the command's name or after it. */
function flagsOf(command: Command): object {
  const before = Object.entries(command.parent?.opts() ?? {}).filter(
    ([name]) => command.parent?.getOptionValueSource(name) === 'cli',
  );
  return { ...command.opts(), ...Object.fromEntries(before) };
}

/** Commander has checked the argument and the flags against the grammar below, which `run`'s types mirror. */
function load(
  module: () => Promise<{ run(flags: never, argument: never): Promise<ExitCode> }>,
): (this: Command) => Promise<void> {
  return async function (this: Command): Promise<void> {
    const { run } = await module();
    const code = await run(flagsOf(this) as never, this.processedArgs[0] as never);
    process.exitCode ||= code;
  };
}

function createProgram(): Command {
  const program = new Command('stet')
    .description(
      'Reviews the words, code and rendering of Markdown posts. With no command, it opens the app.',
    )
    .version(manifest.version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      outputError: (message) =>
        warn(
          message
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' '),
        ),
    })
    .addHelpText('after', EPILOGUE);

  withCheckOptions(program.argument('[path...]', 'posts or folders to open')).action(
    load(() => import('./commands/app.ts')),
  );

  withCheckOptions(
    program
      .command('serve')
      .description('open the app in a browser, and print its address')
      .argument('[path...]', 'posts or folders to open')
      .option('--port <number>', 'the port on 127.0.0.1; by default a free one', parsePort)
      .option('--no-open', 'do not start a browser'),
  ).action(load(() => import('./commands/serve.ts')));

  withCheckOptions(
    program
      .command('check')
      .description('print the findings; exit 0 for none, 1 for some, 2 if a file or a check failed')
      .argument('<path...>', 'posts or folders')
      .addOption(formatOption('sarif', 'github')),
  ).action(load(() => import('./commands/check.ts')));

  withCheckOptions(
    program
      .command('fix')
      .description('print the fixes as a unified diff, or apply them')
      .argument('<path...>', 'posts or folders')
      .option('--write', 'save the fixes into the posts')
      .addOption(formatOption()),
  ).action(load(() => import('./commands/fix.ts')));

  withCheckOptions(
    program
      .command('review')
      .description('start a thread, run to the breakpoint and print the diff')
      .argument('<file>', 'one post')
      .addOption(formatOption()),
  ).action(load(() => import('./commands/review.ts')));

  withCheckOptions(
    program
      .command('resume')
      .description('go on with a thread: decisions first, then feedback, then the save')
      .argument('<thread>')
      .option('--accept <id...>', 'accept these findings')
      .option('--reject <id...>', 'reject these findings')
      .option('--feedback <text>', 'say what to change, in plain words')
      .option('--save', 'save the draft')
      .option('--save-as <path>', 'save the draft to another file')
      .option('--utf8', "save as UTF-8 if an edit does not fit the file's encoding")
      .addOption(formatOption()),
  ).action(load(() => import('./commands/resume.ts')));

  program
    .command('threads')
    .description('list the threads, newest first')
    .addOption(formatOption())
    .action(load(() => import('./commands/threads.ts')));

  program
    .command('history')
    .description("list a thread's checkpoints")
    .argument('<thread>')
    .addOption(formatOption())
    .action(load(() => import('./commands/history.ts')));

  program
    .command('export')
    .description("print a thread's result")
    .argument('<thread>')
    .addOption(
      new Option('--as <kind>', 'the draft, its page, a patch, a report for the author, or a record')
        .choices(['markdown', 'html', 'patch', 'report', 'record'])
        .makeOptionMandatory(),
    )
    .action(load(() => import('./commands/export.ts')));

  program
    .command('verify')
    .description('replay a record; exit 1 if it does not hold')
    .argument('<record>', 'a file made by "stet export THREAD --as record"')
    .addOption(formatOption())
    .action(load(() => import('./commands/verify.ts')));

  return program;
}

export async function runProgram(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.failed;
  }
}
