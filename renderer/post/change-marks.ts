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

function drawPiece({ kind, from, to, id }: Piece, active: boolean): Range<Decoration> {
  const attributes = { 'data-finding': id ?? '' };
  return Decoration.mark({ tagName: kind, class: active ? 'active' : '', attributes }).range(from, to);
}

function drawBlanks({ kind, from, to, id }: Piece, text: string): Range<Decoration>[] {
  return whitespaceToShow(text.slice(from, to)).map(({ index, character }) => {
    const at = from + index;
    const sign = WHITESPACE_SIGNS[character] ?? '·';
    if (character !== '\n')
      return Decoration.mark({ class: 'blank', attributes: { 'data-sign': sign } }).range(at, at + 1);
    const widget = new Sign({ tag: kind, className: 'line-end', text: sign, id: id ?? '' });
    return Decoration.widget({ widget, side: 1 }).range(at);
  });
}

function drawPlace({ from, to, id, look }: Place, active: boolean): Range<Decoration> {
  const className = `${look}${active ? ' active' : ''}`;
  if (from < to)
    return Decoration.mark({ class: className, attributes: { 'data-finding': id } }).range(from, to);
  const widget = new Sign({ tag: 'span', className: `caret ${className}`, text: '‸', id });
  return Decoration.widget({ widget, side: 1 }).range(from);
}

function changesInView({ state, visibleRanges }: EditorView): Piece[] {
  const { pieces } = state.field(markupField);
  const visible = visibleRanges.flatMap(({ from, to }) =>
    pieces.slice(
      firstIndex(pieces, (piece) => piece.to >= from),
      firstIndex(pieces, (piece) => piece.from > to),
    ),
  );
  return [...new Set(visible)].filter(({ kind }) => kind !== 'same');
}

function drawFindings(view: EditorView): DecorationSet {
  const active = view.state.field(activeField);
  const marked = view.state
    .field(markupField)
    .places.filter(
      (place) =>
        place.look !== 'fix' &&
        view.visibleRanges.some(({ from, to }) => place.to >= from && place.from <= to),
    );
  const drawn = [
    ...changesInView(view).map((piece) => drawPiece(piece, piece.id === active)),
    ...marked.map((place) => drawPlace(place, place.id === active)),
  ];
  const current = activePlace(view.state);
  const line =
    current && view.viewportLineBlocks.find(({ from, to }) => from <= current.from && current.from <= to);
  if (line) drawn.push(Decoration.line({ class: 'current' }).range(line.from));
  return Decoration.set(drawn, true);
}

function drawSigns(view: EditorView): DecorationSet {
  const { text } = view.state.field(markupField);
  return Decoration.set(
    changesInView(view).flatMap((piece) => drawBlanks(piece, text)),
    true,
  );
}

/** Outer decorations keep each change in one element, whatever Markdown or signs lie inside it. */
export const changeMarks = [
  EditorView.outerDecorations.of(drawFindings),
  EditorView.decorations.of(drawSigns),
];
