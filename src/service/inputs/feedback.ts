import { z } from 'zod';
import { CONVENTIONS, DIALECTS } from '../../document/house-style.ts';
import type { FeedbackMethods } from '../contract.ts';
import { type Inputs, nothing, offset, text, thread } from './fields.ts';

const message = thread.extend({
  text: text.max(20_000),
  selection: z.object({ start: offset, end: offset }).optional(),
});
const term = z.string().min(1).max(200);
const conventions = Object.entries(CONVENTIONS).map(([name, choices]) => [
  name,
  z.enum(choices).nullable().optional(),
]);

export const FEEDBACK_INPUTS: Inputs<FeedbackMethods> = {
  feedback: message.extend({ draft: text.optional() }),
  previewFeedback: message,
  feedbackActions: nothing,
  clarity: thread,
  houseStyle: thread,
  changeHouseStyle: thread.extend({
    change: z.strictObject({
      dialect: z.enum(DIALECTS).nullable().optional(),
      conventions: z.strictObject(Object.fromEntries(conventions)).optional(),
      terms: z.record(term, term.nullable()).optional(),
    }),
  }),
  learnHouseStyle: thread,
};
