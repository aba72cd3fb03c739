import type { Command } from 'commander';
import { load } from './load.ts';

export function addSetUpCommand(program: Command): void {
  program
    .command('set-up')
    .description(
      'get the models of the close read and of search, once for this machine; STET_CACHE says where',
    )
    .option('--from <folder>', 'take their files from this folder, with no network')
    .action(load(() => import('../commands/set-up.ts')));
}
