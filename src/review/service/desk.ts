import { StetError } from '../../document/stet-error.ts';
import type { Backlog } from '../threads/backlog.ts';
import type { Runner } from '../threads/runner.ts';
import type { Views } from '../threads/views.ts';
import type { Workspace } from '../threads/workspace.ts';

/** What the service's methods work with. */
export interface Desk extends Workspace {
  runner: Runner;
  backlog: Backlog;
  views: Views;
  announceRemoval(thread: string): void;
}

export function alreadySaved(): StetError {
  return new StetError('This thread is saved: go back in its history, or open the post again.');
}
