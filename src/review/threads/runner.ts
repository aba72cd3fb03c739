import { basename } from 'node:path';
import { messageOf, StetError } from '../../document/stet-error.ts';
import { explainStoreFault } from '../../store/faults.ts';
import type { ThreadView } from '../../document/thread.ts';
import type { Checkpoint, Entry, ReviewGraph } from '../graph/graph.ts';
import { giveHeadStart } from '../graph/head-start.ts';
import type { Cause, Request, ReviewState, StateUpdate } from '../graph/state.ts';
import { adoptChoices, choicesOf, contentsAt } from './contents.ts';
import { PassingRounds } from './passing-rounds.ts';
import { type Details, firstState, tally } from './records.ts';
import { type Orders, Run } from './run.ts';
import { Turns } from './turns.ts';
import type { Workspace } from './workspace.ts';

export const STOPPED = new StetError('The run was stopped.');
export const CLOSING = new StetError('Stet is closing.');

/** The right to drive one thread, and the means to. */
export interface Turn {
  thread: string;
  signal: AbortSignal;
}

type Outcome = Pick<Details, 'status' | 'pausedAt' | 'error'>;

/** Drives threads through the graph, and keeps each thread's row true to its last checkpoint. */
export class Runner {
  readonly turns: Turns;
  private readonly workspace: Workspace;
  private readonly passing: PassingRounds;
  private readonly runs = new Map<string, Run>();
  /** Every click reads the checkpoint of the pause, which does not change while it is the last. */
  private lastPause: Checkpoint | undefined;
  private loaded: Promise<ReviewGraph> | undefined;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.turns = new Turns(workspace.store.locks);
    this.passing = new PassingRounds(workspace.store);
  }

  /** LangGraph is slow to load, and a list of threads does not need it. */
  graph(): Promise<ReviewGraph> {
    return (this.loaded ??= import('../graph/graph.ts').then(({ createGraph }) =>
      createGraph(this.workspace.store.db),
    ));
  }

  runOf(thread: string): Run | undefined {
    return this.runs.get(thread);
  }

  /** The thread's last checkpoint, or what its first will be. */
  async head(thread: string): Promise<Checkpoint> {
    const { store } = this.workspace;
    const graph = await this.graph();
    const row = store.threads.get(thread);
    if (this.lastPause && this.lastPause.id === store.lastCheckpoint(thread)) return this.lastPause;
    const { state, ...head } = await graph.head(thread);
    if (!state) return { ...head, next: [], state: firstState(store, row) };
    if (head.next.includes('review')) this.lastPause = { ...head, state };
    return { ...head, state };
  }

  inTurn<T>(thread: string, work: (turn: Turn) => Promise<T>): Promise<T> {
    this.workspace.store.threads.get(thread);
    return this.turns.take(thread, (signal) => work({ thread, signal }));
  }

  /** Takes the thread to its next breakpoint, unless it is at the review or saved. */
  async advance(turn: Turn, orders: Orders = {}): Promise<Checkpoint> {
    const head = await this.head(turn.thread);
    const { status, pausedAt } = this.workspace.store.threads.get(turn.thread);
    if (status === 'saved' || (status === 'paused' && pausedAt === 'review')) return head;
    const hasBegun = head.next.length > 0 || head.state.output.saved !== null;
    await this.drive(turn, hasBegun ? null : { start: head.state }, orders);
    return this.head(turn.thread);
  }

  /** Gives the review breakpoint its answer. A thread that is not there starts over from reading the post. */
  async answer(turn: Turn, cause: Cause, request: Request, orders: Orders = {}): Promise<void> {
    const { store } = this.workspace;
    const head = await this.head(turn.thread);
    const { pausedAt, isUnchecked } = store.threads.get(turn.thread);
    const update: StateUpdate = {
      control: {
        ...head.state.control,
        round: head.state.control.round + 1,
        cause,
        request,
        choices: this.leave(turn.thread, head, request.kind === 'check'),
      },
      output: { ...head.state.output, obstacle: cause === 'close' ? head.state.output.obstacle : null },
    };
    if (isUnchecked && (request.kind === 'check' || request.kind === 'read'))
      store.threads.update(turn.thread, { isUnchecked: false });
    if (pausedAt !== 'review') return this.drive(turn, { start: { ...head.state, ...update } }, orders);
    await this.drive(turn, { resume: update }, orders, (run) => {
      if (request.kind === 'check' && run.setup.isInApp) giveHeadStart(head.state, run);
    });
    const pause = store.lastCheckpoint(turn.thread);
    const isPaused = pause !== head.id && store.threads.get(turn.thread).pausedAt === 'review';
    if (isPaused && (orders.isTyping || orders.isUnasked))
      this.passing.add(turn.thread, { cause, from: head.id, pause });
  }

  /** Checks the draft again, now that the close read has more to say of it. */
  takeInCloseRead(thread: string, hold?: string): Promise<void> {
    return this.inTurn(thread, async (turn) => {
      if (this.workspace.store.threads.get(thread).pausedAt === 'review')
        await this.answer(turn, 'close', { kind: 'check' }, { isUnasked: true, hold });
    });
  }

  /** Notes the choices with which a checkpoint is left, and gives their reference. A check keeps a note made before an edit. */
  leave(thread: string, head: Checkpoint, isForCheck = false): ReviewState['control']['choices'] {
    const { store } = this.workspace;
    const choices = store.texts.put(thread, choicesOf(store, thread, head.state));
    const isNoted = isForCheck && store.choicesAtPause(thread, head.id) !== undefined;
    if (head.next.includes('review') && !isNoted) store.notePause(thread, head.id, choices);
    return choices;
  }

  /** A stop or a failed step is a state of the thread, and no error. Only a store that cannot be written throws. */
  async drive(
    { thread, signal }: Turn,
    entry: Entry,
    orders: Orders = {},
    prepare?: (run: Run) => Promise<void> | void,
  ): Promise<void> {
    const { store, announce } = this.workspace;
    const graph = await this.graph();
    if (signal.aborted) return;
    const run = new Run(this.workspace, thread, signal, orders);
    store.threads.update(thread, { status: 'running', pausedAt: null, error: null });
    this.runs.set(thread, run);
    announce(thread);
    let fault: unknown = null;
    try {
      await prepare?.(run);
      await graph.invoke(run, entry, run.setup.options.breakpoints ?? []);
    } catch (error) {
      fault = error;
    }
    await run.end();
    try {
      this.finish(run, await this.head(thread), fault);
    } finally {
      this.runs.delete(thread);
      announce(thread);
    }
  }

  private finish(run: Run, { next, state }: Checkpoint, fault: unknown): void {
    const { store, thread } = run;
    const { saved } = state.output;
    if (saved) this.workspace.closeReads.forget(thread);
    const outcome = this.outcomeOf(run, saved ? 'saved' : next[0], fault);
    store.durably(() => {
      adoptChoices(store, thread, state);
      const { findings } = contentsAt(store, thread, state, choicesOf(store, thread, state));
      const row = store.threads.update(thread, {
        ...outcome,
        ...tally(findings),
        steps: run.stepsPausedAt(outcome.pausedAt),
      });
      if (!saved) return;
      const fileName = saved.path === null || saved.path === row.path ? row.fileName : basename(saved.path);
      const name = row.name === row.fileName ? fileName : row.name;
      store.threads.update(thread, { path: saved.path, written: saved.hash, fileName, name });
    });
  }

  private outcomeOf({ setup: { signal }, store }: Run, place: string | undefined, fault: unknown): Outcome {
    if (place === 'saved') return { status: 'saved', pausedAt: null, error: null };
    if (fault === null) return { status: 'paused', pausedAt: place as ThreadView['pausedAt'], error: null };
    // Like a crash, a quit leaves the thread running, so that the app takes it up at its next start.
    if (signal.aborted)
      return { status: signal.reason === CLOSING ? 'running' : 'stopped', pausedAt: null, error: null };
    return { status: 'failed', pausedAt: null, error: messageOf(explainStoreFault(fault, store.db.name)) };
  }
}
