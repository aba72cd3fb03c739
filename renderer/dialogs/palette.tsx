import { type KeyboardEvent, type ReactElement, useId, useState } from 'react';
import { Dialog } from '../controls/dialog.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { COMMANDS } from '../state/commands.ts';
import { closeDialog, useDesk } from '../state/desk.ts';
import { begin, wordsFor } from '../state/feedback.ts';

interface Item {
  label: string;
  hint: string;
  run(): unknown;
}

function matching(items: Item[], query: string): Item[] {
  const words = query
    .toLowerCase()
    .replace(/([iy])z/g, '$1s')
    .split(/\s+/);
  const holds = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  return [
    ...new Set([
      ...items.filter(({ label }) => holds(label)),
      ...items.filter(({ label, hint }) => holds(`${label} ${hint}`)),
    ]),
  ];
}

/** Every action of feedback and every command of the window, by name. */
export function PaletteDialog(): ReactElement {
  const id = useId();
  const [query, setQuery] = useState('');
  const [at, setAt] = useState(0);
  const status = useDesk(({ view }) => view?.status);
  const hasSelection = useDesk(({ selection }) => selection !== null);
  const { value: actions = [] } = useAnswer((service) => service.feedbackActions(), '');
  const ofFeedback = (status === 'paused' ? actions : [])
    .toSorted((a, b) => (hasSelection ? Number(!a.sayOfSelection) - Number(!b.sayOfSelection) : 0))
    .map((action): Item => ({ label: action.title, hint: wordsFor(action), run: () => begin(action) }));
  const ofWindow = [...(status ? (COMMANDS['The post'] ?? []) : []), ...(COMMANDS.Stet ?? [])]
    .filter(({ keys }) => !keys.includes('Mod+k'))
    .map(({ label, run }): Item => ({ label, hint: '', run: () => run('') }));
  const items = matching([...ofFeedback, ...ofWindow], query);

  function choose(item: Item | undefined): void {
    if (!item) return;
    closeDialog();
    // A closing dialog hands the focus back, and would take it from the feedback box.
    setTimeout(item.run);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && (event.key !== 'Enter' || event.nativeEvent.isComposing)) return;
    event.preventDefault();
    if (!step) return choose(items[at]);
    const next = (at + step + items.length) % Math.max(1, items.length);
    setAt(next);
    document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <Dialog title="Actions">
      <div className="palette">
        <input
          data-autofocus
          type="text"
          role="combobox"
          aria-label="Find an action"
          aria-expanded={items.length > 0}
          aria-controls={id}
          aria-activedescendant={items[at] && `${id}-${at}`}
          placeholder="Find an action"
          value={query}
          onKeyDown={onKeyDown}
          onChange={({ target }) => {
            setQuery(target.value);
            setAt(0);
          }}
        />
        {items.length === 0 && <small>No action has that name. The feedback box takes your own words.</small>}
        <ul
          id={id}
          role="listbox"
          aria-label="Actions"
          tabIndex={0}
          hidden={items.length === 0}
          onKeyDown={onKeyDown}
        >
          {items.map((item, index) => (
            <li
              key={item.label}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === at}
              onPointerMove={() => setAt(index)}
              onClick={() => choose(item)}
            >
              {item.label}
              {item.hint.toLowerCase() !== item.label.toLowerCase() && <small>{item.hint}</small>}
            </li>
          ))}
        </ul>
      </div>
    </Dialog>
  );
}
