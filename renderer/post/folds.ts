/** Folds the long stretches in which there is nothing to review. */
import {
  Compartment,
  type EditorState,
  type Extension,
  Facet,
  type Range,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { count } from '../words.ts';
import { Drawn, element } from './drawn.ts';
import { trackingField } from './review-fields.ts';
import { toOriginal } from './tracking.ts';

/** In characters: what stays in sight on each side of a finding, and the least that is worth folding. */
const CONTEXT = 200;
const SHORTEST = 900;

/** Opens the fold that holds this offset of the original. Such offsets stay put as decisions change the text. */
const unfold = StateEffect.define<number>();
const drawnFolds = Facet.define<DecorationSet>();

function originalAt(state: EditorState, position: number): number {
  return toOriginal(state.field(trackingField), position, 'start');
}

const unfolded = StateField.define<number[]>({
  create: () => [],
  update(offsets, transaction) {
    const opened = transaction.effects
      .filter((effect) => effect.is(unfold))
      .map(({ value }) => value as number);
    // A search or an arrow key may land inside a fold.
    if (transaction.isUserEvent('select')) {
      const { head } = transaction.newSelection.main;
      let isFolded = false;
      transaction.startState.facet(drawnFolds)[0]?.between(head, head, () => void (isFolded = true));
      if (isFolded) opened.push(originalAt(transaction.startState, head));
    }
    return opened.length > 0 ? [...offsets, ...opened] : offsets;
  },
});

function foldOf(lines: number): Drawn {
  return new Drawn(`fold ${lines}`, (view) => {
    const button = element('button', '', `Show ${count(lines, 'unchanged line')}`);
    const row = element('div', 'fold', button);
    button.addEventListener('click', () =>
      view.dispatch({ effects: unfold.of(originalAt(view.state, view.posAtDOM(row))) }),
    );
    return row;
  });
}

/** A fold's edge moves to a gap between paragraphs, if one is near. */
function nextBlank(doc: Text, line: number, step: 1 | -1): number {
  for (let at = line; at >= 1 && at <= doc.lines && Math.abs(at - line) < 30; at += step) {
    if (doc.line(at).text.trim() === '') return at;
  }
  return line;
}

function foldsOf(state: EditorState): DecorationSet {
  const { marks, changes, results } = state.field(trackingField);
  if (marks.length === 0) return Decoration.none;
  const { doc } = state;
  const opened = state.field(unfolded);
  const kept = [...marks, ...changes, ...results.map(({ to }) => ({ from: to, to }))].sort(
    (a, b) => a.from - b.from,
  );
  const folds: Range<Decoration>[] = [];
  function fold(from: number, to: number): void {
    if (to - from < SHORTEST) return;
    const first = from === 0 ? 1 : nextBlank(doc, doc.lineAt(from).number + 1, 1);
    const last = to === doc.length ? doc.lines : nextBlank(doc, doc.lineAt(to).number - 1, -1);
    if (last - first < 3) return;
    const range = { from: doc.line(first).from, to: doc.line(last).to };
    const [start, end] = [originalAt(state, range.from), originalAt(state, range.to)];
    if (range.to - range.from < SHORTEST || opened.some((offset) => offset >= start && offset <= end)) return;
    folds.push(
      Decoration.replace({ widget: foldOf(last - first + 1), block: true }).range(range.from, range.to),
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
const drawn = [
  drawnFolds.compute([trackingField, unfolded], foldsOf),
  EditorView.decorations.compute([drawnFolds], (state) => state.facet(drawnFolds)[0] ?? Decoration.none),
];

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
  if (editor.state.facet(drawnFolds).length === 0) return;
  const frame = editor.scrollDOM.getBoundingClientRect();
  const top = frame.top - editor.documentTop;
  if (top <= 0) return;
  const read = [top, top + frame.height]
    .map((height) => editor.elementAtHeight(height))
    .filter(({ widget }) => !widget);
  editor.dispatch({ effects: read.map(({ from }) => unfold.of(originalAt(editor.state, from))) });
}
