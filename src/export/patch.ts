import { structuredPatch } from 'diff';
import { encode, type FileForm } from '../document/encoding.ts';
import { binaryPatch } from './binary-patch.ts';
import { type ExportSource, fileNameOf } from './source.ts';
import { visibleLine, visibleText } from '../document/words/visible-text.ts';

export interface PostChange {
  /** The post's path in the patch, with forward slashes. */
  name: string;
  before: string;
  after: string;
  form: FileForm;
}

/** Past this many changed lines the post is given as replaced whole, which bounds the time that a diff takes. */
const MAX_CHANGED_LINES = 4000;

const NO_NEWLINE = '\\ No newline at end of file';

function everyLine(text: string, sign: string): { count: number; text: string } {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const ending = text === '' || text.endsWith('\n') ? '' : `\n${NO_NEWLINE}\n`;
  return { count: lines.length, text: lines.map((line) => sign + line).join('') + ending };
}

/** An empty side is numbered by the line before it. */
function span(start: number, count: number): string {
  return `${count === 0 ? start - 1 : start},${count}`;
}

function hunksBetween(before: string, after: string): string {
  const patch = structuredPatch('', '', before, after, '', '', {
    context: 3,
    maxEditLength: MAX_CHANGED_LINES,
  });
  if (!patch) {
    const [removed, added] = [everyLine(before, '-'), everyLine(after, '+')];
    return `@@ -${span(1, removed.count)} +${span(1, added.count)} @@\n${removed.text}${added.text}`;
  }
  return patch.hunks
    .map(
      ({ oldStart, oldLines, newStart, newLines, lines }) =>
        `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@\n${lines.join('\n')}\n`,
    )
    .join('');
}

/** A name as Git writes it: in quotes, with octal escapes, if it holds anything that could be misread. */
function quoted(name: string): string {
  if (visibleLine(name) === name && !/["\\\t]/.test(name)) return name;
  const escaped = Array.from(Buffer.from(name), (byte) =>
    byte < 0x20 || byte > 0x7e
      ? `\\${byte.toString(8).padStart(3, '0')}`
      : String.fromCharCode(byte).replace(/["\\]/, '\\$&'),
  );
  return `"${escaped.join('')}"`;
}

/** Whether the lines of a diff hold only text, ended by LF or CRLF. */
function isPlain(hunks: string): boolean {
  return visibleText(hunks) === hunks.replaceAll('\r\n', '\n');
}

/**
 * A patch that `git apply` takes, and that gives exactly the bytes that saving would. UTF-16, CR line ends and
 * control codes go as a binary patch, under a comment that shows the change.
 */
export function patchBetween({ name, before, after, form }: PostChange): Uint8Array {
  if (before === after) return new Uint8Array();
  const [from, to] = [quoted(`a/${name}`), quoted(`b/${name}`)];
  const header = `diff --git ${from} ${to}\n`;
  const bom = form.bom ? '\uFEFF' : '';
  const hunks = form.encoding.startsWith('utf-16') ? null : hunksBetween(bom + before, bom + after);
  if (hunks !== null && isPlain(hunks)) {
    // A tab ends a name with spaces, for `patch`.
    const end = name.includes(' ') ? '\t\n' : '\n';
    return Buffer.concat([
      Buffer.from(`${header}--- ${from}${end}+++ ${to}${end}`),
      encode(hunks, { encoding: form.encoding, bom: false }),
    ]);
  }
  const comment = `${to}\n${hunksBetween(visibleText(before), visibleText(after))}`.replace(/^(?=.)/gm, '# ');
  return Buffer.from(comment + header + binaryPatch(encode(before, form), encode(after, form)));
}

export function patchOf({ view, form, pathInRepository }: ExportSource): Uint8Array {
  const name = pathInRepository ?? fileNameOf(view);
  return patchBetween({ name, before: view.original, after: view.draft, form });
}
