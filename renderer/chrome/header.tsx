import { ArrowRight, Check, Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/icon-button.tsx';
import { Menu, type MenuItem } from '../controls/menu.tsx';
import { SendReviewButton } from '../dialogs/pull-request.tsx';
import { openDialog, type ShownThread, useDesk } from '../state/desk.ts';
import { act, redo, undo } from '../state/review.ts';
import { askToSave, saveAndNext, saveAs } from '../state/saving.ts';
import { nextInQueue } from '../state/queue.ts';
import { count } from '../words.ts';
import { SidebarToggle } from './sidebar-toggle.tsx';

function menuOf(view: ShownThread): (MenuItem | false)[] {
  const open = view.status !== 'saved';
  return [
    open && { label: 'Check again', run: () => act((service, thread) => service.checkAgain({ thread })) },
    open && { label: 'How to check this post…', run: () => openDialog({ name: 'checks' }) },
    open &&
      view.path !== null && { label: 'Review only what changed…', run: () => openDialog({ name: 'since' }) },
    open && { label: 'Save as…', run: saveAs, ruled: true },
    { label: 'Export…', run: () => openDialog({ name: 'export' }) },
    { label: 'Rename…', run: () => openDialog({ name: 'rename', thread: view }), ruled: true },
    { label: 'Delete…', run: () => openDialog({ name: 'delete', thread: view }) },
  ];
}

function SaveButtons({ view }: { view: ShownThread }): ReactElement {
  const busy = useDesk((desk) => desk.busy.includes(view.thread));
  const hasNext = useDesk((desk) => nextInQueue(desk) !== undefined);
  if (view.status === 'saved') {
    return (
      <>
        <span className="saved-mark">
          <Check />
          Saved
        </span>
        {hasNext && (
          <button className="primary" onClick={saveAndNext}>
            Next post
            <ArrowRight />
          </button>
        )}
      </>
    );
  }
  const changes = view.findings.filter(
    ({ replacement, status }) => replacement !== null && status !== 'rejected',
  ).length;
  const ready = view.status === 'paused' && view.pausedAt === 'review';
  const label = changes > 0 ? `Save ${count(changes, 'change')}` : ready ? 'Save unchanged' : 'Save';
  return (
    <>
      {hasNext && (
        <button disabled={busy || !ready} onClick={saveAndNext}>
          Save and next
        </button>
      )}
      <button className="primary save" disabled={busy || !ready} onClick={askToSave}>
        {label}
      </button>
    </>
  );
}

export function Header({ view }: { view: ShownThread }): ReactElement {
  const open = view.status !== 'saved';
  return (
    <header className="header">
      <SidebarToggle />
      <div className="title">
        <h1 title={view.name}>{view.name}</h1>
        {view.path && (
          <p title={view.path}>
            <bdi>{view.path}</bdi>
          </p>
        )}
      </div>
      <div className="row">
        <IconButton icon={Undo2} label="Undo" disabled={!open || !view.canUndo} onClick={() => void undo()} />
        <IconButton icon={Redo2} label="Redo" disabled={!open || !view.canRedo} onClick={() => void redo()} />
        <Menu label="More for this thread" items={() => menuOf(view)} />
        <SendReviewButton thread={view.thread} />
        <SaveButtons view={view} />
      </div>
    </header>
  );
}
