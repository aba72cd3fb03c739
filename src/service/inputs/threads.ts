import { z } from 'zod';
import type { ThreadMethods } from '../contract.ts';
import { COMMENT_INPUTS } from './comments.ts';
import { type Inputs, author, filled, nothing, offset, options, path, text, thread } from './fields.ts';

const inCells = z.boolean().optional();

export const THREAD_INPUTS: Inputs<ThreadMethods> = {
  ...COMMENT_INPUTS,
  open: z.object({ paths: z.array(path), options }),
  openContent: z.object({ name: filled, base64: text, options }),
  openSample: nothing,
  threads: z
    .object({ search: text.optional() })
    .nullish()
    .transform((input) => input ?? undefined),
  thread,
  changedOnBranch: z.object({ threads: z.array(text) }),
  picture: thread.extend({ address: text.max(4000) }),
  rename: thread.extend({ name: filled.max(300) }),
  remove: thread,
  decide: thread.extend({ ids: z.array(text), status: z.enum(['proposed', 'accepted', 'rejected']) }),
  choose: thread.extend({ id: text, replacement: text }),
  chooseEach: thread.extend({ picks: z.array(z.object({ id: text, replacement: text })) }),
  editDraft: thread.extend({ from: text, to: text, author, inCells }),
  type: thread.extend({
    original: text,
    from: text,
    edit: z.object({ start: offset, end: offset, replacement: text }),
    run: text.max(100),
    inCells,
  }),
  undo: thread,
  redo: thread,
  silence: thread.extend({ id: text, how: z.enum(['dictionary', 'never']) }),
  save: thread.extend({ draft: text.optional(), saveAs: path.optional(), asUtf8: z.boolean().optional() }),
  restoreOriginal: thread,
  proceed: thread,
  checkAgain: thread.extend({ options }),
  retry: thread,
  stop: thread,
  planRun: thread,
  runCode: thread.extend({ consent: z.enum(['once', 'folder']) }),
  graph: nothing,
  history: thread,
  compare: thread.extend({ from: text, to: text }),
  goBack: thread.extend({ checkpoint: text }),
  takeLaunched: nothing,
};
