/**
 * Makes the source read as a page: markup folds away until the cursor enters it. Only the view changes, never
 * the text. A block is drawn again only when its text, the cursor in it or what is under review in it changes.
 */
import { syntaxTree } from '@codemirror/language';
import {
  type EditorState,
  type Extension,
  Prec,
  type Range,
  StateField,
  type Transaction,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Tree } from '@lezer/common';
import { cursorField } from '../cursor.ts';
import { setTracking, trackingField } from '../review-fields.ts';
import type { Span } from '../tracking.ts';
import { drawBlock, JOINT } from './blocks.ts';
import { Sheet } from './sheet.ts';

/** A block of more lines stays as source, since a keystroke in it draws all of it again. */
const MOST_LINES = 600;

interface Page {
  inner: DecorationSet;
  outer: DecorationSet;
  joints: DecorationSet;
  /** The blocks that are drawn. The parser keeps the very same tree for a block that an edit has not touched. */
  blocks: ReadonlySet<Tree | null>;
}

const BLANK: Page = {
  inner: Decoration.none,
  outer: Decoration.none,
  joints: Decoration.none,
  blocks: new Set(),
};

function underReview(state: EditorState): Span[] {
  const { changes, marks } = state.field(trackingField);
  return [...changes, ...marks.filter(({ look }) => look === 'query' || look === 'comment')];
}

/** The places, in the new text, where something happened that the tree does not show. */
function disturbedBy({ changes, effects, startState, state }: Transaction): Span[] {
  const moved = ({ from, to }: Span): Span => ({ from: changes.mapPos(from, -1), to: changes.mapPos(to, 1) });
  const spans: Span[] = [];
  changes.iterChangedRanges((_from, _to, from, to) => spans.push({ from, to }));
  const [left, entered] = [startState.field(cursorField), state.field(cursorField)];
  if (left !== entered) {
    for (const at of [left && changes.mapPos(left.from), entered?.from])
      if (at != null) spans.push({ from: at, to: at });
  }
  if (!effects.some((effect) => effect.is(setTracking))) return spans;
  const [old, fresh] = [underReview(startState).map(moved), underReview(state)];
  const keyOf = ({ from, to }: Span): number => from * (state.doc.length + 1) + to;
  const same = new Set(old.map(keyOf)).intersection(new Set(fresh.map(keyOf)));
  for (const span of [...old, ...fresh]) if (!same.has(keyOf(span))) spans.push(span);
  return spans;
}

function redrawn(page: Page, state: EditorState, disturbed: Span[]): Page {
  const { doc } = state;
  const sheet = new Sheet(state, state.field(cursorField));
  const blocks = new Set<Tree | null>();
  const stale = disturbed.filter(({ from, to }) => from < to);
  const walker = syntaxTree(state).cursor();
  for (let more = walker.firstChild(); more; more = walker.nextSibling()) {
    const { from, to, tree } = walker;
    blocks.add(tree);
    // A block starts after its indent, which is drawn with it.
    if (tree && page.blocks.has(tree) && !disturbed.some((span) => span.from <= to && span.to >= from - 3))
      continue;
    const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
    stale.push({ from: first.from, to: last.to });
    if (last.number - first.number > MOST_LINES) continue;
    sheet.turnTo({ from: first.from, to: last.to });
    drawBlock(sheet, walker.node);
  }
  if (stale.length === 0) return { ...page, blocks };
  const filterFrom = stale.reduce((least, { from }) => Math.min(least, from), Infinity);
  const filterTo = stale.reduce((most, { to }) => Math.max(most, to), 0);
  const filter = (from: number, to: number): boolean =>
    !stale.some((span) => span.from <= to && span.to >= from);
  const renew = (set: DecorationSet, add: Range<Decoration>[]): DecorationSet =>
    set.update({ add, sort: true, filter, filterFrom, filterTo });
  return {
    inner: renew(page.inner, sheet.inner),
    outer: renew(page.outer, sheet.outer),
    joints: renew(
      page.joints,
      sheet.inner.filter(({ value }) => value === JOINT),
    ),
    blocks,
  };
}

const pageField = StateField.define<Page>({
  create: (state) => redrawn(BLANK, state, []),
  update(page, transaction) {
    const { changes, state, startState } = transaction;
    const disturbed = disturbedBy(transaction);
    if (disturbed.length === 0 && syntaxTree(state) === syntaxTree(startState)) return page;
    const [inner, outer, joints] = [
      page.inner.map(changes),
      page.outer.map(changes),
      page.joints.map(changes),
    ];
    return redrawn({ ...page, inner, outer, joints }, state, disturbed);
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ inner }) => inner),
    Prec.lowest(EditorView.outerDecorations.from(field, ({ outer }) => outer)),
    EditorView.atomicRanges.of(({ state }) => state.field(field).joints),
  ],
});

export const asPage: Extension = [pageField, EditorView.editorAttributes.of({ class: 'as-page' })];
