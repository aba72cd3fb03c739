import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extractCode } from '../../../src/document/code/extract.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { checkLimits } from '../../../src/document/limits.ts';
import { notebookFault } from '../../../src/document/notebook/cells.ts';
import { markdownOf, NotebookView } from '../../../src/document/notebook/view.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { code, markdown, notebook, printed } from './notebook.ts';

function mended(json, from, replacement) {
  const view = new NotebookView(json);
  const start = view.markdown.indexOf(from);
  const [flag] = view.toJson([{ start, end: start + from.length, replacement }]);
  return flag.replacement === null ? null : applyEdits(json, [flag]);
}

test('a fix gives the file that Jupyter would have written', () => {
  const withText = (text) => notebook(markdown('# "A" 🚀'), markdown(text), code('1'));
  expect(mended(withText('Say "teh" end.'), 'teh', 'the "very"')).toBe(withText('Say "the "very"" end.'));
  expect(mended(withText('Do:\n- One'), 'Do:\n', 'Do:\n\nNow\n')).toBe(withText('Do:\n\nNow\n- One'));
  expect(mended(withText('It is\nis good.'), 'is\nis', 'is')).toBe(withText('It is good.'));
});

test('any edit within a cell changes that text and nothing else, however the JSON is written', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab "\\\n\té—'), maxLength: 20 });
  const writers = [
    (data) => JSON.stringify(data),
    (data) => JSON.stringify(data, null, 1).replaceAll('\n', '\r\n').replaceAll('é', '\\u00e9'),
  ];
  fc.assert(
    fc.property(
      text,
      text,
      text,
      text,
      fc.constantFrom(...writers),
      fc.boolean(),
      (a, old, b, put, write, whole) => {
        const cell = markdown(`X${a}${old}${b}`);
        const json = write({
          cells: [whole ? { ...cell, source: cell.source.join('') } : cell],
          nbformat: 4,
        });
        const view = new NotebookView(json);
        const start = view.markdown.indexOf('X') + 1 + a.length;
        const edits = view.toJson([{ start, end: start + old.length, replacement: put }]);
        const { cells, nbformat } = JSON.parse(applyEdits(json, edits));
        expect([[cells[0].source].flat().join(''), cells.length, nbformat]).toEqual([
          `X${a}${put}${b}`,
          1,
          4,
        ]);
      },
    ),
    { seed: 3, numRuns: 300 },
  );
});

test('a fix that would leave its cell is only a query', () => {
  expect(mended(notebook(code('run()')), 'run()\n```', 'go()\n```')).toBeNull();
});

test('code has its output as shown output, its line in the JSON, and leave to fail if it did', () => {
  const failure = { output_type: 'error', ename: 'NameError', evalue: 'b', traceback: [] };
  const json = notebook(
    markdown('```\nopen'),
    code('print(1)', printed('1\n')),
    code('b', failure),
    code('%%bash\nls'),
  );
  const blocks = extractCode(parsePost(markdownOf(json), 'jupyter')).filter(({ language }) => language);
  expect(blocks).toMatchObject([
    { errorAllowed: false, cells: [{ shown: { text: '1', certain: true } }] },
    { errorAllowed: true },
  ]);
  expect(json.split('\n')[blocks[0].line]).toContain('print(1)');
});

test('a large picture does not count as text', () => {
  const picture = { output_type: 'display_data', data: { 'image/png': 'A'.repeat(2_000_000) } };
  expect(() => checkLimits(notebook(code('plot()', picture)), 'a.ipynb')).not.toThrow();
});

test('a broken or old notebook is refused, and so is a draft that breaks one', () => {
  const json = notebook(markdown('One'));
  const broken = json.replace('One', 'O"ne');
  expect(() => checkLimits(broken, 'a.ipynb')).toThrow(
    'a.ipynb is a notebook whose JSON is broken at line 7',
  );
  expect(() => checkLimits('{"worksheets": []}', 'a.ipynb')).toThrow('old format');
  expect([json, broken].map((draft) => notebookFault(json, draft))).toEqual([
    null,
    expect.stringContaining('line 7'),
  ]);
});
