import { z } from 'zod';
import { FLAVOURS } from '../document/flavour.ts';
import { CONVENTIONS, DIALECTS } from '../document/house-style.ts';

export const conventionsSchema = z
  .strictObject({
    headingCase: z.enum(CONVENTIONS.headingCase).describe('Sentence case or Title Case.'),
    serialComma: z.enum(CONVENTIONS.serialComma).describe('The comma before the last item of a list.'),
    contractions: z.enum(CONVENTIONS.contractions).describe('“Do not” or “don’t”.'),
    sentenceSpacing: z.enum(CONVENTIONS.sentenceSpacing).describe('The spaces after a full stop.'),
    unitSpacing: z.enum(CONVENTIONS.unitSpacing).describe('“60 GB” or “60GB”.'),
    quotes: z.enum(CONVENTIONS.quotes).describe('Quotation marks and apostrophes.'),
    dashes: z.enum(CONVENTIONS.dashes).describe('The dash that breaks a sentence.'),
    abbreviations: z
      .enum(CONVENTIONS.abbreviations)
      .describe('Queries one that is not spelt out on first use.'),
  })
  .partial();

/** `stet.config.json`. The published JSON Schema is made from this. */
export const configSchema = z
  .strictObject({
    $schema: z.string(),
    dialect: z.enum(DIALECTS).describe('The spelling to follow. Without it, each post is followed.'),
    flavour: z.enum(FLAVOURS).describe('The kind of Markdown. Without it, it is detected.'),
    conventions: conventionsSchema.describe('Matters of taste. Each is left alone until it is set.'),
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
