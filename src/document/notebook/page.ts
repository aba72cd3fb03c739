/**
 * A notebook as the window shows it: its cells as Markdown, between fences and marks that cannot be edited. These
 * do not depend on what the cells say, so an edit of a cell is the same edit of the page, and the other way round.
 */
import type { Edit, Range } from '../finding.ts';
import { lineStarts, positionAt, withLineEnd } from '../lines.ts';
import { StetError } from '../stet-error.ts';
import { firstIndex } from '../syntax/ranges.ts';
import { readNotebook, type Source } from './cells.ts';

/** A range of the page that is a source of the notebook, unit for unit. */
interface Piece extends Range {
  source: Source;
  inJson: Range;
}

/** Stands before each cell but the first. */
export const CELL_MARK = /^<!-- cell (\d+) -->$/;
export const OUTSIDE_CELLS = 'In a notebook, an edit must stay within the text of one cell.';

const FENCE = '````';
export const OUTPUT_FENCE = `${FENCE}output`;

/** What a stretch of JSON says, if it starts and ends within the strings of one list. */
export function unescaped(written: string): string | null {
  try {
    const strings = JSON.parse(`["${written}"]`) as unknown[];
    return strings.every((each) => typeof each === 'string') ? strings.join('') : null;
  } catch {
    return null;
  }
}

export class NotebookPage {
  readonly json: string;
  text = '';
  /** What can be edited, which leaves out the outputs. */
  readonly cells: Piece[] = [];
  /** What the cells drew, by the addresses that stand for it in the text. */
  readonly pictures = new Map<string, string>();
  private readonly pieces: Piece[] = [];
  private readonly inFileOrder: Piece[];
  private lines: (number | undefined)[] | undefined;

  constructor(json: string, name?: string) {
    this.json = json;
    const { language, cells } = readNotebook(json, name);
    for (const [index, { type, source, outputs, error, pictures }] of cells.entries()) {
      if (!source.within) continue;
      if (this.cells.length > 0) this.text += `\n\n<!-- cell ${index + 1} -->\n`;
      // A raw cell at the top holds the front matter.
      const isFenced = type === 'code' || (type !== 'markdown' && index > 0);
      if (isFenced) this.text += `${FENCE}${type === 'code' ? language : 'raw'}\n`;
      this.cells.push(...this.copy(source));
      if (isFenced) this.text += `\n${FENCE}`;
      for (const output of [...outputs, ...(error === null ? [] : [error])]) {
        this.text += `\n${OUTPUT_FENCE}\n`;
        if (typeof output === 'string') this.text += output;
        else this.copy(output);
        this.text += `\n${FENCE}`;
      }
      for (const picture of pictures) {
        const address = `output:${this.pictures.size + 1}`;
        this.pictures.set(address, picture);
        this.text += `\n![Output](${address})`;
      }
    }
    this.inFileOrder = this.pieces.toSorted((a, b) => a.inJson.start - b.inJson.start);
  }

  /** Whether an edit of the JSON changes the text of one source, and nothing else. */
  shows({ start, end, replacement }: Edit): boolean {
    const piece = this.pieceInJson(start);
    if (!piece || unescaped(replacement) === null) return false;
    const { starts, ends, separator } = piece.source;
    const isBetweenUnits = (at: number): boolean => {
      const next = firstIndex(starts, (each) => each >= at);
      return starts[next] === at || ends[next - 1] === at || at === piece.inJson.end;
    };
    const staysOneString = !replacement.replace(/\\[^]/g, '').includes('"');
    return isBetweenUnits(start) && isBetweenUnits(end) && (separator !== null || staysOneString);
  }

  /** A place outside the sources is moved to the next one. */
  onPage({ start, end }: Range): Range {
    const [from = 0, to = 0] = [start, end].map((at) => {
      const piece = at > 0 ? this.pieceInJson(at) : undefined;
      return piece ? piece.start + firstIndex(piece.source.starts, (each) => each >= at) : 0;
    });
    return { start: Math.min(from, to), end: Math.max(from, to) };
  }

  /** It shrinks to the sources that it holds. A line's end takes the end of its string along. */
  inJson({ start, end }: Range): Range {
    const first = this.pieces[firstIndex(this.pieces, (piece) => piece.end >= start)] ?? this.pieces.at(-1);
    const last = this.pieces[firstIndex(this.pieces, (piece) => piece.start > end) - 1];
    if (!first || !last) return { start: 0, end: 0 };
    const from = first.source.starts[Math.max(0, start - first.start)] ?? first.inJson.end;
    if (end <= Math.max(start, first.start)) return { start: from, end: from };
    const { text, starts, ends } = last.source;
    const units = Math.min(end, last.end) - last.start;
    const to = (text[units - 1] === '\n' ? starts[units] : ends[units - 1]) ?? last.inJson.end;
    return { start: Math.min(from, to), end: Math.max(from, to) };
  }

  /** Words as this notebook writes them at that place in its JSON: each line in a string of its own, if it does so. */
  written(words: string, at: number): string {
    const separator = this.pieceInJson(at)?.source.separator ?? '';
    const written = JSON.stringify(words)
      .slice(1, -1)
      .replace(/\\[^]/g, (escape) => (escape === '\\n' ? escape + separator : escape));
    const beyondAscii = /[^\0-\x7f]/g;
    if (written.search(beyondAscii) < 0 || this.json.search(beyondAscii) >= 0) return written;
    return written.replace(beyondAscii, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }

  /** The edits of the JSON that make the page read as `to`. `compare` gives those of one cell's text. */
  editsTo(to: string, compare: (before: string, after: string) => Edit[]): Edit[] {
    const plain = (text: string): string => withLineEnd(text, '\n');
    const [first] = this.cells;
    const head = plain(this.text.slice(0, first?.start));
    if (!first || !to.startsWith(head)) throw new StetError(OUTSIDE_CELLS);
    let at = head.length;
    return this.cells.flatMap((cell, index) => {
      const next = this.cells[index + 1];
      const after = plain(this.text.slice(cell.end, next?.start));
      const end = next ? to.indexOf(after, at) : to.length - after.length;
      if (end < at || !to.startsWith(after, end)) throw new StetError(OUTSIDE_CELLS);
      const edits = compare(cell.source.text, to.slice(at, end));
      at = end + after.length;
      return edits.map((edit) => {
        const range = this.inJson({ start: cell.start + edit.start, end: cell.start + edit.end });
        return { ...range, replacement: this.written(edit.replacement, range.start) };
      });
    });
  }

  /** The line of the file that a line of the page is written on. Both count from 1. */
  lineInFile(line: number): number | undefined {
    if (!this.lines) {
      const starts = lineStarts(this.json);
      this.lines = lineStarts(this.text).map((at) => {
        const piece = this.pieces[firstIndex(this.pieces, ({ end }) => end > at)];
        const written = piece?.source.starts[at - piece.start];
        return written === undefined ? undefined : positionAt(starts, written).line;
      });
    }
    return this.lines[line - 1];
  }

  private pieceInJson(at: number): Piece | undefined {
    const pieces = this.inFileOrder;
    return pieces[firstIndex(pieces, ({ inJson }) => inJson.end >= at)] ?? pieces.at(-1);
  }

  private copy(source: Source): Piece[] {
    if (!source.within) return [];
    const start = this.text.length;
    this.text += source.text;
    this.pieces.push({ start, end: this.text.length, source, inJson: source.within });
    return this.pieces.slice(-1);
  }
}
