import { NO_CACHE } from '../../document/cache.ts';
import type { CheckResult } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import { messageOf } from '../../document/stet-error.ts';
import { hashOnDisk } from '../../store/write-post.ts';
import { type Setup, subjectOf } from '../checking/setup.ts';
import type { StepName, StepState } from '../../document/thread.ts';
import type { ReviewState } from '../graph/state.ts';
import { optionsFrom, ownStyleIn, settingsIn } from '../settings.ts';
import { choicesOf, type Contents, contentsAt, type Results } from './contents.ts';
import { knownVersions, type ReviewStore, waitingSteps } from './records.ts';
import type { Workspace } from './workspace.ts';

/** What holds for one run alone, and so is in no checkpoint: a crash must not leave a consent behind. */
export interface Orders {
  runCode?: boolean;
  /** Code that is half typed must not run, even in a trusted folder. */
  isTyping?: boolean;
  retry?: boolean;
  /** The reviewer stopped the feedback that the thread is about to apply. */
  dropFeedback?: boolean;
  /** The reviewer did not ask for this check, so it leaves the finding that they `hold` as it is. */
  isUnasked?: boolean;
  hold?: string;
}

const PUBLISH_AFTER_MS = 50;

/** One stretch of a thread's graph, from a pause to the next: what its steps work with, and how far they are. */
export class Run {
  readonly thread: string;
  readonly store: ReviewStore;
  readonly orders: Orders;
  readonly setup: Setup;
  /** What the validators have found so far, for the window to show before they are all done. */
  early: Partial<Pick<Results, 'text' | 'code'>> = {};
  private steps: StepState[];
  private surveyed: ReturnType<typeof subjectOf> | undefined;
  private besides: Promise<unknown> | undefined;
  private publishing: NodeJS.Timeout | undefined;
  private readonly workspace: Workspace;
  private readonly working = new Set<Promise<unknown>>();

  constructor(workspace: Workspace, thread: string, signal: AbortSignal, orders: Orders = {}) {
    const { store, checkers, cache, key, isInApp, notice } = workspace;
    const row = store.threads.get(thread);
    const options = { ...(isInApp ? optionsFrom(settingsIn(store), row.path) : {}), ...row.options };
    // A model goes with its own server: the thread's model is never sent to the one in the settings.
    if (row.options.model) options.baseUrl = row.options.baseUrl;
    options.runCode = !orders.isTyping && (options.runCode || orders.runCode);
    this.workspace = workspace;
    this.thread = thread;
    this.store = store;
    this.orders = { ...orders };
    this.steps = row.steps;
    this.setup = {
      checkers,
      isInApp,
      options,
      signal,
      notice,
      cache: options.noCache ? NO_CACHE : cache.for(row.path ?? thread),
      asked: new Map(),
      key: async () => (await key.get()).key,
      readLater: (unread) => workspace.closeReads.want(thread, unread, this.setup.cache),
      onUsage: (use) => this.countTokens(use),
    };
  }

  /** The part of `contents` that needs no findings. */
  basis(state: ReviewState): Pick<Contents, 'original' | 'choices'> {
    const { store, thread } = this;
    return {
      original: store.texts.get(thread, state.input.post.text),
      choices: choicesOf(store, thread, state),
    };
  }

  contents(state: ReviewState): Contents {
    return contentsAt(this.store, this.thread, state, choicesOf(this.store, this.thread, state));
  }

  /** Reads the site's config and the house style afresh, and tells the text's flavour. */
  survey(text: string): ReturnType<typeof subjectOf> {
    const { path, fileName: name } = this.store.threads.get(this.thread);
    return (this.surveyed = subjectOf({ path, name, text }, this.setup.options, ownStyleIn(this.store)));
  }

  /** `flavour` is the one that `read` settled on, which an edit must not change, so no text is surveyed. */
  subject(text: string, flavour: Flavour): ReturnType<typeof subjectOf> {
    const { subject, remarks } = this.surveyed ?? this.survey('');
    return { subject: { ...subject, text, flavour }, remarks };
  }

  /** A file that is gone or unreadable has not changed: the review goes on, and a save says what is wrong. */
  async hasFileChanged(state: ReviewState): Promise<boolean> {
    const row = this.store.threads.get(this.thread);
    const found = row.path === null ? null : await hashOnDisk(row.path).catch(() => null);
    return found !== null && !knownVersions(row, state).includes(found);
  }

  allowCode(): void {
    this.orders.runCode = this.setup.options.runCode = true;
  }

  showEarly(results: Run['early']): void {
    if (this.setup.signal.aborted || this.working.size === 0) return;
    this.early = { ...this.early, ...results };
    this.publish();
  }

  /** A step that reports a broken check has ended, but it is not drawn as done. */
  noteFailures(name: StepName, { failures = [] }: CheckResult): void {
    if (failures.length > 0) this.mark(name, { state: 'failed', error: failures.join(' ') });
  }

  async step<T>(name: StepName, work: () => Promise<T>): Promise<T> {
    this.setup.signal.throwIfAborted();
    if (name === 'read') this.steps = waitingSteps();
    if (name === 'read' || name === 'checkHtml') this.early = {};
    const started = performance.now();
    const took = (): number => Math.round(performance.now() - started);
    if (this.stateOf('review') === 'paused') this.mark('review', { state: 'done' });
    this.mark(name, { state: 'running', milliseconds: null, error: null });
    this.publish();
    const working = work();
    this.working.add(working);
    try {
      const result = await working;
      this.mark(name, { state: this.stateOf(name) === 'failed' ? 'failed' : 'done', milliseconds: took() });
      this.publish();
      return result;
    } catch (error) {
      const failed = { state: 'failed', milliseconds: took(), error: messageOf(error) } as const;
      this.mark(name, this.setup.signal.aborted ? { state: 'waiting' } : failed);
      throw error;
    } finally {
      this.working.delete(working);
    }
  }

  /** Work that is no step's. Its faults are dropped, and the run does not end before it. */
  aside(work: Promise<unknown>[]): void {
    this.besides = Promise.allSettled([this.besides, ...work]);
  }

  /** One branch may still be at work when the other has failed. */
  async end(): Promise<void> {
    await Promise.allSettled([...this.working, this.besides]);
    clearTimeout(this.publishing);
  }

  stepsPausedAt(name: StepName | null): StepState[] {
    return this.steps.map((step) => {
      if (step.name === name) return { ...step, state: 'paused' };
      return step.state === 'running' || step.state === 'paused' ? { ...step, state: 'waiting' } : step;
    });
  }

  private stateOf(name: StepName): StepState['state'] {
    return this.steps.find((step) => step.name === name)?.state ?? 'waiting';
  }

  private mark(name: StepName, change: Partial<StepState>): void {
    this.steps = this.steps.map((step) => (step.name === name ? { ...step, ...change } : step));
  }

  /** Steps that follow fast on each other are told as one. The end of the run tells the last. */
  private publish(): void {
    this.publishing ??= setTimeout(() => {
      this.publishing = undefined;
      try {
        this.store.threads.update(this.thread, { steps: this.steps });
        this.workspace.announce(this.thread);
      } catch {
        // The run's next checkpoint meets the same fault, and reports it.
      }
    }, PUBLISH_AFTER_MS);
  }

  private countTokens({ input, output }: { input: number; output: number }): void {
    const { tokens } = this.store.threads.get(this.thread);
    this.store.threads.update(this.thread, {
      tokens: { input: tokens.input + input, output: tokens.output + output, requests: tokens.requests + 1 },
    });
  }
}
