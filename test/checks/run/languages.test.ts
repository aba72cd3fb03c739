import { describe, expect, it } from 'vitest';
import { fence } from '../code/check.ts';
import { folderWith, lacksPandas, lacksPython, lacksR, run, siteAt, SYSTEM_PYTHON } from './run.ts';

const py = (code: string) => fence('python', code);
const js = (code: string) => fence('js', code);
const r = (code: string) => fence('r', code);

describe.each([
  ['the Python on the path', undefined],
  ['Pyodide', 'pyodide'],
])('running Python with %s', (_, python) => {
  const test = it.skipIf(!python && lacksPython());

  test('shares state, reads the data beside the post, and tells each outcome apart', async () => {
    const root = folderWith({
      'posts/sizes.csv': '3,5',
      'posts/shapes.py': 'SIDES = 4',
      'data/more.txt': '7',
    });
    const text = [
      py(
        '%matplotlib inline\n!pip install nothing\nimport asyncio, shapes\nawait asyncio.sleep(0)\nsizes = open("sizes.csv").read()',
      ),
      py('print(sizes, shapes.SIDES, open("../data/more.txt").read())'),
      `This raises \`TypeError\`:\n\n${py('(1, 2)[0] = 9')}Next.\n\n`,
      `<!-- stet skip -->\n${py('raise SystemError')}`,
      py('import not_installed_anywhere as absent'),
      py('absent.go()'),
      py('open("gone.csv")'),
      py('input("Name? ")'),
      py('    def method(self):\n        return 1'),
      fence(
        'pycon',
        '>>> 2 / 3\n0.667\n>>> {"b", "a"}\n{\'a\', \'b\'}\n>>> object()\n<object object at 0x10aa10aa>',
      ),
      py('print({"a": 1}["b"])'),
    ].join('');
    const result = await run(text, { python, site: siteAt(root, 'posts/post.md') });
    expect(result.outcomes.join(' ')).toBe(
      'passed passed failed-on-purpose skipped cannot-run cannot-run cannot-run cannot-run skipped passed failed',
    );
    expect(result.blocks[1]?.output).toBe('3,5 4 7\n');
    expect(result).toMatchObject({ draft: text, queried: ['print({"a": 1}["b"])'], failures: [] });
    expect(result.notes.join('\n')).toContain('needs the package not_installed_anywhere');
  });

  test('repairs each cause once, and fixes stale output', async () => {
    const post = (name: string, module: string, half: string) =>
      py(`total = 4\ndoubled = ${name} * 2`) +
      py('print(doubled)') +
      py(`from ${module} import Mapping`) +
      fence('pycon', `>>> 7 / 2\n${half}`);
    const result = await run(post('totl', 'collections', '3'), { python });
    expect(result.draft).toBe(post('total', 'collections.abc', '3.5'));
    expect(result.flags.map((flag) => flag.source)).toEqual(['verified', 'verified', 'verified']);
    expect(result.outcomes).toEqual(['failed', 'passed', 'failed', 'passed']);
  });
});

describe.skipIf(lacksPython())('repairing Python', () => {
  it('mends slips in a function of an earlier block as one decision, in the post’s own margin and line ends', async () => {
    const post = (imports: string, name: string) =>
      `${py(`${imports}values = [4]\ndef root():\n    return math.sqrt(${name}[0])`)}${py('root()')}`
        .replace(/^/gm, '> ')
        .replaceAll('\n', '\r\n');
    const { draft, flags } = await run(post('', 'valeus'));
    expect(draft).toBe(post('import math\n', 'values'));
    expect(flags.map((flag) => flag.group)).toEqual([expect.any(String), flags[0]?.group]);
  });

  it('only asks when two names would do', async () => {
    const { flags } = await run(py('cart = 1\ncard = 2\nprint(carx)'));
    expect(flags).toMatchObject([{ replacement: null, alternatives: ['print(card)', 'print(cart)'] }]);
  });

  it('offers no fix that breaks a block that passed', async () => {
    const text = py('items = [1]') + py('items.claer()') + py('assert len(vars()["items"]) == 1');
    expect(await run(text)).toMatchObject({ draft: text, queried: ['items.claer()'] });
  });

  it('leaves output that differs from run to run or names a path, and reports a deprecation', async () => {
    const text = [
      fence('pycon', '>>> from random import getrandbits as bits\n>>> n = bits(1)\n>>> n\n7'),
      fence('pycon', '>>> from pathlib import Path\n>>> Path("a").resolve().as_posix()\n\'a\''),
      py('import warnings\nwarnings.warn("going", DeprecationWarning)'),
    ].join('');
    expect(await run(text)).toMatchObject({
      draft: text,
      queried: ['warnings.warn("going", DeprecationWarning)'],
    });
  });
});

