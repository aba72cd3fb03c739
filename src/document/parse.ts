import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Range } from './finding.ts';
import type { Flavour } from './flavour.ts';
import type { Post } from './post.ts';

const parser = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkFrontmatter, ['yaml', 'toml']);

export function parsePost(text: string, flavour: Flavour): Post {
  const templates: Range[] = [];
  const masked =
    flavour === 'gfm' || flavour === 'mdx'
      ? text
      : text.replace(/\{\{[^\r\n]{0,500}?\}\}|\{%[^\r\n]{0,500}?%\}/g, (tag: string, start: number) => {
          templates.push({ start, end: start + tag.length });
          return 'x'.repeat(tag.length);
        });
  return { text, flavour, tree: parser.parse(masked), templates };
}
