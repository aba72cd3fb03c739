import { describe, expect, it } from 'vitest';
import { check, fence } from './check.ts';

const py = (code: string) => fence('python', code);
const alias = py('import numpy as np\nzeros = np.zeros(3, dtype=np.float)');

describe('code that is old or wrong on purpose', () => {
  it.each([
    ['a label', `**Before:**\n\n${alias}`],
    ['a heading', `## Legacy code\n\nHere it is.\n\n${alias}`],
    ['a fence’s title', fence('python title="Old"', 'import numpy as np\nnp.float(1)')],
    ['a version', `With NumPy 1.16 I wrote:\n\n${alias}`],
    ['a pin elsewhere', `${fence('sh', 'pip install numpy==1.16.0')}Then go on.\n\n${alias}`],
    ['the words after it', `${alias}That line breaks today.\n`],
    ['its replacement', `${alias}Write it so:\n\n${py('zeros = np.zeros(3, dtype=float)')}`],
    ['its name in the words', `The type is \`np.float\`.\n\n${alias}`],
    ['a comment', py('# what I typed by mistake\nif ready\n    go()')],
    ['talk of the slip', `Mind the colon:\n\n${py('for n in ns\n    go(n)')}`],
    ['a parser’s refusal', `The loader chokes on this:\n\n${fence('json', '[1, 2,]')}`],
    ['the error below it', fence('json', '{ "a": 1, }') + fence('', 'Unexpected token }')],
    ['a library’s release', `NumPy 1.24 took the alias away.\n\n${alias}`],
    ['its year', `Our 2014 report began:\n\n${alias}`],
    ['its sender', `A reader mailed me this:\n\n${py('name = “Ada”')}`],
    ['what made it', `See what the editor made of it:\n\n${fence('sh', 'ls –l')}`],
    ['a parser after it', `${fence('json', '[1, 2,]')}The parser gives up at the end.\n`],
    ['talk of quotes', `Word gives you smart quotes:\n\n${fence('sh', 'echo “hi”')}`],
  ])('is not changed when %s tells so', async (_, text) => {
    expect((await check(text)).draft).toBe(text);
  });

  it('asks after one sign, with the fix a click away, and is silent after two', async () => {
    expect((await check(`I wrote this years ago:\n\n${alias}`)).flags).toMatchObject([
      { replacement: null, alternatives: ['float'], message: expect.stringContaining('older version') },
    ]);
    expect((await check(`I used \`np.float\` years ago:\n\n${alias}`)).flags).toEqual([]);
  });

  it.each([
    'Before we train, fill in the missing values:',
    'As in the previous example, make an array of 3.5 million zeros:',
    '## Error rates\n\nThe old trees are dropped from the data.',
  ])('is still fixed after %j', async (words) => {
    expect((await check(`${words}\n\n${alias}`)).draft).toContain('dtype=float');
  });
});

describe('a slip in ordinary code', () => {
  it('is fixed though the post goes on to its next step', async () => {
    expect((await check(`${alias}Now print it:\n\n${py('print(zeros)')}`)).draft).toContain('dtype=float');
  });

  it.each([
    ['json', '{\n  "a": 1'],
    ['js', 'function one() {\n  return 1;'],
  ])('is asked about in the unclosed %s of %j', async (label, code) => {
    expect((await check(fence(label, code))).queried).toHaveLength(1);
  });

  it('is not looked for in a very long block, and a note says so', async () => {
    const { notes } = await check(fence('sh', 'ls –l\n'.repeat(4000)));
    expect(notes).toEqual([expect.stringContaining('too long')]);
  });
});

describe('an excerpt', () => {
  it.each([
    ['python', 'with lock:\n    try:\n        if a:\n            try:\n                go()'],
    ['python', '        total += n\n    except OSError:\n        pass\n    return total'],
    ['pycon', '>>> a = [1]        >>> b = (1,)\n>>> a[0] = 2       >>> b[0]'],
    ['python', 'x = f(1)      y = g(2)'],
    ['js', 'function load() {\n  if (ready) {\n    start();'],
    ['js', '    done();\n  });\n}\nconst next = 1;'],
    ['r', 'fit <- function(d) {\n  m <- lm(y ~ x, d)'],
    ['go', 'package main\n\nfunc main() {\n\tdb := open()'],
    ['java', 'class A {\n  public static void main(String[] a) {\n    // ...\n}'],
    ['c', '#include <a.h>\nEXPORT API int f(void) NOTHROW;\nint main() {\n  EACH(x, int) { f(); }\n}'],
  ])('is no error in the %s of %j', async (label, code) => {
    expect((await check(fence(label, code))).flags).toEqual([]);
  });
});

describe('a whole program', () => {
  it.each([
    [
      'c',
      '#include <stdio.h>\nint main(void) {\n  puts("a") // greet\n  return 0;\n}',
      'puts("a"); // greet',
    ],
    ['cpp', '#define N 2\nint main() {\n  f("Wait ... now"));\n}', 'f("Wait ... now");'],
    ['cpp', '#include <map>\nint main() {\n  f(g(1);\n}', 'f(g(1));'],
    ['csharp', 'class A {\n  static void Main() {\n    Say("a);\n  }\n}', 'Say("a");'],
    ['bash', '#!/bin/bash\nif [ -f a ]\n  cat a\nfi', 'if [ -f a ]; then'],
    [
      'java',
      'class A {\n  public static void main(String[] a) {\n    if (b) {\n      go();\n  }\n}',
      undefined,
    ],
  ])('in %s gets one query', async (label, code, guess) => {
    expect((await check(fence(label, code))).flags).toMatchObject([
      { rule: 'code/syntax-error', replacement: null, alternatives: guess ? [guess] : [] },
    ]);
  });

  it('is left alone where the post says that it does not compile', async () => {
    const code = 'fn main() {\n    let n = 1\n    show(n);\n}';
    expect((await check(`This does not compile:\n\n${fence('rust', code)}`)).flags).toEqual([]);
    expect((await check(fence('rust,compile_fail', code))).flags).toEqual([]);
  });
});
