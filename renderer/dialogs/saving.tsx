/** The questions that a save may have to ask. */
import { type ReactElement, useState } from 'react';
import { isFix } from '../../src/document/finding.ts';
import { Snippet } from '../cards/snippet.tsx';
import { Closing, Dialog } from '../controls/dialog.tsx';
import { closeDialog, desk, openDialog, type ShownThread } from '../state/desk.ts';
import { openPicked } from '../state/opening.ts';
import { decide } from '../state/review.ts';
import { restoreOriginal, save, saveInPlace, undecidedFixes } from '../state/saving.ts';
import { count } from '../words.ts';
import { OneLineForm, typedPath } from './one-line-form.tsx';

const MOST_LISTED = 5;

export function UndecidedDialog({ view, go }: { view: ShownThread; go(): unknown }): ReactElement {
  // What arrives while this is open has not been asked about.
  const [fixes] = useState(undecidedFixes(view));
  const accepted = view.findings.filter((each) => isFix(each) && each.status === 'accepted').length;
  const settle = (status: 'accepted' | 'rejected') => async (): Promise<void> => {
    await decide(fixes, status);
    if (undecidedFixes(desk().view).length > 0) openDialog({ name: 'undecided', go });
    else go();
  };
  const actions = (
    <>
      <Closing>Keep reviewing</Closing>
      <Closing action={settle('rejected')}>
        {accepted > 0 ? `Save only the ${accepted} accepted` : 'Save with none'}
      </Closing>
      <Closing className="primary" action={settle('accepted')}>
        Save all {accepted + fixes.length}
      </Closing>
    </>
  );
  return (
    <Dialog title={`${count(fixes.length, 'fix is', 'fixes are')} not decided`} actions={actions}>
      <ul className="undecided">
        {fixes.slice(0, MOST_LISTED).map((fix) => (
          <li key={fix.id}>
            <Snippet finding={fix} text={view.original} />
          </li>
        ))}
      </ul>
      {fixes.length > MOST_LISTED && <small>and {fixes.length - MOST_LISTED} more</small>}
    </Dialog>
  );
}

export function SaveAsDialog({ view }: { view: ShownThread }): ReactElement {
  function saveTo(path: string): void {
    closeDialog();
    void save({ saveAs: typedPath(path) });
  }
  return (
    <Dialog title="Save as">
      <OneLineForm label="Path on disk" initial={view.path ?? ''} button="Save" onSubmit={saveTo} />
    </Dialog>
  );
}

export function EncodingDialog({ view }: { view: ShownThread }): ReactElement {
  const actions = (
    <>
      <Closing>Back to the review</Closing>
      <Closing className="primary" action={() => save({ asUtf8: true })}>
        Save as UTF-8
      </Closing>
    </>
  );
  return (
    <Dialog title="An edit does not fit this file" actions={actions}>
      <p>{view.obstacle?.message}</p>
      <p>UTF-8 holds every character, and blogs expect it. Nothing has been written yet.</p>
    </Dialog>
  );
}

export function FileChangedDialog({ handle }: { handle: FileSystemFileHandle }): ReactElement {
  const post = { name: handle.name, read: () => handle.getFile(), handle };
  const actions = (
    <>
      <Closing action={() => save({ asCopy: true })}>Download my draft</Closing>
      <Closing className="primary" action={() => openPicked(Promise.resolve({ paths: [], loose: [post] }))}>
        Review the new version
      </Closing>
    </>
  );
  return (
    <Dialog title="The file has changed" actions={actions}>
      <p>
        <strong>{handle.name}</strong> was changed after you opened it, so Stet has not written over it. This
        thread keeps your decisions.
      </p>
    </Dialog>
  );
}

export function InPlaceDialog(): ReactElement {
  const actions = (
    <>
      <Closing action={() => save({ asCopy: true })}>Download a copy</Closing>
      <Closing className="primary" action={saveInPlace}>
        Save in place
      </Closing>
    </>
  );
  return (
    <Dialog title="Save over the file?" actions={actions}>
      <p>To save a dropped or picked file in place, your browser will ask whether Stet may change it.</p>
    </Dialog>
  );
}

export function RestoreDialog(): ReactElement {
  const actions = (
    <>
      <Closing>Cancel</Closing>
      <Closing className="primary" action={restoreOriginal}>
        Restore
      </Closing>
    </>
  );
  return (
    <Dialog title="Restore the original?" actions={actions}>
      <p>The file goes back to what it was before this review, and the review opens again.</p>
    </Dialog>
  );
}
