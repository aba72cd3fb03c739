import type { Command } from 'commander';
import { formatOption, withCheckOptions } from '../options.ts';
import { load } from './load.ts';

export function addPostCommands(program: Command): void {
  withCheckOptions(
    program
      .command('check')
      .description('print the findings; exit 0 for none, 1 for some, 2 if a file or a check failed')
      .argument('<path...>', 'posts or folders')
      .option('--since <revision>', 'only findings on lines that changed since this Git revision')
      .addOption(formatOption('sarif', 'github')),
  ).action(load(() => import('../commands/check.ts')));

  withCheckOptions(
    program
      .command('fix')
      .description('print the fixes as a unified diff, or apply them')
      .argument('<path...>', 'posts or folders')
      .option('--write', 'save the fixes into the posts')
      .addOption(formatOption()),
  ).action(load(() => import('../commands/fix.ts')));
}
