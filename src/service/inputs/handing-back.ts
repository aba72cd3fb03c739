import { z } from 'zod';
import type { HandingBackMethods } from '../contract.ts';
import { type Inputs, thread } from './fields.ts';

export const HANDING_BACK_INPUTS: Inputs<HandingBackMethods> = {
  preview: thread.extend({ allowRemote: z.boolean().optional() }),
  exportThread: thread.extend({ as: z.enum(['markdown', 'html', 'patch', 'report', 'record']) }),
};
