import type { CellError, Limits, Stop } from '../../document/code/run.ts';

/** As the interpreter would say it. R's classes mean little to a reader, so its errors are just "Error". */
export function describeError(error: CellError): string {
  const [type = 'Error'] = error.types;
  const name = error.types.includes('condition') ? 'Error' : type;
  return error.message === '' ? name : `${name}: ${error.message}`;
}

/** One line, short enough for a card, with no full stop. */
export function inBrief(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim().replace(/\.$/, '');
  return line.length > 240 ? `${line.slice(0, 240)}…` : line;
}

/** The end of a sentence that starts "This block". */
export function explainStop(stop: Stop, limits: Limits): string {
  switch (stop) {
    case 'time':
      return `was stopped because it was still running after ${limits.seconds} seconds`;
    case 'output':
      return `was stopped because it printed more than ${limits.outputBytes / 1_000_000} MB of output`;
    case 'memory':
      return `was stopped because it took more than ${limits.memoryMegabytes} MB of memory`;
    case 'disk':
      return `was stopped because it wrote more than ${limits.diskMegabytes} MB of files`;
    case 'crash':
      return 'ended the interpreter before it was done';
  }
}
