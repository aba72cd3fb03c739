/** Folds the long stretches in which there is nothing to review. */
import {
  Compartment,
  type EditorState,
  type Extension,
  type Range,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { count } from '../words.ts';
import { markupField } from './markup.ts';

/** In characters: what stays in sight on each side of a finding, and the least that is worth folding. */
const CONTEXT = 200;
const SHORTEST = 900;

/** Opens the fold that holds this offset of the original. Such offsets stay put as decisions change the text. */
const unfold = StateEffect.define<number>();

const unfolded = StateField.define<number[]>({
  create: () => [],
  update(offsets, { effects, selection, state }) {
    const opened = effects.filter((effect) => effect.is(unfold)).map(({ value }) => value as number);
    const found = selection && !selection.main.empty && selection.main.to - selection.main.from < CONTEXT;
    // A search may land inside a fold.
    if (found) opened.push(state.field(markupField).map.toOriginal(selection.main.from, 'start'));
    return opened.length > 0 ? [...offsets, ...opened] : offsets;
  },
});

class Fold extends WidgetType {
  private readonly lines: number;

  constructor(lines: number) {
    super();
    this.lines = lines;
  }

  override eq(other: Fold): boolean {
    return other.lines === this.lines;
  }

  override get estimatedHeight(): number {
    return 48;
  }

  override toDOM(view: EditorView): HTMLElement {
    const row = document.createElement('div');
    row.className = 'fold';
    const button = row.appendChild(document.createElement('button'));
    button.textContent = `Show ${count(this.lines, 'unchanged line')}`;
    button.addEventListener('click', () => {
      const offset = view.state.field(markupField).map.toOriginal(view.posAtDOM(row), 'start');
      view.dispatch({ effects: unfold.of(offset) });
    });
    return row;
  }
}

/** A fold's edge moves to a gap between paragraphs, if one is near. */
function nextBlank(doc: Text, line: number, step: 1 | -1): number {
  for (let at = line; at >= 1 && at <= doc.lines && Math.abs(at - line) < 30; at += step) {
    if (doc.line(at).text.trim() === '') return at;
  }
  return line;
}

function foldsOf(state: EditorState): DecorationSet {
  const { places, blocks, map } = state.field(markupField);
  if (places.length === 0) return Decoration.none;
  const { doc } = state;
  const opened = state.field(unfolded);
  const results = blocks.map(({ end }) => map.toTracked({ start: end, end }));
  const kept = [...places, ...results].sort((a, b) => a.from - b.from);
  const folds: Range<Decoration>[] = [];
  function fold(from: number, to: number): void {
    if (to - from < SHORTEST) return;
    const first = from === 0 ? 1 : nextBlank(doc, doc.lineAt(from).number + 1, 1);
    const last = to === doc.length ? doc.lines : nextBlank(doc, doc.lineAt(to).number - 1, -1);
    if (last - first < 3) return;
    const range = { from: doc.line(first).from, to: doc.line(last).to };
    const [start, end] = [map.toOriginal(range.from, 'start'), map.toOriginal(range.to, 'end')];
    if (range.to - range.from < SHORTEST || opened.some((offset) => offset >= start && offset <= end)) return;
    folds.push(
      Decoration.replace({ widget: new Fold(last - first + 1), block: true }).range(range.from, range.to),
    );
  }
  let free = 0;
  for (const { from, to } of kept) {
    fold(free, from - CONTEXT);
    free = Math.max(free, to + CONTEXT);
  }
  fold(free, doc.length);
  return Decoration.set(folds);
}

const setting = new Compartment();
const drawn = EditorView.decorations.compute([markupField, unfolded], foldsOf);

/** `partner` is a view of the other side of the same post, in which the same folds open. */
export function folds(on: boolean, partner?: () => EditorView | undefined): Extension {
  const inStep = EditorView.updateListener.of(({ state, startState }) => {
    const other = partner?.();
    if (!other || state.field(unfolded) === startState.field(unfolded)) return;
    const missing = state.field(unfolded).filter((offset) => !other.state.field(unfolded).includes(offset));
    if (missing.length > 0) other.dispatch({ effects: missing.map((offset) => unfold.of(offset)) });
  });
  return [unfolded, setting.of(on ? drawn : []), inStep];
}

export function turnFolds(editor: EditorView, on: boolean): void {
  editor.dispatch({ effects: setting.reconfigure(on ? drawn : []) });
}

/** Findings that arrive must not fold away the text that the reviewer has scrolled to. */
export function keepOpenInView(editor: EditorView): void {
  const frame = (editor.dom.closest('.cm-mergeView') ?? editor.scrollDOM).getBoundingClientRect();
  const top = frame.top - editor.documentTop;
  if (top <= 0) return;
  const { map } = editor.state.field(markupField);
  const read = [top, top + frame.height]
    .map((height) => editor.elementAtHeight(height))
    .filter(({ widget }) => !widget);
  editor.dispatch({ effects: read.map(({ from }) => unfold.of(map.toOriginal(from, 'start'))) });
}
