/** What `import … from 'stet'` gives. It is promised for good, so its types stand here whole and borrow nothing. */
import { resolve } from 'node:path';
import { ask } from './checker-process.ts';

export interface CheckOptions {
  /** By default the blog's house style decides, or else the post's own spelling. */
  dialect?: 'en-US' | 'en-GB' | 'en-CA' | 'en-AU';
  /** The kind of Markdown, as for `--flavour`. By default it is taken from the site. */
  flavour?: string;
  /** Leaves out the close read. */
  quick?: boolean;
}

/** With both, `text` is checked as if it were the file at `path`, which need not exist. */
export type Post = { path: string; text?: string } | { path?: string; text: string };

export interface Finding {
  /** Such as `spelling/misspelling`. */
  rule: string;
  category: 'spelling' | 'grammar' | 'style' | 'code' | 'render' | 'link';
  message: string;
  /** Offsets into the text, so that `text.slice(start, end)` is `original`. */
  start: number;
  end: number;
  /** Of `start`, both from 1. */
  line: number;
  column: number;
  original: string;
  /** A string makes this a fix, and `null` a query. */
  replacement: string | null;
  alternatives: string[];
}

export interface Report {
  findings: Finding[];
  /** The text with every fix made. No file is changed. */
  fixed: string;
  /** What was not checked, and why. */
  notes: string[];
  /** Checks that broke, so that findings may be missing. They are among the notes too. */
  failures: string[];
}

/**
 * Checks a post's words, code and rendering. It runs none of the post's code and sends nothing anywhere.
 * Rejects if the post cannot be read or an option is wrong.
 */
export async function check(post: Post, options: CheckOptions = {}): Promise<Report> {
  const path = typeof post?.path === 'string' ? resolve(post.path) : post?.path;
  const { findings, fixed, notes, failures } = await ask<Report>({ path, text: post?.text, options });
  return { findings: findings.map(promisedPart), fixed, notes, failures };
}

function promisedPart(finding: Finding): Finding {
  const { rule, category, message, start, end, line, column, original, replacement, alternatives } = finding;
  return { rule, category, message, start, end, line, column, original, replacement, alternatives };
}
