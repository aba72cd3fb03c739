import { rangeOf } from '../../../document/post.ts';
import { defineRule } from '../rule.ts';

export const headingLosesHash = defineRule({
  id: 'render/heading-loses-hash',
  summary: 'MkDocs and Quarto drop the hash from a heading that ends in “C#”.',
  examples: [
    { post: '## Why C#', flavour: 'mkdocs', fixed: '## Why C\\#' },
    { post: '## Why F#', flavour: 'quarto', fixed: '## Why F\\#' },
    { post: '## Why C#' },
  ],
  check: (page) =>
    (page.does('dropsLastHash') ? page.all('heading') : []).flatMap((heading) => {
      const range = rangeOf(heading);
      const source = page.source(range).trimEnd();
      if (!/^#.*\b[CFQ]#$/.test(source)) return [];
      const end = range.start + source.length;
      const message = `${page.generator.name} takes a heading's last hash for markup and drops it.`;
      return [{ start: end - 1, end, message, replacement: '\\#' }];
    }),
});
