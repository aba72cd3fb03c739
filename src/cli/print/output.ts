/** The two streams. Results go to stdout; errors, notices and progress go to stderr. */
import { styleText } from 'node:util';
import { visibleJson, visibleLine, visibleText } from '../../document/words/visible-text.ts';
import { decode } from '../../document/encoding.ts';
import { EXIT } from '../exit-codes.ts';

const ERASE_LINE = '\r\x1b[2K';
let progressShown = false;

// A reader that has seen enough, such as `head`, is no fault. A full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') return;
  warn(`The output could not be written (${error.code}).`);
  process.exitCode = EXIT.failed;
});
process.stderr.on('error', () => undefined);

/** Colours a line of text, where stdout takes colour. Whatever the text holds, it stays text. */
export function paint(style: Parameters<typeof styleText>[0], text: string): string {
  return text === '' ? '' : styleText(style, visibleLine(text));
}

/** One line that is written over and over, on a terminal only. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  // A line that wraps cannot be erased, and a character outside ASCII may be two cells wide.
  let room = (process.stderr.columns || 80) - 1;
  const fitting = [...visibleLine(text)].filter((character) => (room -= character > '~' ? 2 : 1) >= 0);
  process.stderr.write(ERASE_LINE + fitting.join(''));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(ERASE_LINE);
  progressShown = false;
}

function write(stream: NodeJS.WriteStream, data: string | Uint8Array): void {
  clearProgress();
  stream.write(data);
}

/** Each line must already be safe: made by `paint` or `visibleLine`. */
export function printLines(lines: string[]): void {
  if (lines.length > 0) write(process.stdout, `${lines.join('\n')}\n`);
}

export function printJson(value: unknown): void {
  write(process.stdout, visibleJson(value));
}

/** A file's content: its exact bytes to a pipe or a file, and readable text to a terminal. */
export function printFile(bytes: Uint8Array, paintLine: (line: string) => string = visibleLine): void {
  if (!process.stdout.isTTY) return write(process.stdout, bytes);
  if (bytes.length === 0) return;
  const text = visibleText(decode(bytes, 'The output').text);
  printLines(text.replace(/\n$/, '').split('\n').map(paintLine));
}

export function tell(message: string): void {
  write(process.stderr, `${visibleText(message)}\n`);
}

export function warn(message: string): void {
  tell(`stet: ${visibleLine(message)}`);
}

/** Resolves once a slow reader has taken everything: to exit sooner would cut the output short. */
export async function finishOutput(): Promise<void> {
  clearProgress();
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.write('', resolve));
  }
}
