import { describe, expect, it } from 'vitest';
import { fence } from '../code/check.ts';
import { lacksPython, run } from './run.ts';

const py = (code: string) => fence('python', code);
const session = (code: string) => fence('pycon', code);

describe.skipIf(lacksPython())('what a run does not prove', () => {
  it('asks about output that rests on a name which a block between changed in passing', async () => {
    const [first, last] = [session('>>> row = [1, 2, 3]'), session('>>> len(row)\n3')];
    const looped = first + session('>>> for row in [[7]]: pass') + last;
    expect(await run(looped)).toMatchObject({ draft: looped, queried: ['3'] });
    expect((await run(first + session('>>> row = [7]') + last)).draft).toContain('len(row)\n1');
  });

  it.each([
    ['x_test', 'y_test'],
    ['xtrain', 'ytrain'],
    ['data', 'date'],
    ['prices', 'price'],
    ['encoded', 'decoded'],
  ])('only offers %s for %s', async (defined, used) => {
    const { flags } = await run(py(`${defined} = [1]`) + py(`print(len(${used}))`));
    expect(flags).toMatchObject([{ replacement: null, alternatives: [`print(len(${defined}))`] }]);
  });

  it('takes no variable for a module', async () => {
    const text = py('print(time)');
    expect((await run(text)).draft).toBe(text);
  });

  it('only offers a model’s value for a name that the post leaves out', async () => {
    const proposeRepair = async () => ({
      edits: [{ start: 6, end: 12, replacement: '[0]' }],
      reason: 'a list',
    });
    expect((await run(py('print(labels)'), { proposeRepair })).flags).toMatchObject([
      { replacement: null, alternatives: ['print([0])'] },
    ]);
  });

  it('leaves notes beside output, and what doctest is told to skip', async () => {
    const text =
      session('>>> 7 // 2\n3   <- rounded down\n>>> 1 + 1\n2 (as ever)\n>>> 2 * 2\n4 ✓') +
      session('>>> len([])  # doctest: +SKIP\n12') +
      `<!--pytest.mark.skip-->\n${session('>>> 1\n2')}`;
    expect((await run(text)).flags).toEqual([]);
  });

  it.each([
    session('>>> 7 // 2\n4    (rounded up)'),
    session('>>> 7 // 2\n3 and one left over'),
    session('>>> list({"b": 1, "a": 2})\n[\'a\', \'b\']'),
    `In 2009 this gave:\n\n${session('>>> 7 / 2\n3')}`,
    `On Windows:\n\n${py('print(len("a\\n"))')}Output:\n\n${fence('', '3')}`,
  ])('asks about the output of %j', async (text) => {
    const { draft, queried } = await run(text);
    expect(draft).toBe(text);
    expect(queried).toHaveLength(1);
  });

  it('repairs nothing that the post shows as broken', async () => {
    const text = `Can you spot the typo?\n\n${py('total = 1\nprint(totl)')}`;
    expect((await run(text)).draft).toBe(text);
  });
});
