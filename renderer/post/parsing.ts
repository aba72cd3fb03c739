/**
 * Keeps the syntax tree, and the stretches of the post that are drawn from it. CodeMirror walks every fold at
 * every key, so only what is near the view is drawn. A letter that goes on with the words before it waits for
 * neither: the tree lags until the typist rests or does something else.
 */
import { DocInput } from '@codemirror/language';
import {
  type ChangeDesc,
  type EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Text,
  type Transaction,
} from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { type ChangedRange, type Tree, TreeFragment } from '@lezer/common';
import { markdownParser } from './markdown-syntax.ts';
import type { Span } from './tracking.ts';

/** In characters: what is drawn on each side of the view, and how much stays drawn behind a scroll. */
const MARGIN = 1500;
const TRAIL = 20_000;
const RESTS_MS = 250;

export interface Parsed {
  /** It reaches as far as the last stretch. */
  tree: Tree;
  fragments: readonly TreeFragment[];
  /** In order, and apart. */
  stretches: readonly Span[];
  /** The typing that the tree and the stretches do not hold yet. */
  lag: ChangeDesc | null;
}

const drawOnly = StateEffect.define<readonly Span[]>();

function parse(doc: Text, known: readonly TreeFragment[], stretches: readonly Span[]): Parsed {
  const parsing = markdownParser.startParse(new DocInput(doc), known);
  const reach = stretches.at(-1)?.to ?? 0;
  if (reach < doc.length) parsing.stopAt(reach);
  let tree: Tree | null = null;
  while (!tree) tree = parsing.advance();
  return { tree, fragments: TreeFragment.addTree(tree, known, reach < doc.length), stretches, lag: null };
}

/** Such typing hardly ever makes or breaks markup. */
function goesOnWithWords({ changes, effects, startState: { doc } }: Transaction): boolean {
  let isPlain = !changes.empty && effects.length === 0;
  changes.iterChanges((from, to, _start, _end, inserted) => {
    const words = doc.sliceString(Math.max(0, from - 2), to) + inserted.toString();
    isPlain &&= /^[\p{L} ]+$/u.test(words) && !words.startsWith('  ');
  });
  return isPlain;
}

function moved(stretches: readonly Span[], changes: ChangeDesc | null): readonly Span[] {
  if (!changes) return stretches;
  return stretches.map(({ from, to }) => ({ from: changes.mapPos(from, -1), to: changes.mapPos(to, 1) }));
}

const parsedField = StateField.define<Parsed>({
  create: ({ doc }) => parse(doc, [], [{ from: 0, to: Math.min(doc.length, 4 * MARGIN) }]),
  update(parsed, transaction) {
    const { changes, effects, newDoc } = transaction;
    const wanted = effects.find((effect) => effect.is(drawOnly))?.value;
    if (changes.empty && !parsed.lag && !wanted) return parsed;
    const lag = parsed.lag?.composeDesc(changes) ?? changes;
    if (goesOnWithWords(transaction)) return { ...parsed, lag };
    const changed: ChangedRange[] = [];
    lag.iterChangedRanges((fromA, toA, fromB, toB) => changed.push({ fromA, toA, fromB, toB }));
    const known = TreeFragment.applyChanges(parsed.fragments, changed);
    return parse(newDoc, known, wanted ?? moved(parsed.stretches, lag));
  },
});

function merged(spans: Span[]): Span[] {
  const stretches: Span[] = [];
  for (const { from, to } of spans.sort((a, b) => a.from - b.from)) {
    const last = stretches.at(-1);
    if (last && last.to >= from) last.to = Math.max(last.to, to);
    else if (from <= to) stretches.push({ from, to });
  }
  return stretches;
}

function nearView({ visibleRanges, state }: EditorView, margin = MARGIN): Span[] {
  return visibleRanges.map(({ from, to }) => ({
    from: Math.max(0, from - margin),
    to: Math.min(state.doc.length, to + margin),
  }));
}

/**
 * CodeMirror makes up for heights that change above the view only if it has something to measure, and only if
 * the view has not scrolled since it last measured. Asking for a height has it measure at once.
 */
function measure(view: EditorView, isUrgent = true): void {
  view.requestMeasure({ read: () => undefined });
  if (isUrgent) view.lineBlockAtHeight(0);
}

function redraw(view: EditorView, stretches: readonly Span[], isUrgent = true): void {
  view.dispatch({ effects: drawOnly.of(stretches) });
  measure(view, isUrgent);
}

/** Text changes its height as it is drawn or ceases to be, so both happen well out of sight. */
function keepAhead({ view, viewportMoved, geometryChanged, transactions }: ViewUpdate): void {
  if (!viewportMoved && !geometryChanged && transactions.length === 0) return;
  // Until the new heights are made up for, the view seems to be somewhere else.
  if (transactions.some(({ effects }) => effects.some((effect) => effect.is(drawOnly)))) return;
  const { stretches, lag } = view.state.field(parsedField);
  const drawn = moved(stretches, lag);
  const isDrawn = ({ from, to }: Span): boolean => drawn.some((each) => each.from <= from && each.to >= to);
  if (nearView(view, MARGIN / 2).every(isDrawn)) return;
  const trail = drawn.map(({ from, to }) => ({
    from: Math.max(from, view.viewport.from - TRAIL),
    to: Math.min(to, view.viewport.to + TRAIL),
  }));
  redraw(view, merged([...trail, ...nearView(view)]), transactions.length === 0);
}

const resting = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const sizeOf = (spans: readonly Span[]): number => spans.reduce((sum, { from, to }) => sum + to - from, 0);
  function rest(): void {
    measure(view);
    const { stretches, lag } = view.state.field(parsedField);
    const near = merged(nearView(view));
    if (sizeOf(stretches) > sizeOf(near) + 2 * MARGIN) redraw(view, near);
    else if (lag) view.dispatch({});
  }
  return {
    update({ viewportMoved, docChanged }) {
      if (!viewportMoved && !docChanged) return;
      clearTimeout(timer);
      timer = setTimeout(rest, RESTS_MS);
    },
    destroy: () => clearTimeout(timer),
  };
});

export const parsing: Extension = [parsedField, resting, EditorView.updateListener.of(keepAhead)];

/** `null` while the tree lags behind the text, and for a text that is not parsed. */
export function parsedIn(state: EditorState): Parsed | null {
  const parsed = state.field(parsedField, false);
  return parsed && !parsed.lag ? parsed : null;
}
