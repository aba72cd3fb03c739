import type { Nodes } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import type { Page } from '../page.ts';
import { defineRule, offered, type Report, together } from '../rule.ts';

const SPECIAL_NAME =
  /^__(?:init|main|name|all|call|new|del|str|repr|len|iter|next|enter|exit|eq|hash|dict|slots|file|doc|class|future|version|proto|pycache|tests|[gs]et(?:item|attr)|array\w*|post_init)__$/;

function hasUnderscoreBold(page: Page): boolean {
  const sources = page.all('strong').map((node) => page.source(rangeOf(node)));
  return sources.some((source) => source.startsWith('__') && !SPECIAL_NAME.test(source));
}

function check(page: Page, node: Nodes): Report[] {
  const { start, end } = rangeOf(node);
  const source = page.source({ start, end });
  if (SPECIAL_NAME.test(source)) {
    const before = /[\w./]*$/.exec(page.text.slice(Math.max(0, start - 60), start))?.[0] ?? '';
    const after = /^(?:\.\w+|\(\))?/.exec(page.text.slice(end, end + 20))?.[0] ?? '';
    const message = 'The underscores of this name turn it bold and vanish. Set it as code.';
    const edit = {
      start: start - before.length,
      end: end + after.length,
      replacement: `\`${before}${source}${after}\``,
    };
    // Some authors write all their bold with underscores.
    const mayBeBold = before + after === '' && page.view(hasUnderscoreBold);
    return mayBeBold ? offered(page, message, [edit]) : together(message, [edit]);
  }
  const isProduct =
    /^\*[^*]+\*$/.test(source) &&
    /\d/.test(page.text[start - 1] ?? '') &&
    /^\*\d|\w\*$/.test(source) &&
    /\d/.test(page.text[end] ?? '');
  if (!isProduct) return [];
  const message = 'These multiplication signs vanish, and turn the text between them italic.';
  return together(
    message,
    [start, end - 1].map((at) => ({ start: at, end: at + 1, replacement: '\\*' })),
  );
}

export const accidentalEmphasis = defineRule({
  id: 'render/accidental-emphasis',
  summary: 'Underscores or asterisks that belong to the text are taken for emphasis.',
  examples: [
    { post: 'Edit __init__.py first.', flavour: 'hugo', fixed: 'Edit `__init__.py` first.' },
    { post: 'It holds 3*4*5 cells.', flavour: 'mkdocs', fixed: 'It holds 3\\*4\\*5 cells.' },
    { post: '__name__ and __size__', queried: '__name__' },
    { post: 'This is __important__ and un*believ*able.' },
  ],
  check: (page) => page.all('strong', 'emphasis').flatMap((node) => check(page, node)),
});
