import type { Range } from '../../../document/finding.ts';
import { htmlTags, isHtmlName } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { isMeantAsText } from '../tag-as-text.ts';

/** What stands between `{{< name >}}` and `{{< /name >}}` goes to the shortcode, and not through Markdown. */
function shortcodeBodies({ text }: Page): Range[] {
  const opened = new Map<string, number>();
  return [...text.matchAll(/\{\{<\s*(\/?)\s*([\w./-]*\w)/g)].flatMap(({ 1: closes, 2: name = '', index }) => {
    if (!closes) opened.set(name, index);
    return closes ? [{ start: opened.get(name) ?? index, end: index }] : [];
  });
}

async function check(page: Page): Promise<Report[]> {
  if (!page.does('dropsRawHtml')) return [];
  const bodies = shortcodeBodies(page);
  const message = `${page.generator.name} leaves raw HTML out of the page. Use Markdown or a shortcode, or set markup.goldmark.renderer.unsafe to true in the site's config.`;
  const reports: Report[] = [];
  let reached = 0;
  for (const tag of (await page.view(htmlTags)).opening) {
    const { start, end, name, closer } = tag;
    if (start < reached || isMeantAsText(page, tag) || !(isHtmlName(name) || name.includes('-'))) continue;
    if (bodies.some((body) => body.start < start && start < body.end)) continue;
    reached = closer?.end ?? end;
    reports.push({ start, end, message });
  }
  return reports;
}

export const htmlDropped = defineRule({
  id: 'render/html-dropped',
  summary:
    'Hugo leaves raw HTML out of the page unless its config sets `unsafe`. This rule needs that config.',
  examples: [{ post: 'Press <kbd>Tab</kbd>.', flavour: 'hugo' }],
  check,
});
