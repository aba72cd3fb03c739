import type { Extension } from '@codemirror/state';
import {
  type EditorView,
  repositionTooltips,
  showTooltip,
  tooltips,
  type TooltipView,
} from '@codemirror/view';
import { MessageSquarePlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { cursorField } from '../post/cursor.ts';
import { beginComment } from '../state/comments.ts';
import { openDialog, useDesk } from '../state/desk.ts';
import { SelectionActions } from './selection-actions.tsx';

/** Floats `holder` over a selection, once the mouse has let go of it. */
export function overSelection(holder: HTMLElement): Extension {
  // The bar's buttons arrive after it is placed, and may push it past the edge of the pane.
  const create = (view: EditorView): TooltipView => {
    const resizes = new ResizeObserver(() => repositionTooltips(view));
    resizes.observe(holder);
    return { dom: holder, offset: { x: 0, y: 6 }, destroy: () => resizes.disconnect() };
  };
  return [
    tooltips({ tooltipSpace: (view) => view.scrollDOM.getBoundingClientRect() }),
    showTooltip.compute([cursorField, 'selection'], (state) => {
      const { from, to, empty } = state.selection.main;
      const cursor = state.field(cursorField);
      return empty || cursor?.from !== from || cursor.to !== to
        ? null
        : { pos: from, end: to, above: true, create };
    }),
  ];
}

export function SelectionBar({ holder }: { holder: HTMLElement }): ReactElement | null {
  const isWanted = useDesk(({ passage, commenting }) => passage !== null && commenting === null);
  if (!isWanted) return null;
  return createPortal(
    <div
      className="selection-bar"
      role="toolbar"
      aria-label="Selection"
      onMouseDown={(event) => event.preventDefault()}
    >
      <button className="quiet" onClick={beginComment}>
        <MessageSquarePlus />
        Comment
      </button>
      <SelectionActions showAll={() => openDialog({ name: 'palette' })} />
    </div>,
    holder,
  );
}
