/** Numbers the lines as the file does, and so as the cards and feedback do. An inserted line has no number. */
import { gutter, GutterMarker } from '@codemirror/view';
import { lineStarts, positionAt } from '../../src/document/lines.ts';
import { markupField } from './markup.ts';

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

let known = { original: '', starts: [0] };

export const originalLines = gutter({
  class: 'cm-lineNumbers',
  lineMarker(view, { from, length, widget }) {
    const { original, map } = view.state.field(markupField);
    if (length === 0 || widget) return null;
    if (known.original !== original) known = { original, starts: lineStarts(original) };
    const start = map.toOriginal(from, 'start');
    const inserted = start === map.toOriginal(from + length, 'end');
    return inserted ? null : new LineNumber(positionAt(known.starts, start).line);
  },
  lineMarkerChange: ({ state, startState }) => state.field(markupField) !== startState.field(markupField),
});
