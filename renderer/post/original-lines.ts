/** Numbers the lines as the file does, and so as the cards and feedback do. An inserted line has no number. */
import type { EditorState } from '@codemirror/state';
import { gutter, GutterMarker } from '@codemirror/view';
import { firstIndex } from '../../src/document/syntax/ranges.ts';
import { trackingField } from './review-fields.ts';
import type { Tracking } from './tracking.ts';

class LineNumber extends GutterMarker {
  private readonly line: number;

  constructor(line: number) {
    super();
    this.line = line;
  }

  override eq(other: LineNumber): boolean {
    return other.line === this.line;
  }

  override toDOM(): Node {
    return document.createTextNode(String(this.line));
  }
}

const shifts = new WeakMap<Tracking, number[]>();

/** For each change, how many more lines the original has up to its end. */
function shiftsIn(state: EditorState): number[] {
  const tracking = state.field(trackingField);
  let shift = 0;
  const breaks = (text: string): number => text.split('\n').length - 1;
  if (!shifts.has(tracking))
    shifts.set(
      tracking,
      tracking.changes.map(
        ({ from, to, other }) => (shift += breaks(other) - breaks(state.sliceDoc(from, to))),
      ),
    );
  return shifts.get(tracking) ?? [];
}

export const originalLines = gutter({
  class: 'cm-lineNumbers',
  lineMarker({ state }, { from, length }) {
    if (length === 0) return null;
    const { side, changes, notebook } = state.field(trackingField);
    const lineAt = (position: number): number => state.doc.lineAt(position).number;
    function numbered(line: number): LineNumber | null {
      const inFile = notebook ? notebook.page.lineInFile(line) : line;
      return inFile === undefined ? null : new LineNumber(inFile);
    }
    if (side === 'before') return numbered(lineAt(from));
    const passed = firstIndex(changes, (change) => change.from >= from) - 1;
    const { to = 0 } = changes[passed] ?? {};
    const next = changes[passed + 1];
    const isNew =
      to >= from + length || (next?.from === from && next.to > from + length && next.other === '');
    return isNew ? null : numbered(lineAt(from) + (shiftsIn(state)[passed] ?? 0));
  },
  lineMarkerChange: ({ state, startState }) => state.field(trackingField) !== startState.field(trackingField),
});
