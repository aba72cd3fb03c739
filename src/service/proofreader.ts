/** Checks text after text with checkers that stay warm, for hosts that live long. It starts no thread. */
import { basename, resolve } from 'node:path';
import { z } from 'zod';
import { NO_CACHE } from '../document/cache.ts';
import type { Finding } from '../document/finding.ts';
import { mayBePost } from '../document/post-files.ts';
import { StetError } from '../document/stet-error.ts';
import { Checkers } from '../review/checking/checkers.ts';
import { dataFolder } from '../store/home.ts';
import { isIgnoredByConfig } from '../store/house-style.ts';
import { postOf, readPost } from '../store/read-post.ts';
import { checkPost, readOwnStyle, setupOf } from './batch.ts';
import { options, path, text } from './inputs/fields.ts';

export { isWithin } from '../store/confined.ts';
export { realPath } from '../store/paths.ts';

/** Of the options, only those that let no code run and nothing leave the machine. */
const REQUEST = z
  .object({
    path: path.optional(),
    text: text.optional(),
    /** For text with no path: its extension tells the kind of Markdown. */
    name: text.optional(),
    options: z
      .strictObject(options.unwrap().pick({ dialect: true, flavour: true, quick: true }).shape)
      .default({}),
  })
  .refine((post) => post.path !== undefined || post.text !== undefined, 'Give a path or a text');

export interface Proofread {
  text: string;
  findings: Finding[];
  fixed: string;
  notes: string[];
  failures: string[];
}

export interface Proofreader {
  /** Takes `{ path?, text?, name?, options? }`, and checks its form. */
  check(request: unknown): Promise<Proofread>;
  /** Whether the blog's house style leaves this file out. */
  ignores(path: string): boolean;
  close(): Promise<void>;
}

/** With `within`, no link check looks outside those real paths. */
export function openProofreader(within?: string[]): Proofreader {
  const checkers = new Checkers();
  const closing = new AbortController();
  return {
    async check(request) {
      const parsed = REQUEST.safeParse(request);
      if (!parsed.success) {
        const [issue] = parsed.error.issues;
        throw new StetError(`Bad ${issue?.path.join('.') || 'post'}: ${issue?.message}.`);
      }
      const { path, text: given, options, name = basename(path ?? 'post.md') } = parsed.data;
      if (given === undefined && !mayBePost(name)) throw new StetError(`${path} is not a Markdown post.`);
      // Text is held to the limits of a file.
      if (given !== undefined) postOf(Buffer.from(given), name);
      const text = given ?? readPost(path ?? '').text;
      const { own, notes } = readOwnStyle(dataFolder());
      // Nothing is stored, as an editor asks at every pause in typing. The checkers remember each passage.
      const setup = {
        ...setupOf(checkers, options, NO_CACHE, closing.signal, () => undefined),
        isInApp: true,
        within,
      };
      const file = await checkPost(
        { path: path === undefined ? null : resolve(path), name, text },
        setup,
        own,
      );
      const { findings, fixed = text, failures = [] } = file;
      return { text, findings, fixed, failures, notes: [...file.notes, ...notes] };
    },
    ignores: isIgnoredByConfig,
    close() {
      closing.abort();
      return checkers.close();
    },
  };
}
