import { z } from 'zod';
import type { CommentMethods } from '../contract/comments.ts';
import { author, filled, type Inputs, offset, text, thread } from './fields.ts';

const words = filled.max(20_000);
const comment = thread.extend({ id: text });

export const COMMENT_INPUTS: Inputs<CommentMethods> = {
  comment: thread.extend({
    text: words,
    on: z
      .union([
        z.object({ start: offset, end: offset, quote: text.optional() }),
        words,
        z.object({ finding: text }),
      ])
      .optional(),
    author,
  }),
  reply: comment.extend({ text: words, author }),
  changeComment: comment.extend({ text: words.optional(), resolved: z.boolean().optional() }),
  removeComment: comment,
};
