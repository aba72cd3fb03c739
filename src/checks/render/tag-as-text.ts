import { isHtmlName, type Tag } from './html-tags.ts';
import type { Page } from './page.ts';

/** Whether an opening tag is really a type's parameter, a placeholder or a mention of a tag. */
export function isMeantAsText(page: Page, tag: Tag): boolean {
  if (tag.closer || tag.selfClosing || !tag.node || [...tag.attributes.values()].some(Boolean)) return false;
  const source = page.source(tag);
  const inBlock = tag.node.value.trim() !== source;
  // In MDX, a component on a line of its own that lacks its end is the compiler's to report.
  if (page.may('jsx') && /^<[A-Z]/.test(source) && page.parentOf(tag.node)?.type !== 'paragraph')
    return false;
  if (page.hasTemplate(tag) || (inBlock && /<(?:svg|math)\b/.test(tag.node.value))) return false;
  if (!isHtmlName(tag.name)) return true;
  const followsName = /[A-Z]\w*$/.test(page.text.slice(Math.max(0, tag.start - 30), tag.start));
  if (followsName && /^<[A-Z](?:[a-z]+)?>$/.test(source) && tag.name !== 'br') return true;
  const isMentioned = /^ (?:tag|element)s?\b/.test(page.text.slice(tag.end, tag.end + 10));
  const isPlaceholder = /^(?:address|command|data|dir|label|output|object|time|title)$/.test(tag.name);
  return !inBlock && (isMentioned || (isPlaceholder && page.parentOf(tag.node)?.type === 'paragraph'));
}
