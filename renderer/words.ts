/** The names that the window gives to the contract's values. */
import type { Source } from '../src/document/finding.ts';
import type { BlockResult, Category, Dialect, StepName, StepState } from '../src/service/contract.ts';

const NUMBER = new Intl.NumberFormat('en');
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short' });

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });

/** The sidebar and the margin say the same of a post. */
export function toDecide(cards: number): string {
  return cards === 0 ? 'Nothing to decide' : `${NUMBER.format(cards)} to decide`;
}

/** A date such as `2026-03-14`. */
export function day(date: string): string {
  return DATE.format(new Date(date));
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${NUMBER.format(number)} ${number === 1 ? one : many}`;
}

export function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).toWellFormed().trimEnd()}…` : text;
}

export function when(iso: string): string {
  const date = new Date(iso);
  const today = date.toDateString() === new Date().toDateString();
  return (today ? TIME : DAY).format(date);
}

export const CATEGORY_NAMES: Record<Category, string> = {
  spelling: 'Spelling',
  grammar: 'Grammar',
  style: 'Style',
  code: 'Code',
  render: 'Rendering',
  link: 'Link',
};

export const SOURCE_NAMES: Record<Source, string> = {
  rule: 'Stet',
  model: 'Model',
  author: 'Author',
  verified: 'Verified run',
  you: 'You',
};

export const STEP_NAMES: Record<StepName, string> = {
  read: 'Read',
  extractText: 'Find the words',
  extractCode: 'Find the code',
  validateText: 'Check the words',
  validateCode: 'Check the code',
  mergeFixes: 'Gather fixes',
  checkHtml: 'Check the page',
  review: 'Review',
  applyFeedback: 'Apply feedback',
  save: 'Save',
};

export const STEP_STATES: Record<StepState['state'], string> = {
  waiting: 'waiting',
  running: 'running',
  done: 'done',
  paused: 'paused here',
  failed: 'failed',
};

export const OUTCOME_NAMES: Record<BlockResult['outcome'], string> = {
  passed: 'Passed',
  failed: 'Failed',
  'failed-on-purpose': 'Failed on purpose',
  skipped: 'Skipped',
  'cannot-run': 'Cannot run here',
};

export { FLAVOUR_NAMES } from '../src/document/flavour.ts';

export const DIALECT_NAMES: Record<Dialect, string> = {
  'en-GB': 'British English',
  'en-US': 'American English',
  'en-CA': 'Canadian English',
  'en-AU': 'Australian English',
};
