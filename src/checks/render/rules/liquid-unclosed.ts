import { byPosition } from '../../../document/edits.ts';
import type { Range } from '../../../document/finding.ts';
import { rangeAt } from '../../../document/syntax/ranges.ts';
import { codeRanges } from '../code-ranges.ts';
import { liveLiquid, usesLiquid } from '../liquid.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const BLOCK_TAG = /\{%-?\s*(end)?(if|unless|for|case|capture|highlight|raw|comment|tablerow)\b/g;

function check(page: Page): Report[] {
  if (!usesLiquid(page) || !page.sure) return [];
  const live = page.view(liveLiquid);
  const code = page
    .all('code', 'inlineCode')
    .flatMap((node) => codeRanges(page, node))
    .sort(byPosition);
  const reports: Report[] = [];
  const open: (Range & { name: string })[] = [];
  for (const { 0: found, 1: closes, 2: name = '', index } of live.matchAll(BLOCK_TAG)) {
    // In code, the fault is that the tag runs at all.
    if (rangeAt(code, index) && name !== 'raw' && name !== 'highlight') continue;
    const tag = { start: index, end: index + found.length, name };
    const opener = closes ? open.findLastIndex((each) => each.name === name) : -1;
    if (!closes) open.push(tag);
    else if (opener >= 0) open.splice(opener, 1);
    else reports.push({ ...tag, message: `No {% ${name} %} is open here, which stops the build.` });
  }
  for (const tag of open)
    reports.push({ ...tag, message: `This tag has no {% end${tag.name} %}, which stops the build.` });
  // Liquid ends an output at its first closing brace.
  for (const { 0: found, 1: output, index } of live.matchAll(
    /\{\{[^}]*(\}\}?|$)|\{%(?:(?!%\}|\{%)[^])*(?:%\})?/g,
  )) {
    if (output === undefined ? found.endsWith('%}') : output === '}}') continue;
    const closer = output === undefined ? '%}' : '}}';
    reports.push({
      start: index,
      end: index + 2,
      message: `Liquid finds no ${closer} to end this, which stops the build. End it, or put it between raw tags.`,
    });
  }
  return reports;
}

export const liquidUnclosed = defineRule({
  id: 'render/liquid-unclosed',
  summary: 'A Liquid tag is not closed, which stops the build.',
  examples: [
    { post: '{% if page.beta %}\nBeta.', flavour: 'jekyll', queried: '{% if' },
    { post: '{% highlight ruby %}\nputs 1', flavour: 'jekyll', queried: '{% highlight' },
    { post: 'See {{ site.url } now.', flavour: 'jekyll', queried: '{{' },
    { post: '```c\nint a[2][2] = {{1, 2}, {3, 4}};\n```', flavour: 'jekyll', queried: '{{' },
    { post: '{% raw %}{% if {{ {% endraw %}', flavour: 'jekyll' },
  ],
  check,
});
