/**
 * A notebook is checked as the Markdown that its cells make. The post's text stays its JSON, so a fix is an edit
 * to that, and all that shows, saves or exports a draft needs no knowledge of notebooks.
 */
import type { Edit, Flag, Range } from '../finding.ts';
import { lineStarts, positionAt } from '../lines.ts';
import { asQuery } from '../merge.ts';
import type { Passage } from '../passage.ts';
import { findLiterals } from '../syntax/literals.ts';
import { firstEndingAfter } from '../syntax/ranges.ts';
import { type Cell, isNotebook, readNotebook, type Source } from './cells.ts';

/** A range of the Markdown that is a source of the notebook, unit for unit. */
interface Piece extends Range {
  source: Source;
}

/** IPython hands a cell that starts so to another language, or to none. */
const CELL_MAGIC = /^\s*%%(?!time|capture|prun)\w/;

function fenceFor(text: string): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
}

export class NotebookView {
  /** Each cell starts on the line that it has in the JSON, where there is room, so that messages name that line. */
  markdown = '';
  private readonly json: string;
  private readonly pieces: Piece[] = [];
  private lines = 1;

  /** `forReading` adds the pictures that the cells drew. */
  constructor(json: string, { name = 'This post', forReading = false } = {}) {
    this.json = json;
    const { language, cells } = readNotebook(json, name);
    const starts = lineStarts(json);
    for (const [index, cell] of cells.entries()) {
      const line = positionAt(starts, cell.source.starts[0] ?? cell.start).line;
      const isSettings = index === 0 && /^---\s*\n[^]*\n---\s*$/.test(cell.source.text);
      if (isSettings && cell.type !== 'code') this.copy(cell.source);
      else if (cell.type === 'markdown')
        this.words(cell, line, cells[index - 1]?.type !== 'code' && index > 0);
      else if (cell.type === 'code' && cell.source.text.trim()) this.code(cell, line, language);
      this.write('\n\n');
      if (forReading) for (const picture of cell.pictures) this.write(`![Output](${picture})\n\n`);
    }
  }

  /** Flags of the Markdown, as flags of the JSON. A fix that leaves its cell becomes a query. */
  toJson(flags: readonly Flag[]): Flag[] {
    const edits = flags.map((flag) => this.edit({ ...flag, replacement: flag.replacement ?? '' }));
    const lost = new Set(flags.filter((_, index) => !edits[index]).map((flag) => flag.group ?? flag));
    return flags.map((flag): Flag => {
      const range = this.rangeInJson(flag);
      if (lost.has(flag.group ?? flag)) return { ...asQuery(flag), ...range, alternatives: [] };
      const written = (replacement: string): string => this.edit({ ...flag, replacement })?.replacement ?? '';
      return {
        ...flag,
        ...range,
        replacement: flag.replacement === null ? null : written(flag.replacement),
        ...(flag.alternatives && { alternatives: flag.alternatives.map(written) }),
      };
    });
  }

  /** A passage of the Markdown, as one of the JSON, where a quotation mark would end its string. */
  passageInJson(passage: Passage): Passage {
    const units = passage.starts.map((start, at) =>
      this.rangeInJson({ start, end: passage.ends[at] ?? start }),
    );
    return {
      ...passage,
      ...this.rangeInJson(passage),
      starts: units.map(({ start }) => start),
      ends: units.map(({ end }) => end),
      reserved: `${passage.reserved ?? ''}"`,
    };
  }

  /** A range that starts in a fence or between cells is moved to the next source. */
  rangeInJson({ start, end }: Range): Range {
    const piece = this.pieces[firstEndingAfter(this.pieces, start - 1)] ?? this.pieces.at(-1);
    if (!piece) return { start: 0, end: 0 };
    const { starts, ends } = piece.source;
    const [from = 0, to = 0] = [start, end].map(
      (at) => Math.min(Math.max(at, piece.start), piece.end) - piece.start,
    );
    const first = starts[from] ?? ends.at(-1) ?? 0;
    return { start: first, end: to > from ? (ends[to - 1] ?? first) : first };
  }

  private edit({ start, end, replacement }: Edit): Edit | null {
    const piece = this.pieces[firstEndingAfter(this.pieces, start - 1)];
    if (!piece || start < piece.start || end > piece.end) return null;
    const range = this.rangeInJson({ start, end });
    const { separator, starts } = piece.source;
    let written = JSON.stringify(replacement).slice(1, -1);
    // Jupyter keeps each line in a string of its own. Where the text goes on in the next string, that is there already.
    const goesOn = starts[end - piece.start] === range.end;
    if (separator !== null)
      written = written.replace(/\\[^]/g, (escape, at: number) =>
        escape === '\\n' && (goesOn || at + 2 < written.length) ? escape + separator : escape,
      );
    if (/\\u[\da-f]{4}/i.test(this.json.slice(range.start, range.end)))
      written = written.replace(
        /[^\0-\x7f]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    return { ...range, replacement: written };
  }

  private write(text: string): void {
    this.markdown += text;
    this.lines += text.split('\n').length - 1;
  }

  private copy(source: Source): void {
    const start = this.markdown.length;
    if (source.text) this.pieces.push({ start, end: start + source.text.length, source });
    this.write(source.text);
  }

  private padTo(line: number): void {
    this.write('\n'.repeat(Math.max(0, line - this.lines)));
  }

  /** Each cell is rendered alone, so no list or fence of one goes on in the next. */
  private words({ source }: Cell, line: number, followsWords: boolean): void {
    if (followsWords) this.write('<!-- -->\n\n');
    this.padTo(line);
    this.copy(source);
    const last = findLiterals(`${source.text}\n\n.`).at(-1);
    if (last?.kind === 'fence' && last.end > source.text.length)
      this.write(`\n${/`{3,}|~{3,}/.exec(source.text.slice(last.start))?.[0]}`);
  }

  private code({ source, outputs, error, tags }: Cell, line: number, language: string): void {
    const fence = fenceFor([source, ...outputs].map(({ text }) => text).join('\n') + error);
    const options = [
      error !== null || tags.includes('raises-exception') ? ' error=true' : '',
      tags.includes('skip-execution') ? ' eval=false' : '',
    ];
    const endLine = (): void => this.write(this.markdown.endsWith('\n') ? '' : '\n');
    this.padTo(line - 1);
    this.write(`${fence}${CELL_MAGIC.test(source.text) ? 'cell-magic' : language}${options.join('')}\n`);
    this.copy(source);
    this.write(`\n${fence}`);
    if (outputs.length === 0 && error === null) return;
    this.write(`\n\n${fence}output\n`);
    for (const output of outputs) {
      this.copy(output);
      endLine();
    }
    this.write(`${error === null ? '' : `${error}\n`}${fence}`);
  }
}

/** A notebook's cells as Markdown, and any other post as it is. */
export function markdownOf(text: string, options?: { name?: string; forReading?: boolean }): string {
  return isNotebook(text) ? new NotebookView(text, options).markdown : text;
}
