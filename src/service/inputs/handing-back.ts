import { z } from 'zod';
import type { HandingBackMethods } from '../contract.ts';
import { filled, type Inputs, options, text, thread } from './fields.ts';

export const HANDING_BACK_INPUTS: Inputs<HandingBackMethods> = {
  preview: thread.extend({ allowRemote: z.boolean().optional() }),
  exportThread: thread.extend({
    as: z.enum(['markdown', 'html', 'patch', 'report', 'record', 'docx', 'github']),
  }),
  keepChanged: thread.extend({ since: filled }),
  importAnswer: z.object({ thread: text.optional(), shown: text.optional(), name: filled, base64: text }),
  openPullRequest: z.object({ address: filled, options }),
  pullRequestOf: thread,
  outgoingReview: thread,
  sendReview: thread.extend({ seal: text }),
  setGitHubToken: z.object({ address: filled, token: filled.regex(/^[!-~]+$/, 'Not a token').nullable() }),
};
