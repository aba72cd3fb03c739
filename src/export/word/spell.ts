/** Spells out in Markdown what lies between the glyphs that the author kept. Those keep their own source. */
import type { Edit } from '../../document/finding.ts';
import { lineEndAt } from '../../document/lines.ts';
import { type Block, type Glyph, type Kind, LINE_BREAK, MARK, type Span } from './glyph.ts';
import type { Wanted } from './target.ts';

function markersBetween(from: readonly Span[], to: readonly Span[]): string {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const closed = from.slice(shared).reverse();
  return [...closed.map(({ close }) => close), ...to.slice(shared).map(({ open }) => open)].join('');
}

function lineEndsIn(text: string): number {
  return text.split(/\r\n?|\n/).length - 1;
}

class Speller {
  readonly edits: Edit[] = [];
  private readonly text: string;
  private readonly lineEnd: string;
  /** The marks that have not been passed, with what separates each one's block from the block before. */
  private readonly marks: { mark: Glyph; separator: string }[];
  /** The source is accounted for up to here, and `written` is what is to follow. */
  private at: number;
  private written = '';
  private spans: readonly Span[] = [];
  /** The last block that was kept, and the kind of the new one that has been opened since, if any. */
  private block: Block | undefined;
  private added: Kind | undefined;

  constructor(text: string, glyphs: readonly Glyph[], previous: Block | undefined) {
    const marks = glyphs.filter(({ char }) => char === MARK);
    this.text = text;
    this.block = previous;
    this.at = glyphs[0]?.start ?? 0;
    this.lineEnd = lineEndAt(text, this.at);
    this.marks = marks.map((mark, at) => ({
      mark,
      separator: text.slice((marks[at - 1]?.block ?? previous)?.outer.end ?? 0, mark.block?.outer.start),
    }));
  }

  private prefixOf(block: Block | undefined): string {
    return block ? this.text.slice(block.outer.start, block.start) : '';
  }

  /** What each further line of the block starts with. */
  private margin(): string {
    const lastLine = /[^\r\n]*$/.exec(this.prefixOf(this.block))?.[0] ?? '';
    return lastLine.replace(/#+\s*$/, '').replace(/[^\s>]/g, ' ');
  }

  /** What ends the open block, such as a closing fence. */
  private trailer(): string {
    return this.block && !this.added ? this.text.slice(this.block.end, this.block.outer.end) : '';
  }

  private reach(end: number): void {
    const source = this.text.slice(this.at, end);
    if (source !== this.written) this.edits.push({ start: this.at, end, replacement: this.written });
    [this.at, this.written] = [end, ''];
  }

  private keepMark(mark: Glyph): void {
    const passed = this.marks.splice(0, this.marks.findIndex((each) => each.mark === mark) + 1);
    const separators = passed.map(({ separator }) => separator);
    const own = separators.at(-1) ?? '';
    const widest = separators.reduce(
      (best, each) => (lineEndsIn(each) > lineEndsIn(best) ? each : best),
      own,
    );
    const isList = (this.added ?? this.block?.kind) === 'item' && mark.block?.kind === 'item';
    let separator = passed.length > 1 && mark.block ? widest : own;
    if (!this.block && !this.added) separator = separators[0] ?? '';
    else if (this.added && mark.block && !isList && lineEndsIn(separator) < 2)
      separator = this.lineEnd.repeat(2);
    this.written += this.trailer() + separator + this.prefixOf(mark.block);
    this.reach(mark.end);
    [this.block, this.added] = [mark.block, undefined];
  }

  private addMark(kind: Kind): void {
    const { block, lineEnd } = this;
    const quote = /^[\s>]*> ?/.exec(this.margin())?.[0] ?? '';
    const sibling = [block, this.marks[0]?.mark.block].find((each) => each?.kind === 'item');
    const isNextItem = kind === 'item' && (this.added ?? block?.kind) === 'item';
    const item = sibling ? this.prefixOf(sibling) : `${quote}- `;
    const prefix =
      kind === 'item' ? item : kind === 'text' ? quote : `${quote}${'#'.repeat(Number(kind[1]))} `;
    const separator = isNextItem ? lineEnd : lineEnd + quote.trimEnd() + lineEnd;
    this.written += this.trailer() + (block || this.added ? separator : '') + prefix;
    this.added = kind;
  }

  add({ char, spans, raw, source, kind }: Wanted, escapes: boolean): void {
    this.written += markersBetween(this.spans, spans);
    this.spans = spans;
    if (char === MARK) return source ? this.keepMark(source) : this.addMark(kind ?? 'text');
    if (source) {
      this.reach(source.start);
      this.at = source.end;
    } else if (char === LINE_BREAK) this.written += (raw ? '' : '  ') + this.lineEnd + this.margin();
    else {
      const isLiteral = raw || spans.at(-1)?.look.code;
      const startsLine = /(?:^|[\r\n])[\s>]*\d*$/.test(
        this.text.slice(Math.max(0, this.at - 20), this.at) + this.written.slice(-20),
      );
      const needsEscape = /[\\`*_[\]<&~$|{]/.test(char) || (startsLine && /[-+#>.)=]/.test(char));
      this.written += escapes && !isLiteral && needsEscape ? `\\${char}` : char;
    }
  }
}

/** `glyphs` run from a mark to a mark, and `previous` is the block before the first. */
export function spell(
  text: string,
  glyphs: readonly Glyph[],
  previous: Block | undefined,
  target: readonly Wanted[],
  escapes: boolean,
): Edit[] {
  const speller = new Speller(text, glyphs, previous);
  for (const wanted of target) speller.add(wanted, escapes);
  return speller.edits;
}
