import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resourcePath } from '../../../src/store/package-files.ts';
import { check, fence } from './check.ts';

describe('checking code without running it', () => {
  it.each([
    ['python', '    def close(self):\n        self.pool.release()'],
    ['python', 'elif x:\n    pass'],
    ['python', 'def handle(event):\n    # your code here'],
    ['python', '"name": "Ada",\n"age": 36,'],
    ['python', 'sorted(iterable, /, *, key=None) -> list'],
    ['python', 'x = np.arange(3)\nprint(x)\n[0 1 2]'],
    ['python', '$ pip install things\nimport things'],
    ['python', '-old = 1 1\n+new = 1'],
    ['python', 'const x = { a: 1 };'],
    ['python', 'greeting = t"Hello {name}"'],
    ['js', '{ retries: 3, ... }'],
    ['js', 'render() {\n  return <p>{this.props.name}</p>;\n}'],
    ['js', 'const a = 1;\n// or\nconst a = 2;'],
    ['js', 'app.get("/", (req, res) => {'],
    ['js', 'const key = /* your key */;'],
    ['js', 'npm install left-pad'],
    ['ts', 'function parse(text: string): Tree'],
    ['json', '{ "a": 1 }\n{ "a": 2 }'],
    ['json', '{ "items": [ ... ] }'],
    ['json', 'GET /users\n{ "id": 1 }'],
    ['yaml', 'image: {{ .Values.image }}:{{ .Values.tag }}'],
    ['yaml', '  - a\n  - b'],
    ['toml', '[a]\nb = 1\n\n[a]\nb = 2'],
    ['r', 'data %>%\n  filter(x > 1) %>%'],
    ['r', 'f <- function(x, ...) g(...)'],
  ])('says nothing about the %s in %j', async (label, code) => {
    expect((await check(fence(label, code))).flags).toEqual([]);
  });

  it.each([
    ['python', 'if x = 3:\n    go()', 'if x == 3:'],
    ['python', 'print("a"\nx = 1', 'print("a")'],
    ['js', 'if (x > 1 {\n  go();\n}', 'if (x > 1) {'],
    ['r', 'mean(c(1, 2)\ny <- 3', 'mean(c(1, 2))'],
  ])('asks about the %s in %j, and offers a guess', async (label, code, guess) => {
    expect((await check(fence(label, code))).flags).toMatchObject([
      { replacement: null, alternatives: [guess] },
    ]);
  });

  it('leaves a syntax error that the post shows on purpose', async () => {
    expect((await check(`This is a \`SyntaxError\`:\n\n${fence('python', 'if x\n    go()')}`)).flags).toEqual(
      [],
    );
  });

  it('is not put off by everyday words before a block', async () => {
    const before = 'We removed the outliers, and this can be used to cut the error:\n\n';
    const { draft } = await check(before + fence('python', '# the mean error\nprint np.float(x)'));
    expect(draft).toContain('print(float(x))');
  });

  it.each([
    ['python', 'import collections as c\nc.Mapping', 'import collections as c\nc.abc.Mapping'],
    ['python', 'from sklearn.externals import joblib', 'import joblib'],
    [
      'python',
      'from sklearn.grid_search import GridSearchCV, ParameterGrid',
      'from sklearn.model_selection import GridSearchCV, ParameterGrid',
    ],
    ['python', 'import cPickle as pickle', 'import pickle'],
    [
      'python',
      'from sklearn.cross_validation import train_test_split',
      'from sklearn.model_selection import train_test_split',
    ],
    ['python', "pd.date_range(a, b, closed='left')", "pd.date_range(a, b, inclusive='left')"],
    ['python', 'pd.date_range(a, b, closed=None)', 'pd.date_range(a, b, inclusive="both")'],
    ['python', 'é = f"{np.NaN}"  # np.NaN', 'é = f"{np.nan}"  # np.NaN'],
    [
      'python',
      'fig, ax = plt.subplots()\nax.hist(x, normed=True)',
      'fig, ax = plt.subplots()\nax.hist(x, density=True)',
    ],
    ['python', 'import mine as np\nnp.float', null],
    ['python', 'xrange = range\nxrange(3)', null],
    ['python', 'df = pd.DataFrame()\nnames = df.columns.tolist()\nnames.append(1)', null],
    ['python', 'tables = pd.read_html(page)\ntables.append(1)', null],
    ['python', 'days = pd.date_range(start, end)\ndays = days.append(more)', null],
    ['python', 'store = pd.HDFStore(path)\nstore.append(key, frame)', null],
    [
      'js',
      "import * as u from 'node:util';\nu.isDate(d);",
      "import * as u from 'node:util';\nu.types.isDate(d);",
    ],
    ['js', 'class Buffer {}\nnew Buffer(3);', null],
    ['r', 'ggplot2::geom_line(size = 1)', 'ggplot2::geom_line(linewidth = 1)'],
    ['r', 'library(dplyr)\ndata_frame <- function() 1\ndata_frame()', null],
  ])('follows imports and aliases in the %s of %j', async (label, code, fixed) => {
    const { draft, queried } = await check(fence(label, code));
    expect({ draft, queried }).toEqual({ draft: fence(label, fixed ?? code), queried: [] });
  });

  it('remembers imports from one block to the next', async () => {
    const { draft } = await check(fence('py', 'import numpy as n') + fence('pycon', '>>> n.int(2)\n2'));
    expect(draft).toContain('>>> int(2)');
  });

  it('only asks where the new name would need another import', async () => {
    expect((await check(fence('py', 'import urllib\nurllib.urlopen(u)'))).queried).toEqual([
      'urllib.urlopen',
    ]);
  });

  it.each([
    ['python', 'import inspect\nargs, rest, named, defaults = inspect.getargspec(f)'],
    ['python', 'from cgi import escape'],
    ['python', 'from scipy.integrate import simps'],
    ['python', 'from sklearn.cross_validation import KFold'],
    ['python', 'df = pd.DataFrame()\ndf.as_matrix(["a"])'],
    ['js', 'new Buffer("abc".length);'],
    ['r', 'library(tidyverse)\nlibrary(igraph)\nas_data_frame(g, what = "edges")'],
  ])('only asks where the new name is used differently, in the %s of %j', async (label, code) => {
    const { draft, queried } = await check(fence(label, code));
    expect(draft).toBe(fence(label, code));
    expect(queried).toHaveLength(1);
  });

  it('finds every row of the table of removed APIs in code that uses it', async () => {
    const releases = JSON.parse(readFileSync(resourcePath('code/removed-apis.json'), 'utf8'));
    const missed = [];
    for (const { language, apis, version } of releases) {
      for (const { name, keyword, value = '1', module, when } of apis) {
        const call = `(${keyword ? `${keyword}=${value}` : when?.includes('\\d') ? '1' : when?.includes("'") ? '"a"' : ''})`;
        const [root, member] = name.split('#');
        const python = module
          ? `import ${name}`
          : member
            ? `import ${root}\nv = ${root === 'dict' ? '{}' : `${root}.make()`}\nv.${member}${call}`.replace(
                'import dict\n',
                '',
              )
            : `import ${name.split('.')[0]}\n${name}${call}`.replace('import builtins\nbuiltins.', '');
        const code = {
          python,
          r: name + call,
          javascript: name.replace(/^(\w+)\./, "require('$1').") + call,
        }[language as 'r'];
        const { flags } = await check(fence(language, code));
        if (!flags.some(({ message }) => message.includes(` ${version}. `))) missed.push(code);
      }
    }
    expect(missed).toEqual([]);
  });

  it('says so when a block is too big to check, and checks the next', async () => {
    const { notes, draft } = await check(fence('python', '('.repeat(10_000)) + fence('python', 'print "a"'));
    expect(notes).toEqual([expect.stringContaining('line 1 was not checked')]);
    expect(draft).toContain('print("a")');
  });

  it('gives fixes that can all be made, inside the block, for any jumble of code', async () => {
    const piece = fc.constantFrom(
      'print ',
      '“a”',
      '‘',
      '"',
      '&gt;',
      '(',
      ')',
      '{',
      '}',
      ':',
      ',',
      '\n',
      '\n    ',
      'if x',
      'np.float',
      '–',
      '>>> ',
      '#',
      'é',
    );
    const holds = fc.asyncProperty(
      fc.constantFrom('python', 'js', 'json', 'r', 'toml', 'yaml'),
      fc.array(piece, { maxLength: 14 }),
      async (label, pieces) => {
        const { draft, failures } = await check(fence(label, pieces.join('')));
        expect(failures).toEqual([]);
        expect(draft).toMatch(new RegExp(`^\`\`\`${label}\n[^]*\n\`\`\`\n\n$`));
      },
    );
    await fc.assert(holds, { seed: 7, numRuns: 600 });
  });
});
