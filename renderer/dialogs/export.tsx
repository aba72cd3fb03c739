import type { ReactElement } from 'react';
import type { ExportKind } from '../../src/service/contract.ts';
import { Closing, Dialog } from '../controls/dialog.tsx';
import { exportAs } from '../state/saving.ts';

const KINDS: [ExportKind, string, string][] = [
  ['markdown', 'Markdown', 'The draft, exactly as a save would write it.'],
  ['report', 'Report for the author', 'A page with each change and its reason.'],
  ['html', 'Web page', 'The preview, as one self-contained file.'],
  ['patch', 'Patch', 'The changes alone, for git apply.'],
  ['record', 'Record', 'Every edit and decision, which stet verify can replay.'],
];

export function ExportDialog(): ReactElement {
  return (
    <Dialog title="Export">
      <div className="options">
        {KINDS.map(([kind, name, about]) => (
          <Closing key={kind} action={() => exportAs(kind)}>
            <strong>{name}</strong> <small>{about}</small>
          </Closing>
        ))}
      </div>
    </Dialog>
  );
}
