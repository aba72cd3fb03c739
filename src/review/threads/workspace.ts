import type { DiskCache } from '../../store/disk-cache.ts';
import type { Checkers } from '../checking/checkers.ts';
import type { ModelKey } from '../model-key.ts';
import type { CloseReads } from './close-reads.ts';
import type { ReviewStore } from './records.ts';

/** What every thread of one process shares. */
export interface Workspace {
  home: string;
  store: ReviewStore;
  cache: DiskCache;
  checkers: Checkers;
  closeReads: CloseReads;
  key: ModelKey;
  /** There is a window, so the stored settings apply. */
  isInApp: boolean;
  notice(message: string): void;
  /** Tells the front ends that a thread's row has changed. */
  announce(thread: string): void;
}
