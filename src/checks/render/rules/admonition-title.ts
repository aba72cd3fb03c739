import type { Nodes } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { lineEnd } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report, together } from '../rule.ts';

function check(page: Page, node: Nodes): Report[] {
  const { start } = rangeOf(node);
  const line = page.text.slice(start, lineEnd(page.text, start)).trimEnd();
  const [, header = '', title] =
    /^((?:!!!|\?\?\?\+?) [\w-]+ +)(\p{Lu}[^"]*|"[^"]+|[“'].*)$/u.exec(line) ?? [];
  if (!title) return [];
  const message = `The title of an admonition goes between straight double quotation marks, or ${page.generator.name} does not show it as one.`;
  const [from, end] = [start + header.length, start + line.length];
  const [opens, closes] = [/^["“']/.test(title), /^[“'].*[”']$/.test(title)];
  return together(message, [
    ...(title.startsWith('"') ? [] : [{ start: from, end: from + Number(opens), replacement: '"' }]),
    { start: end - Number(closes), end, replacement: '"' },
  ]);
}

export const admonitionTitle = defineRule({
  id: 'render/admonition-title',
  summary: 'The title of an MkDocs admonition is not in quotation marks.',
  examples: [
    { post: '!!! tip Be quick\n    Warm it.', flavour: 'mkdocs', fixed: '!!! tip "Be quick"\n    Warm it.' },
    {
      post: '!!! tip “Be quick”\n    Warm it.',
      flavour: 'mkdocs',
      fixed: '!!! tip "Be quick"\n    Warm it.',
    },
    { post: '!!! tip inline end\n    Warm it.', flavour: 'mkdocs' },
  ],
  check: (page) =>
    page.does('admonitions') ? page.all('admonition', 'paragraph').flatMap((node) => check(page, node)) : [],
});
