import { basename, dirname } from 'node:path';
import type { Range } from '../document/finding.ts';
import type { Passage } from '../document/passage.ts';
import type { Post } from '../document/post.ts';
import { extractProse } from '../document/prose/extract.ts';
import { toSourceRange } from '../document/prose/to-source.ts';
import { frontMatterOf } from '../document/site-config.ts';

/** A paragraph, or a few short ones. The range is in the post. */
export interface Stretch extends Range {
  text: string;
}

/** A post as the index holds it. */
export interface Entry {
  title: string;
  /** As `2024-03-01`; `null` if neither its settings nor its path say. */
  date: string | null;
  isDraft: boolean;
  /** The first is the title, with the summary if there is one. */
  stretches: Stretch[];
}

/** Fewer words say too little to be found by. */
const MIN_WORDS = 20;
const BODY = new Set(['paragraph', 'heading', 'item', 'html']);

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Names in code are what people search for, and addresses and math are not. */
function readable(source: string, passage: Passage): string {
  const text = passage.standIns.reduceRight((so, standIn) => {
    const { start, end } = toSourceRange(passage, standIn);
    const code = /^`+([^`]{1,80})`+$/.exec(source.slice(start, end))?.[1];
    return so.slice(0, standIn.start) + (code ?? '…') + so.slice(standIn.end);
  }, passage.text);
  return text.replace(/\s+/g, ' ').trim();
}

function stretchesOf(source: string, passages: Passage[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const passage of passages.filter(({ kind }) => BODY.has(kind))) {
    const text = readable(source, passage);
    const last = stretches.at(-1);
    if (last && passage.kind !== 'heading' && wordsOf(last.text).length < MIN_WORDS) {
      last.text += `${/[.:!?…]$/.test(last.text) ? '' : '.'} ${text}`;
      last.end = passage.end;
    } else stretches.push({ start: passage.start, end: passage.end, text });
  }
  return stretches.filter(({ text }) => wordsOf(text).length > 2);
}

function titleFromPath(path: string): string {
  const name = basename(path).replace(/\.\w+$/, '');
  const own = /^(?:_?index|readme)$/i.test(name) ? basename(dirname(path)) : name;
  return own.replace(/^[\d-]{8,11}(?=\D)/, '').replace(/[-_]+/g, ' ');
}

export function entryOf(path: string, post: Post, passages: Passage[] = extractProse(post)): Entry {
  const settings = frontMatterOf(post.text);
  const setting = (...keys: string[]): string | undefined =>
    keys
      .map((key) => settings[key])
      .find((value): value is string => typeof value === 'string' && value !== '');
  const [first] = passages.filter(({ kind }) => BODY.has(kind));
  const title =
    setting('title', 'Title') ??
    // Franklin keeps its settings among the words.
    /^@def title *= *"+(.+?)"+\s*$/m.exec(post.text)?.[1] ??
    (first?.kind === 'heading' ? readable(post.text, first) : titleFromPath(path));
  const summary = setting('description', 'summary', 'subtitle', 'excerpt');
  const dated = `${JSON.stringify(settings.date ?? settings.pubDate ?? '')} ${basename(dirname(path))} ${basename(path)}`;
  return {
    title: title
      .replace(/<\/?(?:i|b|em|code|span)>/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
    date: /\d{4}-\d\d-\d\d/.exec(dated)?.[0] ?? null,
    isDraft: settings.draft === true || settings.published === false || /[\\/]_drafts[\\/]/.test(path),
    stretches: [
      { start: 0, end: 0, text: summary ? `${title}. ${summary}` : title },
      ...stretchesOf(post.text, passages),
    ],
  };
}
