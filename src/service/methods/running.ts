import { dirname, resolve } from 'node:path';
import { mayBePost } from '../../document/post-files.ts';
import { StetError } from '../../document/stet-error.ts';
import { hashOf } from '../../store/hash.ts';
import type { ReviewService, ThreadView } from '../contract.ts';
import { codeKey, editedPost } from '../../review/graph/validate.ts';
import { settingsIn } from '../../review/settings.ts';
import { draftOf } from '../../document/choices.ts';
import { storable } from '../../review/threads/records.ts';
import { Run } from '../../review/threads/run.ts';
import { STOPPED, type Turn } from '../../review/threads/runner.ts';
import { alreadySaved, type Desk } from './desk.ts';

type Methods = Pick<
  ReviewService,
  'feedback' | 'save' | 'proceed' | 'checkAgain' | 'retry' | 'stop' | 'planRun' | 'runCode'
>;

/** Everything that moves a thread along the graph. */
export function running(desk: Desk): Methods {
  const { store, runner, views, backlog } = desk;
  /** The code that each thread's reviewer was last shown a plan for. */
  const planned = new Map<string, string>();

  async function act(thread: string, work: (turn: Turn) => Promise<unknown>): Promise<ThreadView> {
    await runner.inTurn(thread, work);
    return views.view(thread);
  }

  function isSaved(thread: string): boolean {
    return store.threads.get(thread).status === 'saved';
  }

  function refuseIfSaved(thread: string): void {
    if (isSaved(thread)) throw alreadySaved();
  }

  /** Runs on through the optional breakpoints. A run that is stopped or fails on the way does not get there. */
  async function reachReview(turn: Turn): Promise<boolean> {
    for (;;) {
      await runner.advance(turn, backlog.withdraw(turn.thread));
      const { status, pausedAt } = store.threads.get(turn.thread);
      if (status !== 'paused' || pausedAt === 'review' || turn.signal.aborted) return pausedAt === 'review';
    }
  }

  async function currentCode({
    thread,
    signal,
  }: Turn): Promise<{ run: Run; key: string } & ReturnType<typeof editedPost>> {
    const run = new Run(desk, thread, signal);
    const edited = editedPost((await runner.head(thread)).state, run);
    return { ...edited, run, key: await codeKey(run, edited.subject) };
  }

  return {
    proceed: ({ thread }) => {
      const before = store.threads.get(thread);
      // Whoever asks during a run waits for its breakpoint, and does not mean to go past it.
      const wasRunning = views.summary(before).status === 'running';
      return act(thread, async (turn) => {
        const { status, pausedAt, isUnchecked } = store.threads.get(thread);
        if (isUnchecked && pausedAt === 'review')
          return runner.answer(turn, 'edit', { kind: 'check' }, { isTyping: true });
        if (wasRunning && status !== 'running') return;
        if (pausedAt !== 'review') return runner.advance(turn, backlog.withdraw(thread));
        const hasChanged = await new Run(desk, thread, turn.signal).hasFileChanged(
          (await runner.head(thread)).state,
        );
        if (hasChanged) await runner.answer(turn, 'changed', { kind: 'read' });
      });
    },

    feedback: ({ thread, text, selection, draft }) =>
      act(thread, async (turn) => {
        const isAtReview = await reachReview(turn);
        refuseIfSaved(thread);
        if (!isAtReview)
          throw new StetError('The review did not reach its breakpoint, so the feedback was not applied.');
        await runner.answer(turn, 'feedback', {
          kind: 'feedback',
          text,
          selection,
          draft: draft === undefined ? undefined : hashOf(draft),
        });
      }),

    save: ({ thread, draft, saveAs, asUtf8 }) =>
      act(thread, async (turn) => {
        if (saveAs !== undefined && !mayBePost(saveAs))
          throw new StetError(`${saveAs} is not a name for a Markdown post.`);
        const isAtReview = await reachReview(turn);
        if (isSaved(thread)) return;
        if (!isAtReview)
          throw new StetError('The review did not reach its breakpoint, so nothing was saved.');
        const { original, findings } = views.contents(thread, (await runner.head(thread)).state);
        if (draft !== undefined && draft !== draftOf(original, findings)) {
          throw new StetError(
            'The draft changed since you last saw it, so nothing was saved: look it over and save again.',
          );
        }
        await runner.answer(turn, 'save', { kind: 'save', saveAs: saveAs && resolve(saveAs), asUtf8 });
      }),

    checkAgain: ({ thread, options }) =>
      act(thread, async (turn) => {
        refuseIfSaved(thread);
        backlog.withdraw(thread);
        if (options) store.threads.update(thread, { options: storable(options) });
        await runner.answer(
          turn,
          options?.runCode ? 'run' : 'check',
          { kind: 'read' },
          { runCode: options?.runCode },
        );
      }),

    retry: ({ thread }) =>
      act(thread, (turn) =>
        store.threads.get(thread).pausedAt === 'review'
          ? runner.answer(turn, 'check', { kind: 'check' }, { retry: true })
          : runner.advance(turn, { ...backlog.withdraw(thread), retry: true }),
      ),

    async stop({ thread }) {
      backlog.withdraw(thread);
      await runner.turns.stop(thread, STOPPED);
      if (store.locks.isHeld(thread) && !runner.turns.isTaken(thread)) {
        throw new StetError('Another Stet is running this thread: stop it there.');
      }
      return act(thread, async (turn) => {
        if (store.threads.get(thread).status === 'running') {
          store.threads.update(thread, { status: 'stopped' });
          desk.announce(thread);
        }
        // Stopped feedback is dropped, so that the thread is back at the review with nothing left to finish.
        if ((await runner.head(thread)).next.includes('applyFeedback'))
          await runner.advance(turn, { dropFeedback: true });
      });
    },

    async planRun({ thread }) {
      const { path } = store.threads.get(thread);
      const { run, subject, key } = await currentCode({ thread, signal: new AbortController().signal });
      const { blocks } = await desk.checkers.structure.call('codeBlocks', subject);
      const { planRun } = await import('../../review/checking/code-run.ts');
      const plan = await planRun({
        text: subject.text,
        blocks,
        site: subject.site,
        python: run.setup.options.python,
      });
      planned.set(thread, key);
      return { ...plan, folder: path && dirname(path) };
    },

    runCode: ({ thread, consent }) =>
      act(thread, async (turn) => {
        const isAtReview = await reachReview(turn);
        refuseIfSaved(thread);
        if (!isAtReview) return;
        const { key } = await currentCode(turn);
        if ((planned.get(thread) ?? key) !== key) {
          throw new StetError(
            'The code changed since it was shown to you, so it was not run: look at it again.',
          );
        }
        planned.delete(thread);
        const { path } = store.threads.get(thread);
        if (consent === 'folder' && path !== null) {
          store.setSetting('trustedFolders', [
            ...new Set([...settingsIn(store).trustedFolders, dirname(path)]),
          ]);
        }
        await runner.answer(turn, 'run', { kind: 'check' }, { runCode: true });
      }),
  };
}
