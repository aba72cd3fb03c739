import type { Page } from './page.ts';

/** A top-level setting of the front matter, read without a parser so that a fault elsewhere does not hide it. */
export function settingOf({ post }: Page, key: string): string | undefined {
  const { frontMatter, text } = post;
  if (!frontMatter) return undefined;
  const indent = frontMatter.format === 'json' ? '[\\s{]*' : '';
  const line = new RegExp(
    `^${indent}"?${key}"?[ \\t]*[:=](.*)`,
    frontMatter.format === 'fields' ? 'im' : 'm',
  ).exec(text.slice(frontMatter.start, frontMatter.end));
  return line?.[1]?.trim().replace(/^(["'])(.*)\1,?$/, '$2');
}
