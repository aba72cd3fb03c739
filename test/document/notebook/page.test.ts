import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compose, draftOf, fixesIn } from '../../../src/document/choices.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { withLineEnd } from '../../../src/document/lines.ts';
import { NotebookPage, OUTSIDE_CELLS, unescaped } from '../../../src/document/notebook/page.ts';
import { withHandEdit } from '../../../src/document/own-edits.ts';
import { code, markdown, notebook, printed } from './notebook.ts';

const words = (minLength) =>
  fc.string({
    unit: fc.constantFrom('cat', 'n', ' ', '\n', '\n\n', '"', '\\', '.', 'é', '```'),
    minLength,
    maxLength: 8,
  });
const cell = fc.oneof(
  words(1).map(markdown),
  words(0).map((source) => ({ ...markdown(''), source })),
  words(1).map((source) => code(source, printed('3\n'))),
);
const keys = fc.record({ cell: fc.nat(), at: fc.nat(), length: fc.nat(6), replacement: words(0) });

const opened = (original) => ({
  original,
  checked: [],
  findings: [],
  choices: { post: '', statuses: {}, edits: [] },
});
const pageOf = ({ original, findings }) => new NotebookPage(draftOf(original, findings));

function edited(review, to) {
  const choices = withHandEdit(review, { from: pageOf(review).text, to, inCells: true });
  return { ...review, choices, findings: compose([], choices) };
}

test('whatever is typed in cells is what the file then says, and each change can be left out alone', () => {
  const bursts = fc.array(keys, { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(
      fc.array(cell, { minLength: 1, maxLength: 3 }),
      bursts,
      fc.constantFrom('\n', '\r\n'),
      (cells, typing, lineEnd) => {
        let review = opened(withLineEnd(notebook(...cells), lineEnd));
        const original = pageOf(review);
        for (const { cell: index, at, length, replacement } of typing) {
          const page = pageOf(review);
          const within = page.cells[index % cells.length];
          const start = within.start + (at % (within.end - within.start + 1));
          const to = applyEdits(page.text, [
            { start, end: Math.min(within.end, start + length), replacement },
          ]);
          review = edited(review, to);
          expect(pageOf(review).text).toBe(to);
        }
        for (const fix of fixesIn(review.findings)) {
          expect(original.shows(fix)).toBe(true);
          const shown = { ...original.onPage(fix), replacement: unescaped(fix.replacement) };
          expect(new NotebookPage(applyEdits(review.original, [fix])).text).toBe(
            applyEdits(original.text, [shown]),
          );
        }
      },
    ),
    { seed: 17, numRuns: 400 },
  );
});

test('lines are split and joined as Jupyter would write them', () => {
  const review = opened(notebook(markdown('One\ntwo. Three.\nEnd'), code('x = 1')));
  const { original, findings } = edited(review, pageOf(review).text.replace('One\ntwo. ', 'One two.\n'));
  expect(draftOf(original, findings)).toBe(notebook(markdown('One two.\nThree.\nEnd'), code('x = 1')));
});

test('an edit of an output or between cells is refused', () => {
  const review = opened(notebook(code('print(3)', printed('three\n')), markdown('End')));
  for (const [from, to] of [
    ['three', 'four'],
    ['cell 2', 'cell 3'],
    ['python', 'r'],
  ])
    expect(() => edited(review, pageOf(review).text.replace(from, to))).toThrow(OUTSIDE_CELLS);
});

test('a change that the cells would hide is not taken for one of theirs', () => {
  const json = notebook(markdown('Say "so"'));
  const page = new NotebookPage(json);
  const shows = (old, replacement) =>
    page.shows({ start: json.indexOf(old), end: json.indexOf(old) + old.length, replacement });
  expect(shows('Say', 'Tell')).toBe(true);
  expect(shows('python3', 'other')).toBe(false);
  expect(shows('"so', 'nso')).toBe(false);
  expect(shows('Say', 'Say"], "id": ["')).toBe(false);
});
