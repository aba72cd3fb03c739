/** Puts a line under each block that was run, saying how it went. */
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import type { BlockResult } from '../../src/service/contract.ts';
import { OUTCOME_NAMES, shorten } from '../words.ts';
import { markupField } from './markup.ts';

class Outcome extends WidgetType {
  private readonly block: BlockResult;

  constructor(block: BlockResult) {
    super();
    this.block = block;
  }

  override eq(other: Outcome): boolean {
    return other.block === this.block;
  }

  override toDOM(): HTMLElement {
    const { outcome, detail } = this.block;
    const row = document.createElement('div');
    row.className = 'block-outcome';
    const badge = row.appendChild(document.createElement('span'));
    badge.className = `badge ${outcome}`;
    badge.textContent = OUTCOME_NAMES[outcome];
    row.append(shorten(detail?.trim().split('\n').slice(-2).join(' — ') ?? '', 240));
    return row;
  }
}

export const blockResults = EditorView.decorations.compute([markupField], (state) => {
  const { blocks, map } = state.field(markupField);
  const widgets = blocks.map((block) => {
    const { to } = state.doc.lineAt(map.toTracked(block).to);
    return Decoration.widget({ widget: new Outcome(block), block: true, side: 1 }).range(to);
  });
  return Decoration.set(widgets, true);
});
