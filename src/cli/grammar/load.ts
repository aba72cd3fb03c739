import type { Command } from 'commander';
import type { ExitCode } from '../exit-codes.ts';

/** An option may stand before the command's name or after it. */
function flagsOf(command: Command): object {
  const before = Object.entries(command.parent?.opts() ?? {}).filter(
    ([name]) => command.parent?.getOptionValueSource(name) === 'cli',
  );
  return { ...command.opts(), ...Object.fromEntries(before) };
}

/** Commander has checked the argument and the flags against the grammar, which `run`'s types mirror. */
export function load(
  module: () => Promise<{ run(flags: never, argument: never): Promise<ExitCode> }>,
): (this: Command) => Promise<void> {
  return async function (this: Command): Promise<void> {
    const { run } = await module();
    const code = await run(flagsOf(this) as never, this.processedArgs[0] as never);
    process.exitCode ||= code;
  };
}
