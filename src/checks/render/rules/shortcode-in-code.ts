import type { Code, InlineCode } from 'mdast';
import type { Range } from '../../../document/finding.ts';
import { codeRanges } from '../code-ranges.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function check(page: Page, node: Code | InlineCode): Report[] {
  // In any other language, a shortcode is more likely there to fill in a value.
  if (node.type === 'code' && !/^(?:md|markdown|text|html|go-html-template|hugo|)$/.test(node.lang ?? ''))
    return [];
  return codeRanges(page, node).flatMap((range) => firstShortcode(page, range));
}

function firstShortcode(page: Page, range: Range): Report[] {
  if (page.text[range.start] === '{') return [];
  const match = /\{\{([<%])(?!\s*\/\*|\s*(?:param|ref|relref|read|include))([^{}]{1,500}?)([>%])\}\}/.exec(
    page.source(range),
  );
  if (!match) return [];
  const start = range.start + match.index;
  const message =
    'Hugo runs shortcodes inside code too, so readers see its output. To show the shortcode, comment it out.';
  return [
    {
      start,
      end: start + match[0].length,
      message,
      alternatives: [`{{${match[1]}/*${match[2]}*/${match[3]}}}`],
    },
  ];
}

export const shortcodeInCode = defineRule({
  id: 'render/shortcode-in-code',
  summary: 'Hugo runs a shortcode that a piece of code was meant to show.',
  examples: [
    { post: 'Write `{{< figure src="a.png" >}}`.', flavour: 'hugo', queried: '{{< figure src="a.png" >}}' },
    { post: '    one\n\n{{< ad >}}\n\n    two', flavour: 'hugo' },
    { post: 'Write `{{</* figure src="a.png" */>}}`.', flavour: 'hugo' },
  ],
  check: (page) =>
    page.does('shortcodesInCode') ? page.all('code', 'inlineCode').flatMap((node) => check(page, node)) : [],
});
