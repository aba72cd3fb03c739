import { z } from 'zod';
import { FLAVOURS } from '../document/flavour.ts';
import { DIALECTS } from '../document/house-style.ts';

/** `stet.config.json`. The published JSON Schema is made from this. */
export const configSchema = z
  .strictObject({
    $schema: z.string(),
    dialect: z.enum(DIALECTS).describe('The spelling to follow. Without it, each post is followed.'),
    flavour: z.enum(FLAVOURS).describe('The kind of Markdown. Without it, it is detected.'),
    words: z.array(z.string()).describe('Words that are right as they stand.'),
    terms: z
      .record(z.string().min(1), z.string().min(1))
      .describe('Preferred terms: what to avoid, and what to write in its place.'),
    rules: z.record(z.string(), z.boolean()).describe('Rules, or whole categories, turned on or off by id.'),
    ignore: z.array(z.string()).describe('Paths to leave out, written as in .gitignore, from this folder.'),
  })
  .partial()
  .meta({ title: 'Stet house style' });

export type Config = z.infer<typeof configSchema>;
