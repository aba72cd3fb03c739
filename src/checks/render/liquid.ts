import type { Range } from '../../document/finding.ts';
import { hide, type Page } from './page.ts';
import { settingOf } from './settings.ts';

export function usesLiquid(page: Page): boolean {
  return (
    page.may('liquid') &&
    settingOf(page, 'render_with_liquid') !== 'false' &&
    !settingOf(page, 'templateEngineOverride')
  );
}

/** What Liquid acts on: the post less its front matter and the bodies of its raw and comment blocks. */
export function liveLiquid({ text, post }: Page): string {
  const dead: Range[] = post.frontMatter ? [post.frontMatter] : [];
  let open: { name: string; end: number } | null = null;
  for (const { 0: tag, 1: closes, 2: name = '', index } of text.matchAll(
    /\{%-?\s*(end)?(raw|comment)\s*-?%\}/g,
  )) {
    if (!open && !closes) open = { name, end: index + tag.length };
    else if (open && closes && name === open.name) {
      dead.push({ start: open.end, end: index });
      open = null;
    }
  }
  if (open) dead.push({ start: open.end, end: text.length });
  return hide(text, dead, ' ');
}
