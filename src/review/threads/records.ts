import { randomBytes } from 'node:crypto';
import { type About, aboutPost } from '../../document/about.ts';
import { cardsOf, isUndecided } from '../../document/cards.ts';
import type { Comment } from '../../document/comments.ts';
import { CATEGORIES, type Category, type ThreadFinding } from '../../document/finding.ts';
import { markdownOf } from '../../document/notebook/view.ts';
import { hashOf } from '../../store/hash.ts';
import type { PostFile } from '../../store/read-post.ts';
import type { Store } from '../../store/store.ts';
import type { Ref } from '../../store/texts.ts';
import type { ThreadRow } from '../../store/thread-rows.ts';
import type {
  ReviewOptions,
  StepName,
  StepState,
  ThreadStatus,
  ThreadView,
  TokenUse,
} from '../../document/thread.ts';
import { NO_FINDINGS, type Request, type ReviewState, type Said, type StoredPost } from '../graph/state.ts';
import type { Choices } from '../../document/choices.ts';

/** The last feedback that was acted on. */
export interface Answered {
  round: number;
  exchange: Said;
  next: Request;
  choices: Ref<Choices>;
}

/** What is kept of a thread outside its checkpoints: what a list shows, and what going back must not undo. */
export interface Details {
  name: string;
  /** The file's own name, which `name` starts as. It helps to tell the flavour. */
  fileName: string;
  /** `running` with no holder of the thread's lock means that its process died. */
  status: ThreadStatus;
  pausedAt: ThreadView['pausedAt'];
  error: string | null;
  counts: Record<Category, number>;
  /** These two are absent in a thread that has not been touched since format 1. */
  about?: About;
  undecided?: number;
  urgency: number;
  post: StoredPost;
  /** The epoch of the choices that the undo stack last took from the graph. */
  epoch: string;
  /** The hash of the bytes that this thread last wrote to its file. */
  written: string | null;
  answered: Answered | null;
  /** The last typing that was taken: its run, a hash of the call, and a hash of the choices that it left. */
  typed?: { run: string; stamp: string; choices: string };
  isUnchecked?: boolean;
  options: ReviewOptions;
  steps: StepState[];
  tokens: TokenUse;
}

export type Row = ThreadRow<Details>;
/** `post` is the text that its offsets are into. */
export type StoredComment = Comment & { post: Ref<string> };
export type ReviewStore = Store<Details, Choices, StoredComment>;

const FIRST_EPOCH = 'opened';
const WEIGHTS: Record<Category, number> = { code: 5, render: 4, link: 3, spelling: 2, grammar: 2, style: 1 };

export function tally(findings: readonly ThreadFinding[]): Pick<Details, 'counts' | 'undecided' | 'urgency'> {
  const counts = Object.fromEntries(CATEGORIES.map((category) => [category, 0])) as Details['counts'];
  for (const { category, status } of findings) if (status !== 'rejected') counts[category]++;
  return {
    counts,
    undecided: cardsOf(findings).filter(isUndecided).length,
    urgency: CATEGORIES.reduce((sum, category) => sum + WEIGHTS[category] * counts[category], 0),
  };
}

export function storePost(store: ReviewStore, thread: string, { text, form, bytes }: PostFile): StoredPost {
  return { text: store.texts.put(thread, text), form, hash: hashOf(bytes) };
}

export function aboutOf(store: ReviewStore, { id, path, fileName }: Row, post: StoredPost): About {
  return aboutPost(markdownOf(store.texts.get(id, post.text)), path ?? fileName);
}

/** The contents that the file may have without anyone else having changed it. */
export function knownVersions({ written }: Row, state: ReviewState): string[] {
  return [state.input.post.hash, written ?? []].flat();
}

const STEPS: StepName[] = [
  'read',
  'extractText',
  'extractCode',
  'validateText',
  'validateCode',
  'mergeFixes',
  'checkHtml',
  'review',
  'applyFeedback',
  'save',
];

export function waitingSteps(): StepState[] {
  return STEPS.map((name) => ({ name, state: 'waiting', milliseconds: null, error: null }));
}

/** Consent to run code is for one run, and is never stored. */
export function storable({ runCode: _runCode, ...options }: ReviewOptions): ReviewOptions {
  return JSON.parse(JSON.stringify(options)) as ReviewOptions;
}

export function addThread(
  store: ReviewStore,
  { path, name, file }: { path: string | null; name: string; file: PostFile },
  options: ReviewOptions,
): string {
  const thread = randomBytes(4).toString('hex');
  store.atomically(() => {
    store.threads.add(thread, path, {
      name,
      fileName: name,
      about: aboutPost(markdownOf(file.text), path ?? name),
      status: 'running',
      pausedAt: null,
      error: null,
      ...tally([]),
      // The text needs its thread's row to exist, so its reference is filled in below.
      post: { text: '', form: file.form, hash: hashOf(file.bytes) },
      epoch: FIRST_EPOCH,
      written: null,
      answered: null,
      options: storable(options),
      steps: waitingSteps(),
      tokens: { input: 0, output: 0, requests: 0 },
    });
    const { post } = store.threads.update(thread, { post: storePost(store, thread, file) });
    store.choices.push(thread, noChoices(post));
  });
  return thread;
}

function noChoices(post: StoredPost): Choices {
  return { post: post.hash, statuses: {}, edits: [] };
}

/** The state of a thread that has no checkpoint yet. */
export function firstState(store: ReviewStore, { id, post, options }: Row): ReviewState {
  return {
    input: { post, flavour: options.flavour ?? 'gfm' },
    findings: NO_FINDINGS,
    control: {
      round: 0,
      cause: 'opened',
      request: { kind: 'read' },
      choices: store.texts.put(id, noChoices(post)),
      epoch: FIRST_EPOCH,
      conversation: null,
    },
    output: { changes: null, obstacle: null, saved: null },
  };
}
