import type { ReactElement } from 'react';
import { Dialog } from '../controls/dialog.tsx';
import { ask } from '../state/connection.ts';
import { closeDialog, type ShownThread } from '../state/desk.ts';
import { attempt } from '../state/notices.ts';
import { receive } from '../state/shown-thread.ts';
import { OneLineForm } from './one-line-form.tsx';

export function SinceDialog({ view: { thread } }: { view: ShownThread }): ReactElement {
  async function narrow(since: string): Promise<void> {
    receive(await ask((service) => service.keepChanged({ thread, since })));
    closeDialog();
  }
  return (
    <Dialog title="Review only what changed">
      <OneLineForm
        label="Since this Git revision"
        hint="A branch, a tag or a commit. Undecided findings on older lines are rejected, and Undo brings them back."
        initial="HEAD"
        button="Narrow"
        onSubmit={(since) => attempt(() => narrow(since))}
      />
    </Dialog>
  );
}
