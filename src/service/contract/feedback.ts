/** Saying what to change, in plain words. */
import type { Clarity, Shade } from '../../checks/style/clarity.ts';
import type { Habit } from '../../checks/style/learn.ts';
import type { Range } from '../../document/finding.ts';
import type { Conventions, Dialect, StyleChange } from '../../document/house-style.ts';
import type { Exchange, ThreadView } from '../../document/thread.ts';

export interface FeedbackMethods extends AdvisingMethods {
  /** `selection` is a range of `original`. A plain approval saves; pass `draft` as for `save`. */
  feedback(input: { thread: string; text: string; selection?: Range; draft?: string }): Promise<ThreadView>;
}

/** What a message would do if it were sent now. */
export interface FeedbackPreview {
  summary: string;
  unclear: boolean;
  offers: NonNullable<Exchange['offers']>;
}

/** An action as feedback. Each "…" is for the reviewer to fill in. */
export interface FeedbackAction {
  title: string;
  say: string;
  /** The same of a selection; `null` if it takes no text. */
  sayOfSelection: string | null;
}

export interface HouseStyleView {
  /** The config, which may not exist yet; `null` for a post that is in no folder. */
  path: string | null;
  dialect: Dialect | null;
  conventions: Conventions;
  terms: Record<string, string>;
  failures: string[];
}

/** None of these changes a thread. */
export interface AdvisingMethods {
  /** Asks no model. */
  previewFeedback(input: { thread: string; text: string; selection?: Range }): Promise<FeedbackPreview>;
  feedbackActions(): Promise<FeedbackAction[]>;
  /** The shades are ranges of `draft`, which for a notebook is the Markdown of its cells. */
  clarity(input: { thread: string }): Promise<Clarity & { draft: string }>;
  houseStyle(input: { thread: string }): Promise<HouseStyleView>;
  /** Writes the blog's `stet.config.json`. `checkAgain` applies it to a thread. */
  changeHouseStyle(input: { thread: string; change: StyleChange }): Promise<HouseStyleView>;
  /** What the blog's other published posts do, and its house style does not say yet. Writes nothing. */
  learnHouseStyle(input: { thread: string }): Promise<{ posts: number; habits: Habit[] }>;
}

export type { Clarity, Habit, Shade };
