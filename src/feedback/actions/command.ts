import { type Action, type Way, way } from '../action.ts';
import type { Command } from '../plan.ts';
import type { Scene } from '../reading/arguments.ts';

export const COMMAND_REPLIES: Record<Command, [done: string, planned: string]> = {
  'run-code': ['Running the code.', 'Run the code.'],
  'check-again': ['Checking the post again.', 'Check the post again.'],
  undo: ['Undid the last step.', 'Undo the last step.'],
  redo: ['Redid the last step.', 'Redo the last step.'],
};

function gives(command: Command, fits?: Way<object>['fits']): ReturnType<typeof way<{ command: Command }>> {
  const [says, title] = COMMAND_REPLIES[command];
  return way(fits ? '' : title.slice(0, -1), { command }, { post: 'A post.', says }, fits);
}

/** "That" is the last step only if the message gives it nothing else to mean. */
const isUnbound = (_: unknown, { round, topic }: Scene): boolean => !round.input.selection && !topic;

export const command: Action<{ command: Command }> = {
  kind: 'command',
  ways: [
    gives('run-code')`
      run the code | run the code again | run it | check the code works | check that the code runs | check that the code works
      check if the code runs | see if the code runs | see if the code works | make sure the code runs | make sure the code works | check the code still runs`,
    gives('check-again')`check again | check the post again | recheck | recheck the post | run again`,
    gives('check-again', isUnbound)`check | check the post`,
    gives('undo')`
      undo | undo last | undo the last step | revert the last step | go back | I didn't mean to do that | I didn't mean that | go back a step | go back one step | revert my last change | drop my last change | discard my last change | delete my last change | ctrl+z | ctrl z | ctrl-z | cmd+z | cmd z | cmd-z | ⌘z`,
    gives('undo', isUnbound)`
      undo that | undo it | reverse that | cancel that | take back that | take that back | take it back | roll that back | roll it back | back that out | put it back | put that back
      put them back | put it back alone | change it back | change that back | bring it back`,
    // With no message before, the last change is the last in the post.
    gives('undo', (args, scene) => isUnbound(args, scene) && scene.round.input.conversation.length > 0)`
      =revert that | undo the last change | undo your last change | =revert the last change`,
    gives('redo')`redo | redo the last step | undo the undo`,
    gives('redo', isUnbound)`redo that | redo it`,
  ],
  run(round, args) {
    round.commands.add(args.command);
    return { clear: true, reply: '' };
  },
};
