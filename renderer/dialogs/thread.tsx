import type { ReactElement } from 'react';
import type { ThreadSummary } from '../../src/service/contract.ts';
import { Closing, Dialog } from '../controls/dialog.tsx';
import { ask } from '../state/connection.ts';
import { closeDialog } from '../state/desk.ts';
import { attempt } from '../state/notices.ts';
import { OneLineForm } from './one-line-form.tsx';

export function RenameDialog({ thread: { thread, name } }: { thread: ThreadSummary }): ReactElement {
  const rename = (to: string): unknown =>
    attempt(() => ask((service) => service.rename({ thread, name: to })).then(closeDialog));
  return (
    <Dialog title="Rename this thread">
      <OneLineForm
        label="Name"
        hint="The file keeps its own name."
        initial={name}
        button="Rename"
        onSubmit={rename}
      />
    </Dialog>
  );
}

export function DeleteDialog({ thread: { thread, name } }: { thread: ThreadSummary }): ReactElement {
  const actions = (
    <>
      <Closing>Cancel</Closing>
      <Closing className="danger" action={() => attempt(() => ask((service) => service.remove({ thread })))}>
        Delete
      </Closing>
    </>
  );
  return (
    <Dialog title="Delete this thread?" actions={actions}>
      <p>
        Stet will forget its copy of <strong>{name}</strong>, with your decisions and the history. The file
        itself is not touched.
      </p>
    </Dialog>
  );
}
