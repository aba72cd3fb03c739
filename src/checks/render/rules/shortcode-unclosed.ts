import type { Range } from '../../../document/finding.ts';
import { rangeOf } from '../../../document/post.ts';
import { hide, type Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const ALWAYS_PAIRED = ['highlight', 'details', 'tabs', 'tab', 'mermaid', 'rawhtml', 'admonition', 'notice'];
const SHORTCODE =
  /\{\{([<%])(?!\s*\/\*)\s*(\/?)\s*([\w./-]*\w)((?:(?!\{\{[<%]|[>%]\}\})[^]){0,4000})([>%]\}\})?/g;

function check(page: Page): Report[] {
  if (!page.does('shortcodes')) return [];
  const code = page.does('shortcodesInCode') ? [] : page.all('code', 'inlineCode').map(rangeOf);
  const tags = [...hide(page.text, code).matchAll(SHORTCODE)];
  const paired = new Set([...ALWAYS_PAIRED, ...tags.filter((tag) => tag[2]).map((tag) => tag[3])]);
  const reports: Report[] = [];
  const open: (Range & { name: string })[] = [];
  const result = page.does('shortcodesInCode') ? 'which stops the build' : 'so it shows as text';
  for (const { 0: found, 1: style, 2: closes, 3: name = '', 4: rest = '', 5: end, index } of tags) {
    const tag = { start: index, end: index + found.indexOf(name) + name.length, name };
    const wanted = style === '<' ? '>}}' : '%}}';
    const opener = closes ? open.findLastIndex((each) => each.name === name) : -1;
    if (end !== wanted)
      reports.push({ ...tag, message: `This shortcode does not end with ${wanted}, ${result}.` });
    if (opener >= 0) open.splice(opener, 1);
    else if (closes) reports.push({ ...tag, message: `No “${name}” shortcode is open here, ${result}.` });
    else if (paired.has(name) && !rest.trimEnd().endsWith('/')) open.push(tag);
  }
  const unclosed = open.filter(({ start }) => !reports.some((report) => report.start === start));
  return [
    ...reports,
    ...unclosed.map((tag) => ({
      ...tag,
      message: `This shortcode has no {{< /${tag.name} >}}, so the build fails or its content is lost.`,
    })),
  ];
}

export const shortcodeUnclosed = defineRule({
  id: 'render/shortcode-unclosed',
  summary: 'A shortcode is not closed.',
  examples: [
    { post: '{{< highlight go >}}\nrun()', flavour: 'hugo', queried: '{{< highlight' },
    { post: '{{< figure src="a.png" }}', flavour: 'hugo', queried: '{{< figure' },
    { post: 'Text.\n{{< /highlight >}}', flavour: 'hugo', queried: '{{< /highlight' },
    { post: '{{< figure src="a.png" >}}\n\n`{{</* highlight */>}}`', flavour: 'hugo' },
  ],
  check,
});
