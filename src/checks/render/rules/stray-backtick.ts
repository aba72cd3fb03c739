import { lineAt } from '../../../document/syntax/line-at.ts';
import { defineRule } from '../rule.ts';

export const strayBacktick = defineRule({
  id: 'render/stray-backtick',
  summary: 'Inline code is not closed, so its backtick shows.',
  examples: [
    { post: 'Run `make to build it.', queried: '`' },
    { post: 'Press the ` key, or write \\`.' },
    { post: 'It ends in <code>}`</code>.' },
    { post: 'Run ``a`b`` now.' },
  ],
  check: (page) =>
    page
      .searchShown(/(?<![`(\s"'])`+(?!`)|(?<!`)`+(?![`)\s"'])/g)
      // In a table, the pipe that split the code is the fault.
      .filter(({ start }) => !lineAt(page.text, start).text.includes('|'))
      .filter(({ end }) => !/^[^<`]{0,40}<\/(?:code|kbd)>/.test(page.text.slice(end, end + 50)))
      .map(({ start, end }) => ({
        start,
        end,
        message:
          'This backtick has no partner, so it shows on the page and the wrong words may be set as code.',
      })),
});
