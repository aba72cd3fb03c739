import { z } from 'zod';
import type { CloseReadMethods } from '../contract.ts';
import { type Inputs, nothing, offset, text, thread } from './fields.ts';

export const CLOSE_READ_INPUTS: Inputs<CloseReadMethods> = {
  closeRead: nothing,
  setUpModels: nothing,
  attend: thread.extend({
    visible: z.object({ start: offset, end: offset }).optional(),
    chosen: text.optional(),
  }),
};
