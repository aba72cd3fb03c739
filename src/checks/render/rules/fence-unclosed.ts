import type { Code } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { isBlank, linesOf } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const SHOWS_MARKDOWN = /^(?:md|markdown|mdx|[qr]md|te?xt|plain(?:text)?|diff)$/i;

function fault(page: Page, code: Code): Report | null {
  const [opener, ...rest] = linesOf(page.text, rangeOf(code));
  const fence = opener && /^(?:`{3,}|~{3,})/.exec(opener.text)?.[0];
  if (!opener || !fence) return null;
  const closer = new RegExp(`^[ \\t>]*${fence}${fence[0]}*[ \\t]*(?:\\{%.*%\\})?$`);
  const at = { start: opener.start, end: opener.end };
  const isClosed = rest
    .slice(page.may('fenceClosesAtAnyIndent') ? 0 : -1)
    .some(({ text }) => closer.test(text));
  if (!isClosed) {
    if (page.may('tildesHoldHtml') && fence.startsWith('~')) return null;
    if (page.parentOf(code)?.type !== 'root') {
      const message =
        'This code block ends before its closing fence. Close it, and indent all its lines as far as this one.';
      return (page.does('nestsByFour') || page.does('nestsByAnyIndent')) && rest.every(isBlank)
        ? null
        : { ...at, message };
    }
    const shows = page.does('unclosedFenceIsText')
      ? 'it shows as ordinary text, backticks and all'
      : 'the rest of the post shows as code';
    return {
      ...at,
      message: `This code block never closes, so ${shows}. End it with ${fence} on a line of its own.`,
    };
  }
  const next = new RegExp(`^ {0,3}${fence} ?\\{?[a-zA-Z][^\`]*$`);
  const swallowed = rest.find(({ text }) => next.test(text));
  if (!swallowed || SHOWS_MARKDOWN.test(code.lang ?? '')) return null;
  return {
    ...at,
    message: `This code block is not closed before the next one opens, so all between them shows as code.`,
  };
}

export const fenceUnclosed = defineRule({
  id: 'render/fence-unclosed',
  summary: 'A code block has no closing fence.',
  examples: [
    { post: '```sh\nmake\n\n## Next\n\nShip it.', queried: '```sh' },
    { post: '```sh\nmake\n\nThen:\n\n```py\nrun()\n```', queried: '```sh' },
    { post: '````sh\nmake\n```\n\nShip it.', queried: '````sh' },
    { post: '1. Run:\n   ```sh\nmake\n   ```', queried: '```sh' },
    { post: '````md\n```sh\nmake\n```\n````' },
    { post: '> ```sh\n> make\n> ```' },
    { post: '{% raw %}```sh\nmake\n```{% endraw %}', flavour: 'jekyll' },
  ],
  // After one such fault, openers and closers have changed places, so the rest would be echoes.
  check: (page) =>
    page
      .all('code')
      .flatMap((code) => fault(page, code) ?? [])
      .slice(0, 1),
});
