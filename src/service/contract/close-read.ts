/** The local models, and the close read that goes on while a thread is paused. */
import type { Range } from '../../document/finding.ts';

export interface CloseReadState {
  /** `off` is the reviewer's choice, by STET_QUICK. After a set-up that failed it is `missing`, with the `error`. */
  models: 'ready' | 'missing' | 'setting-up' | 'off';
  error: string | null;
  /** Bytes while the models are set up, and words while posts are read. */
  done: number;
  total: number;
  /** How many posts are yet to be read. */
  posts: number;
}

export interface CloseReadMethods {
  closeRead(): Promise<CloseReadState>;
  /** Resolves at once. `closeRead` tells how it goes. */
  setUpModels(): Promise<CloseReadState>;
  /** What the reviewer sees, as a range of `original`, is read first, and the `chosen` finding is left as it is. */
  attend(input: { thread: string; visible?: Range; chosen?: string }): Promise<void>;
}
