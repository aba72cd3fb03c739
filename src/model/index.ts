import type { ProposeRepair } from '../document/code-block.ts';
import type { CheckResult } from '../document/finding.ts';
import { Chat, type ChatOptions } from './chat.ts';
import {
  type FeedbackActions,
  type FeedbackTask,
  followFeedback,
  type Located,
  locateFeedback,
  type LocateTask,
} from './follow-feedback.ts';
import { type ProseInput, readProse } from './read-prose.ts';
import { proposeRepair } from './repair.ts';

export { ModelFault } from './fault.ts';
export { FEEDBACK_CHUNK } from './follow-feedback.ts';
export { listModels, testConnection } from './connection.ts';

export interface ModelOptions extends ChatOptions {
  signal: AbortSignal;
}

/** A model only proposes. Once the signal is aborted, each method rejects with the signal's reason. */
export interface Model {
  name: string;
  /** Faults go in the result's `failures`. Calling it again sends only what was not read. */
  readProse(input: ProseInput): Promise<CheckResult>;
  /** A fault rejects with a `StetError` that names the model and the cause. */
  proposeRepair: ProposeRepair;
  /** One note for each repair that was dropped so far. */
  repairNotes: string[];
  /** These two reject with a `ModelFault`. */
  locateFeedback(task: LocateTask): Promise<Located>;
  followFeedback(task: FeedbackTask): Promise<FeedbackActions>;
}

/** Sends nothing and loads no SDK until a method needs an answer that is not cached. */
export function createModel(options: ModelOptions): Model {
  const chat = new Chat(options);
  const repairNotes: string[] = [];
  return {
    name: options.name,
    readProse: (input) => readProse(chat, input),
    proposeRepair: (request) => proposeRepair(chat, request, (note) => repairNotes.push(note)),
    repairNotes,
    locateFeedback: (task) => locateFeedback(chat, task),
    followFeedback: (task) => followFeedback(chat, task),
  };
}
