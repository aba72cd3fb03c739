import type { Command } from 'commander';
import { parsePort, withCheckOptions } from '../options.ts';
import { load } from './load.ts';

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
}
