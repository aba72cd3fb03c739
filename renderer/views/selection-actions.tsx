import type { ReactElement } from 'react';
import { Menu } from '../controls/menu.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { useDesk } from '../state/desk.ts';
import { begin } from '../state/feedback.ts';

const BUTTONS = ['Delete', 'Bold', 'Link'];
const MENU = [
  'Replace words',
  'Lowercase',
  'Capitalise',
  'Put in capitals',
  'Italicise',
  'Format as code',
  'Take fixes back',
];

/** The actions that a selection most often needs. The palette has the rest. */
export function SelectionActions({ showAll }: { showAll(): void }): ReactElement | null {
  const isReady = useDesk(
    ({ selection, view, busy }) =>
      selection !== null && view?.status === 'paused' && !busy.includes(view.thread),
  );
  const { value: actions = [] } = useAnswer((service) => service.feedbackActions(), '');
  const named = (titles: string[]): { label: string; run(): void }[] =>
    titles.flatMap((label) =>
      actions.filter(({ title }) => title === label).map((action) => ({ label, run: () => begin(action) })),
    );
  if (!isReady || actions.length === 0) return null;
  return (
    <>
      {named(BUTTONS).map(({ label, run }) => (
        <button key={label} className="quiet" onClick={run}>
          {label}
        </button>
      ))}
      <Menu
        label="More for the selection"
        items={() => [...named(MENU), { label: 'All actions…', ruled: true, run: showAll }]}
      />
    </>
  );
}
