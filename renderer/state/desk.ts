/** What the window shows. Plain data: the files beside this one change it. */
import { create } from 'zustand';
import type { NotebookPage } from '../../src/document/notebook/page.ts';
import type {
  Category,
  Comment,
  Opened,
  Range,
  SettingsView,
  ThreadSummary,
  ThreadView,
} from '../../src/service/contract.ts';
import type { Picked } from '../platform/platform.ts';
import { recall } from './remembered.ts';

export const TABS = ['post', 'side-by-side', 'preview', 'clarity', 'code', 'history'] as const;
export type Tab = (typeof TABS)[number];

export type Theme = 'system' | 'light' | 'dark';

export type QueueOrder = 'urgent' | 'newest' | 'oldest' | 'title' | 'author' | 'shortest';
export type QueueFilter = 'all' | 'undecided' | 'unsaved' | 'branch' | `by ${string}`;

export type Filter = Category | 'edits' | 'comments' | 'resolved';

/** A range of the original, and the words on screen that stand for it. */
export type Passage = Range & { quote: string };

/** A comment that is being written, perhaps on a finding. */
export type NewComment = Passage & { text: string; finding?: string };

/** Stands for that comment's id. */
export const NEW_COMMENT = 'new-comment';

export type OpenDialog =
  | { name: 'delete-comment'; comment: Comment }
  | { name: 'undecided'; go(): unknown }
  | { name: 'open' | 'settings' | 'shortcuts' | 'steps' | 'checks' | 'run-code' | 'export' }
  | { name: 'pull-request' | 'send-review' | 'since' | 'palette' }
  | { name: 'save-as' | 'in-place' | 'encoding' | 'restore' }
  | { name: 'rename' | 'delete'; thread: ThreadSummary }
  | { name: 'file-changed'; handle: FileSystemFileHandle };

/** A thread as the service last gave it, with the reviewer's clicks on top. `draftOf` gives its draft. */
export type ShownThread = Omit<ThreadView, 'draft'> & {
  /** Where there is one, the view's texts and offsets are those of its page. */
  notebook?: { page: NotebookPage; inFile: InFile };
};

export type InFile = Pick<ThreadView, 'original' | 'findings' | 'comments'>;

export interface Desk {
  connection: 'connecting' | 'open' | 'lost' | 'unreachable';
  threads: Record<string, ThreadSummary>;
  /** The threads of the folder or files that were last opened together, and the files that would not open. */
  queue: string[];
  unopened: Opened['errors'];
  /** The files of that folder that were not taken for posts. */
  leftOut: Picked;
  queueOrder: QueueOrder;
  queueFilter: QueueFilter;
  /** The queue's threads whose files changed on this git branch; `null` where there is no branch. */
  onBranch: string[] | null;
  shown: string | null;
  view: ShownThread | null;
  /** The chosen finding or comment. `post` and `card` need not scroll to it, and `cursor` puts the cursor on it. */
  active: { id: string; by: 'post' | 'card' | 'keys' | 'cursor' } | null;
  /** The finding for which the reviewer is typing a replacement. */
  rewriting: string | null;
  filter: Filter | null;
  /** The passage that feedback is about, in the original. */
  selection: Range | null;
  /** What is selected in the text. Unlike `selection`, it may lie wholly in words that were inserted. */
  passage: Passage | null;
  commenting: NewComment | null;
  /** The offset in the original that the reviewer last scrolled to, away from the chosen card. */
  reading: number | null;
  /** The threads for which a save or feedback is on its way. */
  busy: string[];
  tab: Tab;
  folding: boolean;
  showsSource: boolean;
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
  leftOut: { paths: [], loose: [] },
  queueOrder: recall<QueueOrder>('queue-order', 'urgent'),
  queueFilter: 'all',
  onBranch: null,
  shown: null,
  view: null,
  active: null,
  rewriting: null,
  filter: null,
  selection: null,
  passage: null,
  commenting: null,
  reading: null,
  busy: [],
  tab: 'post',
  folding: recall('folding', false),
  showsSource: recall('source', false),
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
