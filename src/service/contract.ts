/** The one contract between the service and every front end. It holds types alone, so the window can import it. */
import type { ArchiveMethods } from './contract/archive.ts';
import type { CloseReadMethods } from './contract/close-read.ts';
import type { FeedbackMethods } from './contract/feedback.ts';
import type { HandingBackMethods } from './contract/handing-back.ts';
import type { SettingsMethods } from './contract/settings.ts';
import type { ThreadMethods } from './contract/threads.ts';

export type * from './contract/archive.ts';
export type * from './contract/close-read.ts';
export type * from './contract/desktop.ts';
export type * from './contract/feedback.ts';
export type * from './contract/handing-back.ts';
export type * from './contract/settings.ts';
export type * from './contract/threads.ts';

/**
 * Every method takes one object. A fault that the user can mend rejects with one plain sentence.
 * Methods that run the graph resolve at the next pause, and report progress through the events meanwhile.
 */
export interface ReviewService
  extends
    ThreadMethods,
    FeedbackMethods,
    HandingBackMethods,
    SettingsMethods,
    ArchiveMethods,
    CloseReadMethods {}
