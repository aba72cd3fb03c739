import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { encode } from '../../document/encoding.ts';
import { StetError } from '../../document/stet-error.ts';
import { SaveRefused, writePost } from '../../store/write-post.ts';
import type { ReviewService, StepName, TimelineEntry } from '../contract.ts';
import type { Checkpoint } from '../../review/graph/graph.ts';
import type { Cause } from '../../review/graph/state.ts';
import { type Choices, draftOf, fixesIn } from '../../document/choices.ts';
import { choicesOf, contentsAt, conversationOf } from '../../review/threads/contents.ts';
import type { Turn } from '../../review/threads/runner.ts';
import type { Desk } from './desk.ts';

type Methods = Pick<ReviewService, 'graph' | 'history' | 'compare' | 'goBack' | 'restoreOriginal'>;

const PAUSES: Record<Cause, string> = {
  opened: 'First review',
  feedback: 'After feedback',
  edit: 'After your edit',
  check: 'Checked again',
  close: 'After the close read',
  run: 'After running the code',
  changed: 'The file changed on disk',
  save: 'Not saved',
  back: 'Went back',
  restored: 'Restored the original',
};

const STEPS: Record<StepName, string> = {
  read: 'Before reading the post',
  extractText: 'Before extracting text and code',
  extractCode: 'Before extracting text and code',
  validateText: 'Before validating text and code',
  validateCode: 'Before validating text and code',
  mergeFixes: 'Before gathering the fixes',
  checkHtml: 'Before checking the page',
  review: 'At the review',
  applyFeedback: 'Before applying feedback',
  save: 'Before saving',
};

function kindOf({ next, state }: Checkpoint): TimelineEntry['kind'] {
  if (state.output.saved) return 'saved';
  return next.includes('review') ? 'pause' : 'step';
}

export function timeTravel({ store, runner, views }: Desk): Methods {
  async function historyOf(thread: string): Promise<Checkpoint[]> {
    store.threads.get(thread);
    return (await runner.graph()).history(thread);
  }

  function named(history: Checkpoint[], id: string, thread: string): Checkpoint {
    const checkpoint = history.find((each) => each.id === id);
    if (!checkpoint) throw new StetError(`Thread ${thread} has no checkpoint “${id}”.`);
    return checkpoint;
  }

  /** A pause counts as it was left, with the clicks that were made there. */
  function choicesAt(thread: string, checkpoint: Checkpoint, history: Checkpoint[]): Choices {
    if (checkpoint === history.at(-1)) return choicesOf(store, thread, checkpoint.state);
    return store.texts.get<Choices>(
      thread,
      store.choicesAtPause(thread, checkpoint.id) ?? checkpoint.state.control.choices,
    );
  }

  /** The pause itself, or the last one that led to the checkpoint. */
  function pauseBefore(history: Checkpoint[], from: Checkpoint): Checkpoint {
    const byId = new Map(history.map((each) => [each.id, each]));
    let at: Checkpoint | undefined = from;
    while (at && kindOf(at) !== 'pause') at = byId.get(at.parent ?? '');
    if (!at)
      throw new StetError(
        'That checkpoint comes before the first review, so there is no draft to go back to.',
      );
    return at;
  }

  async function returnTo(turn: Turn, history: Checkpoint[], pause: Checkpoint, cause: Cause): Promise<void> {
    const { thread } = turn;
    const head = history.at(-1) ?? pause;
    const choices = store.texts.put(thread, choicesAt(thread, pause, history));
    runner.leave(thread, head);
    const graph = await runner.graph();
    const control = {
      ...pause.state.control,
      round: head.state.control.round + 1,
      cause,
      choices,
      epoch: randomUUID(),
    };
    const output = { ...pause.state.output, obstacle: null };
    await runner.drive(turn, null, {}, () =>
      graph.fork(thread, pause.id, { ...pause.state, control, output }),
    );
  }

  return {
    graph: async () => (await runner.graph()).shape(),

    async history({ thread }) {
      const history = await historyOf(thread);
      return history.map((checkpoint): TimelineEntry => {
        const { id, parent, at, next, state } = checkpoint;
        const { round, cause } = state.control;
        const kind = kindOf(checkpoint);
        const hasDraft = kind !== 'step';
        const labels = { saved: 'Saved', pause: PAUSES[cause], step: STEPS[next[0] ?? 'read'] };
        return {
          checkpoint: id,
          parent,
          at,
          next,
          kind,
          round,
          label: labels[kind],
          isEdit: kind === 'pause' && cause === 'edit',
          exchange:
            hasDraft && cause === 'feedback' ? (conversationOf(store, thread, state).at(-1) ?? null) : null,
          changes: hasDraft
            ? fixesIn(contentsAt(store, thread, state, choicesAt(thread, checkpoint, history)).findings)
                .length
            : state.output.changes,
          current: checkpoint === history.at(-1),
        };
      });
    },

    async compare({ thread, from, to }) {
      const history = await historyOf(thread);
      const draftAt = (id: string): string => {
        const checkpoint = named(history, id, thread);
        const { original, findings } = contentsAt(
          store,
          thread,
          checkpoint.state,
          choicesAt(thread, checkpoint, history),
        );
        return draftOf(original, findings);
      };
      return { from: draftAt(from), to: draftAt(to) };
    },

    async goBack({ thread, checkpoint }) {
      await runner.inTurn(thread, async (turn) => {
        const history = await historyOf(thread);
        await returnTo(turn, history, pauseBefore(history, named(history, checkpoint, thread)), 'back');
      });
      return views.view(thread);
    },

    async restoreOriginal({ thread }) {
      await runner.inTurn(thread, async (turn) => {
        const history = await historyOf(thread);
        const head = history.at(-1);
        const saved = head?.state.output.saved;
        if (!head || !saved)
          throw new StetError('This thread is not saved, so its file still holds the original.');
        const { post } = head.state.input;
        const bytes = encode(store.texts.get(thread, post.text), post.form);
        try {
          if (saved.path !== null)
            await writePost({ path: saved.path, bytes, replaces: [saved.hash], writer: thread });
        } catch (error) {
          if (!(error instanceof SaveRefused) || error.kind !== 'changed') throw error;
          throw new StetError(
            `${basename(saved.path ?? '')} has changed since it was saved, so the original was not written over it.`,
          );
        }
        await returnTo(turn, history, pauseBefore(history, head), 'restored');
      });
      return views.view(thread);
    },
  };
}
