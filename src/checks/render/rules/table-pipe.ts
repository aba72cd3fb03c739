import { rangeOf } from '../../../document/post.ts';
import { type Line, linesOf } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report, together } from '../rule.ts';
import { readRow, RULE_ROW } from '../table-cells.ts';

/** A pipe in the header's code leaves no table at all, only a paragraph. */
function rowsOf(page: Page): { line: Line; wanted: number }[] {
  const failed = page
    .all('paragraph')
    .filter((paragraph) => RULE_ROW.test(page.lines(paragraph)[1]?.text ?? ''));
  return [...page.all('table'), ...failed].flatMap((node) => {
    const lines = linesOf(page.text, rangeOf(node)).map((line) => ({
      ...line,
      text: line.text.replace(/^[\s>]+/, (run) => ' '.repeat(run.length)),
    }));
    const wanted = lines[1] ? readRow(lines[1]).cells : 0;
    return lines.map((line) => ({ line, wanted }));
  });
}

function check(page: Page): Report[] {
  const splitsCode = !page.may('keepsPipeInCode');
  return rowsOf(page).flatMap(({ line, wanted }) => {
    const { cells, inCode, inMath } = readRow(line);
    if (cells !== wanted || page.hasTemplate(line)) return [];
    const message =
      'This pipe ends the cell, which cuts the code in two and pushes the rest of the row along.';
    const code = splitsCode
      ? together(
          message,
          inCode.map((pipe) => ({ ...pipe, replacement: '\\|' })),
        )
      : [];
    const math = (page.may('keepsPipeInMath') ? [] : inMath).slice(0, 1);
    return [
      ...code,
      ...math.map((pipe) => ({
        ...pipe,
        message: 'This pipe ends the cell, which cuts the formula in two. Write \\vert in its place.',
      })),
    ];
  });
}

export const tablePipe = defineRule({
  id: 'render/table-pipe',
  summary: 'A pipe inside code or math splits a table’s cell.',
  examples: [
    {
      post: '| A | B |\n| - | - |\n| `a | b` | 2 |',
      flavour: 'hugo',
      fixed: '| A | B |\n| - | - |\n| `a \\| b` | 2 |',
    },
    { post: '| `a || b` | B |\n| - | - |', fixed: '| `a \\|\\| b` | B |\n| - | - |' },
    { post: '| A | B |\n| - | - |\n| $P(a|b)$ | 2 |', queried: '|' },
    { post: '| A | B |\n| - | - |\n| `a | b` | 2 |', flavour: 'mkdocs' },
    { post: '| A | B |\n| - | - |\n| `a | b` | 2 |', flavour: 'jekyll' },
  ],
  check,
});
