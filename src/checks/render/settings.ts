import { join } from 'node:path';
import type { Page } from './page.ts';

/** A top-level setting of the front matter, read without a parser so that a fault elsewhere does not hide it. */
export function settingOf({ post }: Page, key: string): string | undefined {
  const { frontMatter, text } = post;
  if (!frontMatter) return undefined;
  const indent = frontMatter.format === 'json' ? '[\\s{]*' : '';
  const line = new RegExp(`^${indent}"?${key}"?[ \\t]*[:=](.*)`, 'm').exec(
    text.slice(frontMatter.start, frontMatter.end),
  );
  return line?.[1]?.trim().replace(/^(["'])(.*)\1,?$/, '$2');
}

const CONFIG_NAME = /^(?:mkdocs|_quarto|_config|hugo|config|markup|zola)\.(?:ya?ml|toml|json)$/;

/** The text of the generator's config files; empty where the site is not known. */
export function siteConfig({ site, files }: Page): string {
  if (!site.root || !site.generator) return '';
  return [site.root, join(site.root, 'config', '_default')]
    .flatMap((folder) =>
      (files.list(folder) ?? [])
        .filter((name) => CONFIG_NAME.test(name))
        .map((name) => files.read(join(folder, name))),
    )
    .join('\n');
}
