import type { Command } from 'commander';
import { formatOption, withCheckOptions } from '../options.ts';
import { load } from './load.ts';

export function addThreadCommands(program: Command): void {
  withCheckOptions(
    program
      .command('review')
      .description('start a thread, run to the breakpoint and print the diff')
      .argument('<file>', 'one post')
      .addOption(formatOption()),
  ).action(load(() => import('../commands/review.ts')));

  withCheckOptions(
    program
      .command('resume')
      .description('go on with a thread: edits first, then a comment, decisions, feedback and the save')
      .argument('<thread>')
      .option('--draft <file>', "take that file's text as a hand edit of the draft")
      .option('--import <file>', "take the author's answer from a Word file")
      .option('--accept <id...>', 'accept these findings')
      .option('--reject <id...>', 'reject these findings')
      .option('--comment <text>', 'leave a comment, which never enters the post')
      .option('--on <quote>', 'put the comment on the first place that has these words')
      .option('--feedback <text>', 'say what to change, in plain words')
      .option('--save', 'save the draft')
      .option('--save-as <path>', 'save the draft to another file')
      .option('--utf8', "save as UTF-8 if an edit does not fit the file's encoding")
      .addOption(formatOption()),
  ).action(load(() => import('../commands/resume.ts')));

  program
    .command('threads')
    .description('list the threads, newest first')
    .addOption(formatOption())
    .action(load(() => import('../commands/threads.ts')));

  program
    .command('history')
    .description("list a thread's checkpoints")
    .argument('<thread>')
    .addOption(formatOption())
    .action(load(() => import('../commands/history.ts')));
}
