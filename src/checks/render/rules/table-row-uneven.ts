import { rangeOf } from '../../../document/post.ts';
import { defineRule } from '../rule.ts';
import { readRow } from '../table-cells.ts';

export const tableRowUneven = defineRule({
  id: 'render/table-row-uneven',
  summary: 'A table’s row has more or fewer cells than its header.',
  examples: [
    { post: '| A | B |\n| - | - |\n| 1 | 2 | 3 |', queried: '| 1 | 2 | 3 |' },
    { post: '| A | B | C |\n| - | - | - |\n| 1 | 2 |', queried: '| 1 | 2 |' },
    { post: '| A | B |\n| - | - |\n| 1 | |\n| `a | b` | 2 |' },
    { post: 'A | B | C\n-|-|-\n1 | 2 |' },
    { post: '| A | B |\n| - | - |\n| 1 | 2 | |\n| |' },
  ],
  check: (page) =>
    page.all('table').flatMap((table) => {
      const wanted = table.align?.length ?? 0;
      return table.children.slice(1).flatMap((row) => {
        const range = rangeOf(row);
        const text = page.source(range);
        const isSpacer = row.children.every((cell) => cell.children.length === 0);
        if (row.children.length === wanted || isSpacer || !text.includes('|') || page.hasTemplate(range))
          return [];
        const { cells } = readRow({ ...range, text });
        const losesNothing =
          cells > wanted && row.children.slice(wanted).every((cell) => cell.children.length === 0);
        // Where rows do not end in a pipe, one that does has an empty last cell.
        const header = page.source(rangeOf(table.children[0] ?? row));
        const endsEmpty = cells === wanted - 1 && /\|\s*$/.test(text) && !/\|\s*$/.test(header);
        if (cells === wanted || losesNothing || endsEmpty) return [];
        const surplus = page.may('anyPipeMakesTable')
          ? 'the table grows a column with no heading'
          : 'the last of them is dropped';
        const result = cells > wanted ? surplus : 'its values may stand under the wrong headings';
        return [
          {
            ...range,
            message: `This row has ${cells} ${cells === 1 ? 'cell' : 'cells'} and the header has ${wanted}, so ${result}.`,
          },
        ];
      });
    }),
});
