import { type Command, InvalidArgumentError, Option } from 'commander';
import { DIALECTS } from '../../document/house-style.ts';
import { formatOption, parsePort, withCheckOptions } from '../options.ts';
import { load } from './load.ts';

function parseLimit(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError('Give a number from 1 to 100.');
}

export function addHostCommands(program: Command): void {
  withCheckOptions(program.argument('[path...]', 'posts or folders to open')).action(
    load(() => import('../commands/app.ts')),
  );

  withCheckOptions(
    program
      .command('serve')
      .description('open the app in a browser, and print its address')
      .argument('[path...]', 'posts or folders to open')
      .option('--port <number>', 'the port on 127.0.0.1; by default a free one', parsePort)
      .option('--no-open', 'do not start a browser'),
  ).action(load(() => import('../commands/serve.ts')));

  program
    .command('search')
    .description('find posts by meaning')
    .argument('<query>', 'what to look for, in your own words')
    .argument('[folder]', 'the blog', '.')
    .option('--limit <number>', 'how many posts to list', parseLimit, 10)
    .addOption(formatOption())
    .hook('preAction', (command) => void command.setOptionValue('folder', command.processedArgs[1]))
    .action(load(() => import('../commands/search.ts')));

  program
    .command('mcp')
    .description('serve a writing agent, by the Model Context Protocol over stdio')
    .argument('[folder...]', 'all that the agent may read; by default the current folder')
    .addOption(new Option('--dialect <dialect>', 'the spelling to hold posts to').choices(DIALECTS))
    .option('--quick', 'leave out the close read')
    .action(load(() => import('../commands/mcp.ts')));

  program
    .command('lsp')
    .description('serve a text editor, by the Language Server Protocol over stdio')
    // Editors add these of their own accord.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(load(() => import('../commands/lsp.ts')));

  program.command('library', { hidden: true }).action(load(() => import('../commands/library.ts')));
}
