import { type ReactElement, useState } from 'react';
import { Choice } from '../controls/choice.tsx';
import { Closing, Dialog } from '../controls/dialog.tsx';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { act } from '../state/review.ts';
import { DIALECT_NAMES, FLAVOUR_NAMES } from '../words.ts';
import { LinkSwitches } from './link-switches.tsx';

export function ChecksDialog({ view }: { view: ShownThread }): ReactElement {
  const settings = useDesk((desk) => desk.settings);
  const [options, setOptions] = useState(view.options);
  const actions = (
    <>
      <Closing>Cancel</Closing>
      <Closing
        className="primary"
        action={() => act((service, thread) => service.checkAgain({ thread, options }))}
      >
        Check again
      </Closing>
    </>
  );
  return (
    <Dialog title="How to check this post" actions={actions}>
      <Choice
        label="Flavour"
        names={FLAVOUR_NAMES}
        none={view.options.flavour ? 'Detect it' : `Detect it (${FLAVOUR_NAMES[view.flavour]})`}
        value={options.flavour}
        onChange={(flavour) => setOptions({ ...options, flavour })}
      />
      <Choice
        label="Dialect"
        names={DIALECT_NAMES}
        none={settings?.dialect ? `As in Settings (${DIALECT_NAMES[settings.dialect]})` : 'Follow the post'}
        value={options.dialect}
        onChange={(dialect) => setOptions({ ...options, dialect })}
      />
      <LinkSwitches
        checkLinks={options.checkLinks ?? settings?.checkLinks ?? false}
        allowPrivateLinks={options.allowPrivateLinks ?? settings?.allowPrivateLinks ?? false}
        onChange={(change) => setOptions({ ...options, ...change })}
      />
      <small>Your decisions so far are kept.</small>
    </Dialog>
  );
}
