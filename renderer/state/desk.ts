/** What the window shows. Plain data: the files beside this one change it. */
import { create } from 'zustand';
import type {
  Category,
  Opened,
  Range,
  SettingsView,
  ThreadSummary,
  ThreadView,
} from '../../src/service/contract.ts';
import { recall } from './remembered.ts';

export const TABS = ['changes', 'side-by-side', 'preview', 'edit', 'code', 'history'] as const;
export type Tab = (typeof TABS)[number];

export type Theme = 'system' | 'light' | 'dark';

export type OpenDialog =
  | { name: 'open' | 'settings' | 'shortcuts' | 'steps' | 'checks' | 'run-code' | 'export' }
  | { name: 'save-as' | 'in-place' | 'encoding' | 'restore' }
  | { name: 'rename' | 'delete'; thread: ThreadSummary }
  | { name: 'file-changed'; handle: FileSystemFileHandle };

/** A thread as the service last gave it, with the reviewer's clicks on top. `draftOf` gives its draft. */
export type ShownThread = Omit<ThreadView, 'draft'>;

export interface Desk {
  connection: 'connecting' | 'open' | 'lost' | 'unreachable';
  threads: Record<string, ThreadSummary>;
  /** The threads of the folder or files that were last opened together, and the files that would not open. */
  queue: string[];
  unopened: Opened['errors'];
  shown: string | null;
  view: ShownThread | null;
  /** `by` names the side that need not scroll to it. */
  active: { id: string; by: 'post' | 'card' | 'keys' } | null;
  /** The finding for which the reviewer is typing a replacement. */
  rewriting: string | null;
  filter: Category | null;
  /** The passage that feedback is about, in the original. */
  selection: Range | null;
  /** Text typed in the editor that the service does not have yet. */
  handEdit: { from: string; to: string } | null;
  /** The threads for which a save or feedback is on its way. */
  busy: string[];
  tab: Tab;
  folding: boolean;
  theme: Theme;
  /** Turns the list of threads from its default: hidden in a narrow window, shown in a wide one. */
  sidebarToggled: boolean;
  dialog: OpenDialog | null;
  settings: SettingsView | null;
}

export const useDesk = create<Desk>(() => ({
  connection: 'connecting',
  threads: {},
  queue: recall<string[]>('queue', []),
  unopened: [],
  shown: null,
  view: null,
  active: null,
  rewriting: null,
  filter: null,
  selection: null,
  handEdit: null,
  busy: [],
  tab: 'changes',
  folding: recall('folding', true),
  theme: recall<Theme>('theme', 'system'),
  sidebarToggled: false,
  dialog: null,
  settings: null,
}));

export const desk = useDesk.getState;
export const setDesk = useDesk.setState;

export function openDialog(dialog: OpenDialog): void {
  setDesk({ dialog });
}

export function closeDialog(): void {
  setDesk({ dialog: null });
}
