import { z } from 'zod';
import type { FeedbackMethods } from '../contract.ts';
import { type Inputs, offset, text, thread } from './fields.ts';

export const FEEDBACK_INPUTS: Inputs<FeedbackMethods> = {
  feedback: thread.extend({
    text: text.max(20_000),
    selection: z.object({ start: offset, end: offset }).optional(),
    draft: text.optional(),
  }),
};
