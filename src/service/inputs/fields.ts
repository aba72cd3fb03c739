/** The pieces that the methods' inputs are made of. */
import { z } from 'zod';
import { FLAVOURS } from '../../document/flavour.ts';
import { DIALECTS } from '../../document/house-style.ts';

/** A schema for the one argument of each method. */
export type Inputs<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...input: infer Input) => unknown
    ? z.ZodType<Input[0]>
    : never;
};

export const text = z.string();
export const filled = z.string().trim().min(1);
export const path = z
  .string()
  .min(1)
  .refine((value) => !value.includes('\0'), 'Not a path');
export const author = filled.max(200).optional();
export const offset = z.int().nonnegative();
export const serverAddress = z.url({ protocol: /^https?$/, error: 'Expected an http or https address' });
export const breakpoints = z.array(z.enum(['mergeFixes', 'checkHtml']));
export const thread = z.object({ thread: text });
/** JSON has no `undefined`, so a missing argument may arrive as `null`. */
export const nothing = z.unknown().transform(() => undefined);

export const options = z
  .object({
    dialect: z.enum(DIALECTS),
    flavour: z.enum(FLAVOURS),
    runCode: z.boolean(),
    python: path,
    checkLinks: z.boolean(),
    allowPrivateLinks: z.boolean(),
    model: filled,
    baseUrl: serverAddress,
    noCache: z.boolean(),
    quick: z.boolean(),
    breakpoints,
  })
  .partial()
  .optional();
