import { Ellipsis } from 'lucide-react';
import { type ReactElement, type ToggleEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import { IconButton } from './icon-button.tsx';
import { rove } from './roving.ts';

export interface MenuItem {
  label: string;
  run(): unknown;
  /** Starts a new group. */
  ruled?: boolean;
}

const GAP = 4;

/** The items are asked for when the menu opens, and `false` ones are left out. */
export function Menu({ label, items }: { label: string; items(): (MenuItem | false)[] }): ReactElement {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (!open || !button.current || !menu.current) return;
    const anchor = button.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = menu.current;
    const fits = anchor.bottom + offsetHeight + 2 * GAP < innerHeight;
    style.left = `${Math.max(GAP, anchor.right - offsetWidth)}px`;
    style.top = `${fits ? anchor.bottom + GAP : Math.max(GAP, anchor.top - offsetHeight - GAP)}px`;
    menu.current.querySelector('button')?.focus();
  }, [open]);
  return (
    <>
      <IconButton ref={button} icon={Ellipsis} label={label} aria-haspopup="menu" popoverTarget={id} />
      <div
        ref={menu}
        id={id}
        className="menu"
        role="menu"
        aria-label={label}
        popover="auto"
        onToggle={({ newState }: ToggleEvent) => setOpen(newState === 'open')}
        onKeyDown={(event) => rove(event, 'ArrowUp', 'ArrowDown')}
      >
        {open &&
          items()
            .filter((item) => item !== false)
            .map((item) => (
              <button
                key={item.label}
                role="menuitem"
                className={item.ruled ? 'ruled' : ''}
                onClick={() => {
                  menu.current?.hidePopover();
                  item.run();
                }}
              >
                {item.label}
              </button>
            ))}
      </div>
    </>
  );
}
