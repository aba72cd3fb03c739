/** The grammar of the command line. Each command is loaded only when it is run. */
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT } from './exit-codes.ts';
import { addExportCommands } from './grammar/exports.ts';
import { addHostCommands } from './grammar/hosts.ts';
import { addPostCommands } from './grammar/posts.ts';
import { addSetUpCommand } from './grammar/set-up.ts';
import { addThreadCommands } from './grammar/threads.ts';
import { warn } from './print/output.ts';

const EPILOGUE = `
Examples:
  stet post.md                  review a post in the app
  stet check posts/             list the findings in a whole blog
  stet review post.md           review in the terminal, and then:
  stet resume THREAD --feedback "keep only the spelling fixes" --save

STET_HOME names the data folder. "stet COMMAND --help" tells more.`;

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

  addHostCommands(program);
  addPostCommands(program);
  addThreadCommands(program);
  addExportCommands(program);
  addSetUpCommand(program);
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
