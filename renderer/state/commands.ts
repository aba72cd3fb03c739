/** Everything that a key or a menu item does. The sheet of shortcuts is drawn from this list. */
import type { MenuCommand, Status, ThreadFinding } from '../../src/service/contract.ts';
import { platform } from '../platform/index.ts';
import { desk, openDialog, setDesk, type ShownThread, type Tab, TABS } from './desk.ts';
import { activeFinding, move, moveToUndecided, sameRule } from './findings.ts';
import { chooseToOpen, openPicked, openSample } from './opening.ts';
import { choose, decide, redo, showTab, undo } from './review.ts';
import { save, saveAndNext, saveAs } from './saving.ts';
import { showNeighbour } from './threads.ts';

export interface Command {
  label: string;
  /** `Mod` is Command on a Mac and Control elsewhere. A letter stands in lower case. */
  keys: string[];
  menu?: MenuCommand;
  run(key: string): unknown;
}

export function tabsOf(view: ShownThread): Tab[] {
  return TABS.filter((tab) => tab !== 'code' || view.runnableBlocks > 0 || view.blocks.length > 0);
}

function cycleTabs(step: 1 | -1): void {
  const { view, tab } = desk();
  const tabs = view ? tabsOf(view) : [];
  const next = tabs.at((tabs.indexOf(tab) + step) % tabs.length);
  if (next) void showTab(next);
}

/** With no finding picked, a key that decides only picks the first: nothing is decided unseen. */
function onActive(action: (finding: ThreadFinding, key: string) => unknown): Command['run'] {
  return (key) => {
    const finding = activeFinding();
    if (!finding) moveToUndecided();
    else if (desk().tab !== 'history') action(finding, key);
  };
}

function deciding(
  status: Status,
  among = (finding: ThreadFinding): ThreadFinding[] => [finding],
): Command['run'] {
  return onActive((finding) => {
    void decide(among(finding), status);
    moveToUndecided();
  });
}

const pickAlternative = onActive((finding, key) => {
  const alternative = finding.alternatives[Number(key) - 1];
  if (alternative === undefined) return;
  void choose(finding, alternative);
  moveToUndecided();
});

export const FEEDBACK_ID = 'feedback';

export const COMMANDS: Record<string, Command[]> = {
  Findings: [
    { label: 'Next finding', keys: ['j'], run: () => move(1) },
    { label: 'Previous finding', keys: ['k'], run: () => move(-1) },
    { label: 'Accept, and go on', keys: ['a'], run: deciding('accepted') },
    { label: 'Reject, and go on', keys: ['r'], run: deciding('rejected') },
    { label: 'Accept all from this rule', keys: ['Shift+a'], run: deciding('accepted', sameRule) },
    { label: 'Reject all from this rule', keys: ['Shift+r'], run: deciding('rejected', sameRule) },
    { label: 'Pick an alternative', keys: ['1', '2', '3', '4', '5'], run: pickAlternative },
    { label: 'Write your own', keys: ['e'], run: onActive(({ id }) => setDesk({ rewriting: id })) },
    { label: 'Undo', keys: ['u', 'Mod+z'], menu: 'undo', run: undo },
    { label: 'Redo', keys: ['Shift+u', 'Mod+Shift+z'], menu: 'redo', run: redo },
  ],
  'The post': [
    { label: 'Give feedback', keys: ['f'], run: () => document.getElementById(FEEDBACK_ID)?.focus() },
    { label: 'Next view', keys: ['v'], run: () => cycleTabs(1) },
    { label: 'Previous view', keys: ['Shift+v'], run: () => cycleTabs(-1) },
    { label: 'Save', keys: ['Mod+s'], menu: 'save', run: () => save() },
    { label: 'Save and next', keys: ['Mod+Enter'], run: saveAndNext },
    { label: 'Save as', keys: ['Mod+Shift+s'], menu: 'save-as', run: saveAs },
    {
      label: 'Export',
      keys: ['x'],
      menu: 'export',
      run: () => desk().view && openDialog({ name: 'export' }),
    },
  ],
  Stet: [
    { label: 'Open', keys: ['Mod+o'], menu: 'open', run: chooseToOpen },
    { label: 'Open a folder', keys: [], menu: 'open-folder', run: () => openPicked(platform.pick('folder')) },
    { label: 'Try the sample', keys: [], menu: 'sample', run: openSample },
    { label: 'Next thread', keys: [']'], run: () => showNeighbour(1) },
    { label: 'Previous thread', keys: ['['], run: () => showNeighbour(-1) },
    { label: 'Settings', keys: ['Mod+,'], menu: 'settings', run: () => openDialog({ name: 'settings' }) },
    {
      label: 'Keyboard shortcuts',
      keys: ['?'],
      menu: 'shortcuts',
      run: () => openDialog({ name: 'shortcuts' }),
    },
  ],
};
