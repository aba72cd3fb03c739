import { EditorState } from '@codemirror/state';
import { OUTSIDE_CELLS } from '../../src/document/notebook/page.ts';
import { tell } from '../state/notices.ts';
import { trackingField } from './review-fields.ts';

/** A notebook's outputs, and what parts its cells, are not the reviewer's to type in. */
export const withinCells = EditorState.transactionFilter.of((transaction) => {
  const cells = transaction.startState.field(trackingField).notebook?.cells;
  if (!cells) return transaction;
  let isWithin = true;
  transaction.changes.iterChangedRanges((from, to) => {
    isWithin &&= cells.some((cell) => cell.from <= from && cell.to >= to);
  });
  if (isWithin) return transaction;
  tell(OUTSIDE_CELLS);
  return [];
});
