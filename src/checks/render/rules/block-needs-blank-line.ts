import { rangeOf } from '../../../document/post.ts';
import { lineAt, lineBefore } from '../../../document/syntax/line-at.ts';
import { blankLineAbove, touchingAbove } from '../blank-line.ts';
import { defineRule } from '../rule.ts';

export const blockNeedsBlankLine = defineRule({
  id: 'render/block-needs-blank-line',
  summary: 'In Quarto, a heading or a quotation straight after a paragraph becomes part of it.',
  examples: [
    { post: 'It works.\n## Results', flavour: 'quarto', fixed: 'It works.\n\n## Results' },
    { post: 'She said:\n> Ship it.', flavour: 'quarto', fixed: 'She said:\n\n> Ship it.' },
    { post: '::: {.callout-note}\n## Title\n:::', flavour: 'quarto' },
    { post: 'It works.\n## Results' },
  ],
  check: (page) =>
    (page.does('headingRunsOn') ? page.all('heading', 'blockquote') : [])
      .filter((node) => ['paragraph', 'list'].includes(touchingAbove(page, node)?.type ?? ''))
      .filter(
        (node) => !/>\s*$/.test(lineBefore(page.text, lineAt(page.text, rangeOf(node).start))?.text ?? ''),
      )
      .map((node) => ({
        ...blankLineAbove(page, rangeOf(node).start),
        message: `With no blank line above it, ${page.generator.name} runs this ${node.type === 'heading' ? 'heading' : 'quotation'} into the paragraph, marks and all.`,
      })),
});
