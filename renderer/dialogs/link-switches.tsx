import type { ReactElement } from 'react';
import type { Settings } from '../../src/service/contract.ts';
import { Switch } from '../controls/switch.tsx';

type Links = Pick<Settings, 'checkLinks' | 'allowPrivateLinks'>;

export function LinkSwitches({
  checkLinks,
  allowPrivateLinks,
  onChange,
}: Links & { onChange(change: Partial<Links>): void }): ReactElement {
  return (
    <>
      <Switch
        on={checkLinks}
        onChange={(on) => onChange({ checkLinks: on })}
        hint="Stet asks each linked site whether the page is still there."
      >
        Check web links
      </Switch>
      <Switch
        on={allowPrivateLinks}
        disabled={!checkLinks}
        onChange={(on) => onChange({ allowPrivateLinks: on })}
        hint="Lets a post’s links reach this computer and your own network."
      >
        Allow private addresses
      </Switch>
    </>
  );
}
