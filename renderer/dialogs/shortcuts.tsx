import type { ReactElement } from 'react';
import { Dialog } from '../controls/dialog.tsx';
import { COMMANDS } from '../state/commands.ts';

const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

function caps(keys: string[]): string[] {
  if (keys[0] === '1') return [`${keys[0]}–${keys.at(-1)}`];
  return keys.slice(0, 2).map((key) =>
    key
      .replace('Mod', MODIFIER)
      .replace(/\b[a-z]$/, (letter) => letter.toUpperCase())
      .replaceAll('+', ' '),
  );
}

export function ShortcutsDialog(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" wide>
      <div className="shortcuts">
        {Object.entries(COMMANDS).map(([group, commands]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {commands
                .filter(({ keys }) => keys.length > 0)
                .map(({ label, keys }) => (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>
                      {caps(keys).map((cap) => (
                        <kbd key={cap}>{cap}</kbd>
                      ))}
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
      <small>Single keys act only while a card has the focus, so that typing never decides anything.</small>
    </Dialog>
  );
}
