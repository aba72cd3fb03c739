import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extractCode, isRunnable } from '../../src/document/code/extract.ts';
import { linesOf } from '../../src/document/code/snippet.ts';
import type { Flavour } from '../../src/document/flavour.ts';
import { parsePost } from '../../src/document/parse.ts';
import { fence } from '../checks/code/check.ts';

const extract = (text: string, flavour: Flavour = 'gfm') => extractCode(parsePost(text, flavour));
const cellsOf = (text: string, flavour?: Flavour) =>
  extract(text, flavour).flatMap((block) =>
    block.cells.map((cell) => [cell.code.text, cell.shown?.text ?? null]),
  );

describe('extracting code', () => {
  it.each([
    ['a tilde fence', '~~~ py\nx = 1\n~~~', 'gfm'],
    ['a fence with a title', '```python title="a.py" {1}\nx = 1\n```', 'gfm'],
    ['a Pandoc fence', '``` {.python .numberLines}\nx = 1\n```', 'gfm'],
    ['a fence that is never closed', '```Python\nx = 1', 'gfm'],
    ['a fence in a list in a quote', '> 1. Do:\n>\n>    ```python\n>    x = 1\n>    ```', 'gfm'],
    ['a fence in an admonition', '!!! note\n\n    ```python\n    x = 1\n    ```', 'mkdocs'],
    ['a Quarto chunk', '```{python}\nx = 1\n```', 'quarto'],
    ['a Jekyll highlight tag', '{% highlight python linenos %}\nx = 1\n{% endhighlight %}', 'jekyll'],
    ['a Hugo highlight tag', '{{< highlight python >}}\nx = 1\n{{< /highlight >}}', 'hugo'],
  ] as const)('finds the code of %s, at its place', (_, text, flavour) => {
    const [block] = extract(text, flavour);
    expect(block?.language).toBe('python');
    expect(block?.cells[0]?.code).toMatchObject({ text: 'x = 1', starts: [text.indexOf('x = 1')] });
  });

  it('finds inline scripts, but not those in comments or of other types', () => {
    const text =
      '<script>\none();\n</script>\n\nSee <script>two()</script> here.\n\n<!-- <script>no()</script> -->\n\n<script type="math/tex">x^2</script>';
    expect(cellsOf(text).map(([code]) => code?.trim())).toEqual(['one();', 'two()']);
  });

  it.each([
    [
      'python',
      '>>> for n in "a":\n...     print(n)\na\n>>> x = 1',
      [
        ['for n in "a":\n    print(n)', 'a'],
        ['x = 1', null],
      ],
    ],
    ['', '>>> max(\n    1, 2\n)\n2', [['max(\n    1, 2\n)', '2']]],
    [
      'python',
      'In [1]: if x:\n   ...:     y\nOut[1]: 3\n\nIn [2]: z',
      [
        ['if x:\n    y', '3'],
        ['z', null],
      ],
    ],
    ['r', '> c(1,\n+ 2)\n[1] 1 2', [['c(1,\n2)', '[1] 1 2']]],
    [
      'r',
      'a\n#> [1] 1\nb\n## [1] 2\n## [2] 3',
      [
        ['a', '[1] 1'],
        ['b', '[1] 2\n[2] 3'],
      ],
    ],
    ['r', '## A comment\na', [['## A comment\na', null]]],
    ['python', '%matplotlib inline\n!ls\n%time f()', [['pass\n0\nf()', null]]],
    ['python', '%%bash\nls', []],
    [
      'python',
      'def f():\n    """\n    >>> f()\n    """',
      [['def f():\n    """\n    >>> f()\n    """', null]],
    ],
  ])('tells code from output in %j: %j', (label, code, cells) => {
    expect(cellsOf(fence(label, code))).toEqual(cells);
  });

  it('takes the next block as output only when something says that it is', () => {
    const shown = (between: string, label: string) =>
      extract(`${fence('py', 'f()')}${between}\n\n${fence(label, '1')}`)[0]?.cells[0]?.shown?.certain;
    expect([shown('This prints:', ''), shown('', 'output'), shown('', '')]).toEqual([true, true, false]);
    expect([
      shown('Save this as a file:', ''),
      shown('You might get:', ''),
      shown('Output:', 'json'),
    ]).toEqual([undefined, undefined, undefined]);
  });

  it('reads what is not to be run from marks, chunk options and defaults', () => {
    const text = [
      `<!-- stet skip -->\n${fence('{r}', 'a')}`,
      fence('{r one, eval = FALSE}', 'b'),
      fence('{r}', '#| eval: false\nc'),
      fence('{r}', 'knitr::opts_chunk$set(eval = FALSE)'),
      fence('{r}', 'd'),
      fence('{r, eval=TRUE, error=TRUE}', 'e'),
      fence('bash', 'ls'),
    ].join('');
    const blocks = extract(text, 'quarto').filter(isRunnable);
    expect(blocks.map((block) => block.skip !== null)).toEqual([true, true, true, false, true, false]);
    expect(blocks.at(-1)?.errorAllowed).toBe(true);
  });

  it('maps every line to the post, whatever holds the block and however its lines end', () => {
    const line = fc.constantFrom('x = "é😀"', '', '    y', '>>> z', '... w', '#> 1', 'a\u00a0b', '\tt');
    const post = fc.tuple(
      fc.array(line, { minLength: 1 }),
      fc.constantFrom('', '> ', '  ', '> > '),
      fc.constantFrom('\n', '\r\n', '\r'),
    );
    const holds = fc.property(post, ([lines, margin, end]) => {
      const text = ['```python', ...lines, '```'].map((each) => margin + each).join(end);
      const [block] = extract(text);
      const snippets = [
        block!.body,
        ...block!.cells.flatMap((cell) => [cell.code, ...(cell.shown ? [cell.shown] : [])]),
      ];
      for (const each of snippets.flatMap(linesOf)) {
        expect(text.slice(each.start, each.start + each.text.length)).toBe(each.text);
      }
    });
    fc.assert(holds, { seed: 4, numRuns: 300 });
  });
});
