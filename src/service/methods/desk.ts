import { StetError } from '../../document/stet-error.ts';
import type { Backlog } from '../../review/threads/backlog.ts';
import type { Runner } from '../../review/threads/runner.ts';
import type { Views } from '../../review/threads/views.ts';
import type { Workspace } from '../../review/threads/workspace.ts';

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
