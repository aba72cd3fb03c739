import { homedir } from 'node:os';
import type { CellError } from '../../runners/protocol.ts';

/** Text from a run without the paths of this machine, which mean nothing to a reader and may name the user. */
export function withoutPaths(text: string): string {
  const scratchless = text.replace(
    /(?:[A-Z]:)?(?:[\\/][^\\/\n"'`]{1,80}){0,12}?[\\/]stet-run-\w+(?:[\\/]work)?/g,
    '.',
  );
  return homedir().length > 1 ? scratchless.replaceAll(homedir(), '~') : scratchless;
}

/** As the interpreter would say it. R's classes mean little to a reader, so its errors are just "Error". */
export function describeError(error: CellError): string {
  const [type = 'Error'] = error.types;
  const name = error.types.includes('condition') ? 'Error' : type;
  return withoutPaths(error.message === '' ? name : `${name}: ${error.message}`);
}

/** One line, short enough for a card, with no full stop. */
export function inBrief(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim().replace(/\.$/, '');
  return line.length > 240 ? `${line.slice(0, 240)}…` : line;
}
