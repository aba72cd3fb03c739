/** Puts a line under each block that was run, saying how it went. */
import { Decoration, EditorView } from '@codemirror/view';
import type { BlockResult } from '../../src/service/contract.ts';
import { OUTCOME_NAMES, shorten } from '../words.ts';
import { Drawn, element } from './drawn.ts';
import { trackingField } from './review-fields.ts';

function outcomeOf({ outcome, detail }: BlockResult): Drawn {
  const said = shorten(detail?.trim().split('\n').slice(-2).join(' — ') ?? '', 240);
  return new Drawn(`${outcome} ${said}`, () =>
    element('div', 'block-outcome', element('span', `badge ${outcome}`, OUTCOME_NAMES[outcome]), said),
  );
}

export const blockResults = EditorView.decorations.compute([trackingField], (state) => {
  const widgets = state
    .field(trackingField)
    .results.map(({ to, block }) =>
      Decoration.widget({ widget: outcomeOf(block), block: true, side: 1 }).range(state.doc.lineAt(to).to),
    );
  return Decoration.set(widgets, true);
});
