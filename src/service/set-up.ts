import { setTimeout as sleep } from 'node:timers/promises';
import { StetError } from '../document/stet-error.ts';
import { type SetUp, setUpModels, type SetUpProgress } from '../language/set-up.ts';
import { fileFault } from '../store/faults.ts';
import { modelPlaces } from '../store/model-places.ts';
import { ThreadLocks } from '../store/thread-lock.ts';
import { webFetch } from '../web/network.ts';

export type { SetUpProgress };

export interface SetUpRequest extends Pick<SetUp, 'from' | 'files' | 'signal' | 'onProgress'> {
  /** Told once, if another set-up has to end first. */
  onWait?(): void;
}

/** Gets the local models, once for the machine. `added` counts the files that were missing or damaged. */
export async function setUp(request: SetUpRequest): Promise<{ folder: string; added: number }> {
  const places = modelPlaces();
  let release: (() => void) | null = null;
  try {
    const locks = new ThreadLocks(places.cache);
    for (let tries = 0; !(release = locks.tryLock('set-up')); tries++) {
      if (tries === 0) request.onWait?.();
      await sleep(300, undefined, { signal: request.signal });
    }
    return { folder: places.cache, added: await setUpModels({ ...request, places, fetch: webFetch }) };
  } catch (error) {
    if (error instanceof StetError || request.signal?.aborted) throw error;
    throw new StetError(
      `The models could not be put in ${places.cache}: ${fileFault(error)}. They take 160 MB, and 660 MB while they are prepared. STET_CACHE names another folder.`,
    );
  } finally {
    release?.();
  }
}
