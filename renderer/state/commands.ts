/** Everything that a key or a menu item does. The sheet of shortcuts is drawn from this list. */
import { askOf } from '../../src/document/asks.ts';
import type { MenuCommand, ThreadFinding } from '../../src/service/contract.ts';
import { isRewritable } from '../cards/answers.tsx';
import { platform } from '../platform/index.ts';
import { beginComment, commentOn } from './comments.ts';
import { desk, openDialog, setDesk, type ShownThread, type Tab, TABS } from './desk.ts';
import { activeCard, focusCards, move, moveToUndecided, sameRule } from './findings.ts';
import { chooseToOpen, openPicked, openSample } from './opening.ts';
import { accept, canAccept, choose, decide, editInText, redo, scopeOf, showTab, undo } from './review.ts';
import { askToSave, saveAndNext, saveAs } from './saving.ts';
import { showSource } from './settings.ts';
import { showNeighbour } from './threads.ts';

export interface Command {
  label: string;
  /**
   * `Mod` is Command on a Mac and Control elsewhere. A letter stands in lower case. A key that would type a
   * character acts only while a card has the focus.
   */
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

/** `scope` is all that the card's own buttons would decide. */
function onActive(
  action: (finding: ThreadFinding, scope: ThreadFinding[], key: string) => unknown,
): Command['run'] {
  return (key) => {
    const active = activeCard();
    if (active) action(active.place[0], scopeOf(active.card, active.place), key);
  };
}

function rewrite(finding: ThreadFinding): void {
  const isAsked = askOf(finding, desk().view?.original ?? '') !== null;
  if (isAsked || isRewritable(finding)) setDesk({ rewriting: finding.id });
  else editInText(finding);
}

function deciding(isYes: boolean, isOfKind = false): Command['run'] {
  return onActive((finding, scope) => {
    if (isYes && !canAccept(finding)) return;
    const findings = isOfKind ? sameRule(finding) : scope;
    void (isYes ? accept(findings) : decide(findings, 'rejected'));
    moveToUndecided(findings);
  });
}

const pickAlternative = onActive((finding, _scope, key) => {
  const alternative = finding.alternatives[Number(key) - 1];
  if (alternative === undefined) return;
  void choose(finding, alternative);
  moveToUndecided([finding]);
});

export const FEEDBACK_ID = 'feedback';

export const COMMANDS: Record<string, Command[]> = {
  'On a card': [
    { label: 'Go to the cards', keys: ['Escape'], run: focusCards },
    { label: 'Next card', keys: ['j', 'F8'], run: () => move(1) },
    { label: 'Previous card', keys: ['k', 'Shift+F8'], run: () => move(-1) },
    { label: 'Accept, and go on', keys: ['a'], run: deciding(true) },
    { label: 'Reject, and go on', keys: ['r'], run: deciding(false) },
    { label: 'Accept all of this kind', keys: ['Shift+a'], run: deciding(true, true) },
    { label: 'Reject all of this kind', keys: ['Shift+r'], run: deciding(false, true) },
    { label: 'Pick an alternative', keys: ['1', '2', '3', '4', '5'], run: pickAlternative },
    { label: 'Write your own', keys: ['e'], run: onActive(rewrite) },
    { label: 'Edit in the text', keys: ['t'], run: onActive(editInText) },
    { label: 'Comment on this', keys: ['c'], run: onActive(commentOn) },
  ],
  'The post': [
    { label: 'Undo', keys: ['u', 'Mod+z'], menu: 'undo', run: undo },
    { label: 'Redo', keys: ['Shift+u', 'Mod+Shift+z', 'Mod+y'], menu: 'redo', run: redo },
    { label: 'Comment on the selection', keys: ['Mod+Alt+m'], run: beginComment },
    { label: 'Show the source, or the page', keys: ['Mod+/'], run: () => showSource(!desk().showsSource) },
    { label: 'Give feedback', keys: ['f'], run: () => document.getElementById(FEEDBACK_ID)?.focus() },
    { label: 'Next view', keys: ['v'], run: () => cycleTabs(1) },
    { label: 'Previous view', keys: ['Shift+v'], run: () => cycleTabs(-1) },
    { label: 'Save', keys: ['Mod+s'], menu: 'save', run: askToSave },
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
    { label: 'All actions', keys: ['Mod+k'], run: () => openDialog({ name: 'palette' }) },
    { label: 'Open', keys: ['Mod+o'], menu: 'open', run: chooseToOpen },
    { label: 'Open a folder', keys: [], menu: 'open-folder', run: () => openPicked(platform.pick('folder')) },
    {
      label: 'Open a pull request',
      keys: [],
      menu: 'open-pull-request',
      run: () => openDialog({ name: 'pull-request' }),
    },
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
