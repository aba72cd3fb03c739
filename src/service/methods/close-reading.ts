import { messageOf } from '../../document/stet-error.ts';
import { isSetUp } from '../../language/model-files.ts';
import { isQuick } from '../../review/checking/close-check.ts';
import { modelPlaces } from '../../store/model-places.ts';
import type { CloseReadMethods, CloseReadState } from '../contract.ts';
import type { Desk } from './desk.ts';

/** `closing` ends a set-up that is under way. The next one goes on from there. */
export function closeReading(
  { closeReads, runner, views, store, checkers, notice }: Desk,
  closing: AbortSignal,
): CloseReadMethods {
  let settingUp: { done: number; total: number } | null = null;
  let error: string | null = null;
  /** Threads that were left unread by a quit, or by a missing model, are taken up once. */
  const takenUp = new Set<string>();

  async function closeRead(): Promise<CloseReadState> {
    if (settingUp) return { models: 'setting-up', error, posts: 0, ...settingUp };
    const isReady = isSetUp(modelPlaces(), 'reader') && isSetUp(modelPlaces(), 'embedder');
    return {
      models: isQuick({}) ? 'off' : isReady && !error ? 'ready' : 'missing',
      error,
      ...closeReads.progress(),
    };
  }

  async function fetchModels(): Promise<void> {
    try {
      const { setUp } = await import('../set-up.ts');
      await setUp({ signal: closing, onProgress: ({ done, total }) => (settingUp = { done, total }) });
      notice('The close read is set up.');
    } catch (fault) {
      if (!closing.aborted) notice((error = messageOf(fault)));
    } finally {
      settingUp = null;
    }
  }

  return {
    closeRead,

    setUpModels() {
      if (!settingUp) {
        [settingUp, error] = [{ done: 0, total: 1 }, null];
        notice(
          'Fetching the close read’s models from huggingface.co in the background: 523 MB, once for this machine.',
        );
        void fetchModels();
      }
      return closeRead();
    },

    async attend(attention) {
      const { thread } = attention;
      closeReads.attend(attention);
      if (
        store.threads.get(thread).pausedAt !== 'review' ||
        takenUp.has(thread) ||
        !checkers.reader.isSetUp()
      )
        return;
      takenUp.add(thread);
      if (!closeReads.has(thread) && (await views.view(thread)).isUnread)
        await runner.takeInCloseRead(thread, attention.chosen);
    },
  };
}
