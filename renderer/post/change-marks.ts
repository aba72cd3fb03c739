/** Draws changes, queries and comments. Only what is in view is decorated, so the cost does not grow with the post. */
import type { Range } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { firstIndex } from '../../src/document/syntax/ranges.ts';
import { Drawn, element } from './drawn.ts';
import { activeField, trackingField } from './review-fields.ts';
import type { Change, Mark } from './tracking.ts';
import { WHITESPACE_SIGNS, whitespaceToShow } from './whitespace.ts';

/** In characters. The middle of a longer deletion, such as an embedded image, is left out. */
const LONGEST_SHOWN = 20_000;

function pointer(tag: string, className: string, id: string, text: string): Decoration {
  const widget = new Drawn(`${tag} ${className} ${id} ${text}`, () => {
    const drawn = element(tag, className, text);
    drawn.dataset.finding = id;
    return drawn;
  });
  return Decoration.widget({ widget, side: tag === 'del' ? -1 : 1 });
}

/** Deleted words, with a sign for each blank that would pass unseen. Only whole lines keep their breaks. */
function asDeleted(text: string): string {
  const cut =
    text.length > LONGEST_SHOWN ? `${text.slice(0, 400)} … ${text.slice(-400)}`.toWellFormed() : text;
  const shown = cut.replace(/[\u202a-\u202e\u2066-\u2069]/g, '•').split('');
  const keepsBreaks = cut.trim() !== '' && /\n$|\n[^]*\n/.test(cut);
  for (const { index, character } of whitespaceToShow(cut))
    shown[index] = (WHITESPACE_SIGNS[character] ?? '·') + (character === '\n' && keepsBreaks ? '\n' : '');
  return shown.join('');
}

function changesInView({ state, viewport }: EditorView): Change[] {
  const { changes } = state.field(trackingField);
  return changes.slice(
    firstIndex(changes, ({ to }) => to >= viewport.from),
    firstIndex(changes, ({ from }) => from > viewport.to),
  );
}

function tagOf({ state }: EditorView): 'del' | 'ins' {
  return state.field(trackingField).side === 'before' ? 'del' : 'ins';
}

function drawMark({ from, to, id, look }: Mark, isActive: boolean): Range<Decoration> {
  const className = `${look}${isActive ? ' active' : ''}`;
  if (from === to) return pointer('span', `caret ${className}`, id, '‸').range(from);
  // Only an inclusive mark goes round a picture that stands for just its range.
  return Decoration.mark({ class: className, attributes: { 'data-finding': id }, inclusive: true }).range(
    from,
    to,
  );
}

function drawMarks({ state, viewport }: EditorView): DecorationSet {
  const active = state.field(activeField);
  const shown = state
    .field(trackingField)
    .marks.filter(({ from, to, look }) => look !== 'fix' && to >= viewport.from && from <= viewport.to)
    .filter(({ look, id, from, to }) => look !== 'settled' || (from < to && active.includes(id)));
  return Decoration.set(
    shown.map((mark) => drawMark(mark, active.includes(mark.id))),
    true,
  );
}

function drawChanges(view: EditorView): DecorationSet {
  const active = view.state.field(activeField);
  const showsOther = view.state.field(trackingField).side === 'both';
  const drawn: Range<Decoration>[] = [];
  for (const { from, to, id, other } of changesInView(view)) {
    const className = active.includes(id) ? 'active' : '';
    if (showsOther && other) drawn.push(pointer('del', className, id, asDeleted(other)).range(from));
    const spec = { tagName: tagOf(view), class: className, attributes: { 'data-finding': id } };
    if (from < to) drawn.push(Decoration.mark(spec).range(from, to));
  }
  return Decoration.set(drawn, true);
}

function drawSigns(view: EditorView): DecorationSet {
  const signs = changesInView(view).flatMap(({ from, to, id }) =>
    whitespaceToShow(view.state.sliceDoc(from, to)).map(({ index, character }) => {
      const at = from + index;
      const sign = WHITESPACE_SIGNS[character] ?? '·';
      if (character === '\n') return pointer(tagOf(view), 'line-end', id, sign).range(at);
      return Decoration.mark({ class: 'blank', attributes: { 'data-sign': sign } }).range(at, at + 1);
    }),
  );
  return Decoration.set(signs, true);
}

/** Outer decorations keep each change in one element, whatever Markdown, signs or queries lie inside it. */
export const changeMarks = [
  EditorView.outerDecorations.of(drawMarks),
  EditorView.outerDecorations.of(drawChanges),
  EditorView.decorations.of(drawSigns),
];
