import { combineResults } from '../../document/finding.ts';
import type { ThreadSummary, ThreadView } from '../../document/thread.ts';
import type { ReviewState } from '../graph/state.ts';
import type { Backlog } from './backlog.ts';
import { draftOf } from '../../document/choices.ts';
import { commentsOn } from './comments.ts';
import {
  choicesOf,
  type Contents,
  contentsAt,
  conversationOf,
  mergeChecked,
  type Results,
  resultsOf,
} from './contents.ts';
import { aboutOf, type ReviewStore, type Row } from './records.ts';
import type { Runner } from './runner.ts';

/** What the front ends are shown of a thread. */
export class Views {
  private readonly store: ReviewStore;
  private readonly runner: Runner;
  private readonly backlog: Backlog;

  constructor(store: ReviewStore, runner: Runner, backlog: Backlog) {
    this.store = store;
    this.runner = runner;
    this.backlog = backlog;
  }

  summary(row: Row): ThreadSummary {
    const { id: thread, path, name, status, updatedAt, counts, urgency, error } = row;
    const isAbandoned =
      status === 'running' &&
      !this.backlog.has(thread) &&
      !this.runner.turns.isTaken(thread) &&
      !this.store.locks.isHeld(thread);
    return {
      thread,
      path,
      name,
      isRenamed: name !== row.fileName,
      about: row.about ?? aboutOf(this.store, row, row.post),
      status: isAbandoned ? 'stopped' : status,
      ...(this.runner.runOf(thread)?.orders.isUnasked && { isUnasked: true }),
      updatedAt,
      counts,
      undecided: row.undecided ?? Object.values(counts).reduce((sum, count) => sum + count),
      urgency,
      error,
    };
  }

  /** Short of the review, the validators' results are merged on the spot, so that they show as they arrive. */
  contents(thread: string, state: ReviewState): Contents & { results: Results } {
    const { store } = this;
    const { status, pausedAt } = store.threads.get(thread);
    const choices = choicesOf(store, thread, state);
    const results = { ...resultsOf(store, thread, state), ...this.runner.runOf(thread)?.early };
    if (status !== 'saved' && pausedAt !== 'review') {
      results.merged = mergeChecked(
        store.texts.get(thread, state.input.post.text),
        results,
        choices,
        this.runner.runOf(thread)?.orders.hold,
      );
    }
    return { ...contentsAt(store, thread, state, choices, results), results };
  }

  async view(thread: string): Promise<ThreadView> {
    for (;;) {
      const { revision } = this.store.threads.get(thread);
      const { state } = await this.runner.head(thread);
      // A view must not pair an older checkpoint with a newer row.
      if (this.store.threads.get(thread).revision === revision) return this.viewOf(thread, state);
    }
  }

  viewOf(thread: string, state: ReviewState): ThreadView {
    const { store } = this;
    const row = store.threads.get(thread);
    const summary = this.summary(row);
    const { original, findings, choices, results } = this.contents(thread, state);
    const { notes, failures } = combineResults([results.text, results.code, results.page]);
    const ids = new Set(findings.map(({ id }) => id));
    const lost = state.findings.lost === null ? [] : store.texts.get(thread, state.findings.lost);
    const isUnfinished = summary.status === 'stopped' || summary.status === 'failed';
    return {
      ...summary,
      revision: row.revision,
      pausedAt: row.pausedAt,
      original,
      draft: draftOf(original, findings),
      findings,
      comments: commentsOn(store, thread, state.input.post.text),
      isUnchecked: row.isUnchecked ?? false,
      isUnread: results.text.isUnread ?? false,
      notes: [
        ...(isUnfinished ? [row.error ?? 'The run was cut short, so the checks are not complete.'] : []),
        ...failures,
        ...notes,
      ],
      failures,
      obstacle: state.output.obstacle,
      lost: lost.filter(({ id }) => !ids.has(id)),
      conversation: conversationOf(store, thread, state, choices),
      steps: row.steps.map((step) =>
        isUnfinished && step.state === 'running' ? { ...step, state: 'waiting' } : step,
      ),
      runnableBlocks: results.code.runnable,
      blocks: results.code.blocks,
      flavour: state.input.flavour,
      options: row.options,
      tokens: row.tokens,
      ...(row.status === 'saved' ? { canUndo: false, canRedo: false } : store.choices.reach(thread)),
    };
  }
}
