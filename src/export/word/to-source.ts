/** The author's edits of the document, as edits of the source. Each is proved by parsing its result. */
import { applyEdits } from '../../document/edits.ts';
import type { Edit, Range } from '../../document/finding.ts';
import { parsePost } from '../../document/parse.ts';
import { type Post, rangeOf } from '../../document/post.ts';
import { walk } from '../../document/syntax/walk.ts';
import { type Glyph, lookOf, MARK } from './glyph.ts';
import { isSameLook, type Lost } from './restyle.ts';
import { sheetOf } from './sheet.ts';
import { spell } from './spell.ts';
import { type Step, targetOf, type Wanted } from './target.ts';

/** Some steps that lie in the same blocks, and the edits that make them. */
export interface Mapped<T> {
  steps: T[];
  edits: Edit[];
}

/** Past this many steps in one block, they are not tried one by one. */
const MOST_TRIES = 60;

function isAlike(
  wanted: Pick<Wanted, 'char' | 'spans' | 'raw' | 'kind'> & Partial<Glyph>,
  found: Glyph,
): boolean {
  if (wanted.char !== found.char) return false;
  if (found.char === MARK) return (wanted.kind ?? wanted.block?.kind) === found.block?.kind;
  if (/\s/.test(found.char)) return true;
  const [first, second] = [lookOf(wanted), lookOf(found)];
  // A bare address is a link to whatever it says.
  const isBare = [...wanted.spans, ...found.spans].some(
    ({ look, open }) => look.link && !open.startsWith('['),
  );
  const isSame = isSameLook(first, isBare ? { ...second, link: first.link } : second);
  return isSame && !wanted.raw === !found.raw && !first.aside === !second.aside;
}

export class SourceMapper {
  private readonly post: Post;
  private readonly sheet: readonly Glyph[];
  private readonly lost: Lost;
  /** What a part of the post needs beside it to parse as it does in the whole. */
  private definitions = '';

  constructor(post: Post, sheet: readonly Glyph[], lost: Lost) {
    [this.post, this.sheet, this.lost] = [post, sheet, lost];
    walk(post.tree, (node) => {
      const { start, end } = rangeOf(node);
      if (node.type === 'definition') this.definitions += `\n\n${post.text.slice(start, end)}`;
      if (node.type === 'footnoteDefinition') this.definitions += `\n\n[^${node.label}]: x`;
    });
  }

  private markFrom(index: number, way: 1 | -1): number {
    let at = Math.max(0, Math.min(index, this.sheet.length - 1));
    while (this.sheet[at]?.char !== MARK) at += way;
    return at;
  }

  private marksAround({ start, end }: Range): Range {
    return { start: this.markFrom(start - 1, -1), end: this.markFrom(end, 1) };
  }

  /** The marks that bound the top-level blocks in and beside a stretch. */
  private surroundings(marks: Range): Range {
    const topAt = (mark: number): Range | undefined => this.sheet[mark]?.block?.top;
    let start = this.markFrom(marks.start - 1, -1);
    while (start > 0 && topAt(this.markFrom(start - 1, -1)) === topAt(start))
      start = this.markFrom(start - 1, -1);
    let { end } = marks;
    while (topAt(end) && topAt(end) === topAt(marks.end)) end = this.markFrom(end + 1, 1);
    return { start, end };
  }

  /** Whether the blocks between two marks, with the edits, come out as the target in place of those in `marks`. */
  private shows(around: Range, marks: Range, target: readonly Wanted[], edits: readonly Edit[]): boolean {
    const { sheet, post } = this;
    const start = around.start === 0 ? 0 : (sheet[around.start]?.block?.outer.start ?? 0);
    const part = post.text.slice(start, sheet[around.end]?.block?.outer.start);
    if (edits.some((edit) => edit.start < start || edit.end > start + part.length)) return false;
    const text = applyEdits(
      part,
      edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
    );
    const isWhole = part.length === post.text.length;
    const found = sheetOf(parsePost(isWhole ? text : text + this.definitions, post.flavour)).filter(
      (glyph) => (glyph.char === MARK ? (glyph.block?.start ?? Infinity) : glyph.start) < text.length,
    );
    const wanted = [
      ...sheet.slice(around.start, marks.start),
      ...target,
      ...sheet.slice(marks.end + 1, around.end + 1),
    ]
      // An emptied cell has no glyph.
      .filter(({ char }, at, all) => char !== MARK || (all[at + 1]?.char ?? MARK) !== MARK);
    return wanted.length === found.length && wanted.every((each, at) => isAlike(each, found[at] as Glyph));
  }

  private editsFor(steps: readonly Step[]): Edit[] | null {
    const { sheet, post } = this;
    const marks = this.marksAround({ start: steps[0]?.start ?? 0, end: steps.at(-1)?.end ?? 0 });
    const target = targetOf(sheet, marks, steps, this.lost);
    if (!target) return null;
    const glyphs = sheet.slice(marks.start, marks.end + 1);
    const previous = marks.start === 0 ? undefined : sheet[this.markFrom(marks.start - 1, -1)]?.block;
    const spellings = [false, true].map((escapes) => spell(post.text, glyphs, previous, target, escapes));
    const near = this.surroundings(marks);
    const proved = (around: Range): Edit[] | null =>
      spellings.find((edits) => this.shows(around, marks, target, edits)) ?? null;
    // A part may parse otherwise by itself, as within a template's tags.
    return (
      proved(near) ??
      (this.shows(near, marks, glyphs, []) ? null : proved({ start: 0, end: sheet.length - 1 }))
    );
  }

  private changesBlocks(step: Step): boolean {
    const marks = this.marksAround(step);
    const words = this.sheet.slice(marks.start + 1, marks.end);
    return (
      step.end - step.start >= words.length || [...words, ...step.letters].some(({ char }) => char === MARK)
    );
  }

  private groupsOf<T extends Step>(steps: readonly T[]): T[][] {
    const groups: T[][] = [];
    for (const step of steps) {
      const last = groups.at(-1)?.at(-1);
      const apart = last ? this.marksAround(step).start - this.marksAround(last).end : 1;
      if (last && (apart < 0 || (apart === 0 && [last, step].some((each) => this.changesBlocks(each)))))
        groups.at(-1)?.push(step);
      else groups.push([step]);
    }
    return groups;
  }

  /** The steps are in order. Those that are in no result cannot be written so that they show as the author's do. */
  map<T extends Step>(steps: readonly T[]): Mapped<T>[] {
    return this.groupsOf(steps).map((group) => {
      const all = this.editsFor(group);
      if (all) return { steps: group, edits: all };
      let mapped: Mapped<T> = { steps: [], edits: [] };
      for (const step of group.length > 1 && group.length <= MOST_TRIES ? group : []) {
        const edits = this.editsFor([...mapped.steps, step]);
        if (edits) mapped = { steps: [...mapped.steps, step], edits };
      }
      return mapped;
    });
  }
}
