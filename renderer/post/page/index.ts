/** Makes the source read as a page: markup folds away until the cursor enters it. Only the view changes, never the text. */
import { type EditorState, type Extension, Prec, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { cursorField } from '../cursor.ts';
import { type Parsed, parsedIn } from '../parsing.ts';
import { trackingField } from '../review-fields.ts';
import type { Span } from '../tracking.ts';
import { drawBlock, JOINT } from './blocks.ts';
import { Sheet } from './sheet.ts';

/** A block of more lines stays as source, since a move of the cursor draws all of it again. */
const MOST_LINES = 600;
/** In characters. */
const LONG_LINE = 4000;

interface Page {
  inner: DecorationSet;
  outer: DecorationSet;
  joints: DecorationSet;
}

const BLANK: Page = { inner: Decoration.none, outer: Decoration.none, joints: Decoration.none };

/** A line that is out of sight is given the height of all its characters, which for an embedded file is absurd. */
function cutLongLines(sheet: Sheet, drawn: readonly Span[]): void {
  let from = 0;
  for (const { length } of sheet.state.doc.iterLines()) {
    const to = from + length;
    if (length > LONG_LINE && !drawn.some((span) => span.from <= to && span.to >= from))
      sheet.replace({ from: from + LONG_LINE / 4, to });
    from = to + 1;
  }
}

function draw(state: EditorState, { tree, stretches }: Parsed): Page {
  const { doc } = state;
  const sheet = new Sheet(state, state.field(cursorField));
  const drawn = [...stretches];
  let done = -1;
  for (const { from, to } of stretches) {
    for (let node = tree.topNode.childAfter(from - 1); node && node.from <= to; node = node.nextSibling) {
      const [first, last] = [doc.lineAt(node.from), doc.lineAt(node.to)];
      if (node.from <= done || last.number - first.number > MOST_LINES) continue;
      done = node.from;
      drawn.push({ from: first.from, to: last.to });
      sheet.turnTo({ from: first.from, to: last.to });
      drawBlock(sheet, node);
    }
  }
  cutLongLines(sheet, drawn);
  const joints = sheet.inner.filter(({ value }) => value === JOINT);
  return {
    inner: Decoration.set(sheet.inner, true),
    outer: Decoration.set(sheet.outer, true),
    joints: Decoration.set(joints, true),
  };
}

const pageField = StateField.define<Page>({
  create(state) {
    const parsed = parsedIn(state);
    return parsed ? draw(state, parsed) : BLANK;
  },
  update(page, { changes, state, startState }) {
    const parsed = parsedIn(state);
    if (!parsed)
      return {
        inner: page.inner.map(changes),
        outer: page.outer.map(changes),
        joints: page.joints.map(changes),
      };
    const isSame =
      parsed === parsedIn(startState) &&
      state.field(cursorField) === startState.field(cursorField) &&
      state.field(trackingField) === startState.field(trackingField);
    return isSame ? page : draw(state, parsed);
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ inner }) => inner),
    Prec.lowest(EditorView.outerDecorations.from(field, ({ outer }) => outer)),
    EditorView.atomicRanges.of(({ state }) => state.field(field).joints),
  ],
});

export const asPage: Extension = [pageField, EditorView.editorAttributes.of({ class: 'as-page' })];