describe.skipIf(lacksPandas())('running against the real pandas, NumPy and Matplotlib', () => {
  it('repairs what the libraries removed, and draws with no display', async () => {
    const post = (type: string, indexer: string) =>
      py(
        `import numpy as np, pandas as pd, matplotlib.pyplot as plt\ndf = pd.DataFrame({"price": np.ones(2, dtype=${type})})`,
      ) + py(`print(df.${indexer}[0, "price"])\nplt.plot(df)\nplt.show()`);
    const { draft, flags, blocks } = await run(post('np.float', 'ix'), { python: SYSTEM_PYTHON });
    expect(draft).toBe(post('float', 'loc'));
    expect(flags.map((flag) => flag.source)).toEqual(['verified', 'verified']);
    expect(blocks[1]?.output).toContain('1.0');
  });
});

describe('running JavaScript', () => {
  it('takes modules, top-level await, timers and a name declared again', async () => {
    const { blocks, flags } = await run(
      js(
        "import { basename } from 'node:path';\nconst os = require('os');\nexport const limit = await Promise.resolve(1);",
      ) +
        js('console.log(limit, basename("a/b"), typeof os.EOL)') +
        js('const limit = 2;\nsetTimeout(() => console.log(limit), 30);'),
    );
    expect(blocks.map((block) => block.output)).toEqual(['', '1 b string\n', '2\n']);
    expect(flags).toEqual([]);
  });

  it('points at the failing line, also of a late error, and does not blame a missing page', async () => {
    const result = await run(
      `${js('const fixed = 1;\nfixed = 2;')}${js('setTimeout(() => {\n  null.x;\n});')}<script>\ndocument.title = "";\n</script>\n`,
    );
    expect(result.queried).toEqual(['fixed = 2;', 'null.x;']);
    expect(result.outcomes).toEqual(['failed', 'failed', 'cannot-run']);
  });

  it('repairs a method, and updates numbers in the post’s own layout', async () => {
    const post = (method: string, n: number) =>
      js(`const nested = [[1]];\nnested.${method}();`) +
      js(`> [1, 2].map((n) => n * 2)\n[2, ${n}]`) +
      js(`console.log(2 + 2); // => ${n}`);
    expect((await run(post('flatten', 5))).draft).toBe(post('flat', 4));
  });

  it('mends a name where it is defined, if that is the odd one out', async () => {
    const post = (name: string) =>
      `${js(`const ${name} = 4;`)}Print the total:\n\n${js('console.log(total);')}`;
    expect((await run(post('totl'))).draft).toBe(post('total'));
  });

  it('does not mistake a name that an excerpt leaves out for a built-in one', async () => {
    const text = js('console.log(array.length);') + js('console.log(fetched);') + js('consle.log(1);');
    expect((await run(text)).draft).toBe(text.replace('consle', 'console'));
  });

  it('uses the blog’s own packages', async () => {
    const root = folderWith({ 'node_modules/tea/index.js': 'exports.cups = 2;' });
    const { blocks } = await run(js("import { cups } from 'tea';\nconsole.log(cups);"), {
      site: siteAt(root),
    });
    expect(blocks[0]?.output).toBe('2\n');
  });
});

describe.skipIf(lacksR())('running R', () => {
  it('repairs a name, fixes stale output, and leaves what is random unless it is seeded', async () => {
    const post = (name: string, sum: number) =>
      r(`sum(1:4)\n#> [1] ${sum}\nrunif(1)\n#> [1] 0.42`) +
      r(`x <- 1:3\nplot(x)\n${name}(x)`) +
      r(`set.seed(1)\nsample(10:10, 1) * 0 + 10\n#> [1] ${sum}`);
    expect(await run(post('meen', 11))).toMatchObject({ draft: post('mean', 10), queried: [] });
  });

  it('loads what a post would install if it were missing', async () => {
    const { outcomes, flags } = await run(
      r('if (!require(tools)) install.packages("tools")\ntoTitleCase("a")') +
        r(
          'pacman::p_load(splines)\nf <- function(m) { remotes::install_github("a/b"); m[, 1] }\nf(bs(1:9))',
        ) +
        r('if (!require(absent)) install.packages("absent")') +
        r('its_function(1)'),
    );
    expect(outcomes).toEqual(['passed', 'passed', 'passed', 'cannot-run']);
    expect(flags).toEqual([]);
  });

  it('installs nothing, and does not blame the post for a missing package or file', async () => {
    const { outcomes, flags } = await run(
      r('install.packages("absent")') +
        r('1 + "a"\n#> Error in 1 + "a": non-numeric argument') +
        r('read.csv("gone.csv")') +
        r('library(absent)') +
        r('its_function(1)'),
    );
    expect(outcomes).toEqual(['passed', 'failed-on-purpose', 'cannot-run', 'cannot-run', 'cannot-run']);
    expect(flags).toEqual([]);
  });
});
