/** Draws changes and queries. Only what is in view is decorated, so the cost does not grow with the post. */
import type { Range } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { activeField, activePlace, markupField, type Place } from './markup.ts';
import { firstIndex } from './tracked-map.ts';
import type { Piece } from './tracked-text.ts';
import { WHITESPACE_SIGNS, whitespaceToShow } from './whitespace.ts';

/** Stands for what has no width: a line end that changes, or a finding between two characters. */
class Sign extends WidgetType {
  private readonly html: { tag: string; className: string; text: string; id: string };

  constructor(html: Sign['html']) {
    super();
    this.html = html;
  }

  override eq(other: Sign): boolean {
    return JSON.stringify(this.html) === JSON.stringify(other.html);
  }

  override toDOM(): HTMLElement {
    const element = document.createElement(this.html.tag);
    element.className = this.html.className;
    element.textContent = this.html.text;
    element.dataset.finding = this.html.id;
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

function drawPiece(piece: Piece, text: string, active: boolean): Range<Decoration>[] {
  const id = piece.id ?? '';
  const className = active ? 'active' : '';
  const attributes = { 'data-finding': id };
  const drawn = [
    Decoration.mark({ tagName: piece.kind, class: className, attributes }).range(piece.from, piece.to),
  ];
  for (const { index, character } of whitespaceToShow(text.slice(piece.from, piece.to))) {
    const at = piece.from + index;
    const sign = WHITESPACE_SIGNS[character] ?? '·';
    if (character === '\n') {
      const widget = new Sign({ tag: piece.kind, className: `line-end ${className}`, text: sign, id });
      drawn.push(Decoration.widget({ widget, side: 1 }).range(at));
    } else {
      drawn.push(Decoration.mark({ class: 'blank', attributes: { 'data-sign': sign } }).range(at, at + 1));
    }
  }
  return drawn;
}

function drawPlace({ from, to, id, look }: Place, active: boolean): Range<Decoration> {
  const className = `${look}${active ? ' active' : ''}`;
  if (from < to)
    return Decoration.mark({ class: className, attributes: { 'data-finding': id } }).range(from, to);
  const widget = new Sign({ tag: 'span', className: `caret ${className}`, text: '‸', id });
  return Decoration.widget({ widget, side: 1 }).range(from);
}

function draw(view: EditorView): DecorationSet {
  const { text, pieces, places } = view.state.field(markupField);
  const active = view.state.field(activeField);
  const changed = new Set<Piece>();
  const marked = new Set<Place>();
  for (const { from, to } of view.visibleRanges) {
    const visible = pieces.slice(
      firstIndex(pieces, (piece) => piece.to >= from),
      firstIndex(pieces, (piece) => piece.from > to),
    );
    for (const piece of visible) if (piece.kind !== 'same') changed.add(piece);
    for (const place of places)
      if (place.look !== 'fix' && place.to >= from && place.from <= to) marked.add(place);
  }
  const drawn = [
    ...[...changed].flatMap((piece) => drawPiece(piece, text, piece.id === active)),
    ...[...marked].map((place) => drawPlace(place, place.id === active)),
  ];
  const current = activePlace(view.state);
  const line =
    current && view.viewportLineBlocks.find(({ from, to }) => from <= current.from && current.from <= to);
  if (line) drawn.push(Decoration.line({ class: 'current' }).range(line.from));
  return Decoration.set(drawn, true);
}

/** Outer decorations keep each change in one element, whatever Markdown lies inside it. */
export const changeMarks = EditorView.outerDecorations.of(draw);
