import { dropStart, type Line } from './snippet.ts';

/** Cell magics whose body is still Python. */
const AROUND_PYTHON = /^%%(?:time|timeit|capture|prun|memit)\b/;
const MAGIC =
  /^(?:%{1,2}[a-z_]+(?:\s|$)|![\w./ ]|[\w.]+ ?= ?(?:![\w./]|%[a-z])|\?{1,2}[\w.]+$|[\w.]+\?{1,2}$|(?:pip3?|conda) install )/;

/** Whether a cell magic hands the whole cell to something else, as `%%bash` does. */
export function isForeignCell(lines: readonly Line[]): boolean {
  const first = lines.find((line) => line.text.trim() !== '')?.text ?? '';
  return /^%%[a-zA-Z]/.test(first) && !AROUND_PYTHON.test(first);
}

/** Python with IPython's own lines turned into `pass`, so that every other line keeps its place. */
export function withoutMagics(lines: readonly Line[]): { lines: Line[]; hasMagics: boolean } {
  let hasMagics = false;
  let inString = false;
  let continued = false;
  const kept = lines.map((line) => {
    const content = line.text.trim();
    const isMagic = continued || (!inString && MAGIC.test(content));
    if (!isMagic) {
      if ((content.match(/"""|'''/g)?.length ?? 0) % 2 === 1) inString = !inString;
      return line;
    }
    hasMagics = true;
    if (line.text.startsWith('%time ')) return dropStart(line, '%time '.length);
    const indent = line.text.slice(0, line.text.length - line.text.trimStart().length);
    const text = continued ? '' : indent + (content.length < 4 ? '0' : 'pass');
    continued = content.endsWith('\\');
    return { text, start: line.start };
  });
  return { lines: kept, hasMagics };
}
