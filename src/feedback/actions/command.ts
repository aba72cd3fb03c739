import type { Action, Way } from '../action.ts';
import type { Command } from '../plan.ts';

export const COMMAND_REPLIES: Record<Command, [done: string, planned: string]> = {
  'run-code': ['Running the code.', 'Run the code.'],
  'check-again': ['Checking the post again.', 'Check the post again.'],
  undo: ['Undid the last step.', 'Undo the last step.'],
  redo: ['Redid the last step.', 'Redo the last step.'],
};

function way(command: Command, say: string): Way<{ command: Command }> {
  const [says, title] = COMMAND_REPLIES[command];
  return { title: title.slice(0, -1), say, given: { command }, example: { post: 'A post.', says } };
}

export const command: Action<{ command: Command }> = {
  kind: 'command',
  ways: [
    way(
      'run-code',
      `run the code | run the code again | run it | check the code works | check that the code runs | check that the code works
      check if the code runs | see if the code runs | see if the code works | make sure the code runs | make sure the code works | check the code still runs`,
    ),
    way(
      'check-again',
      'check again | check | check the post | check the post again | recheck | recheck the post | run again',
    ),
    way(
      'undo',
      'undo | undo that | undo it | undo last | undo the last step | revert the last step | go back | go back a step | go back one step | ctrl+z',
    ),
    way('redo', 'redo | redo that | redo it | redo the last step | undo the undo'),
  ],
  run(round, args) {
    round.commands.add(args.command);
    return { clear: true, reply: '' };
  },
};
