import type { Language } from '../../../document/code-block.ts';
import { bareCode, openBrackets } from '../../../document/code/bare.ts';
import type { FindFault, SyntaxFault } from '../parsers/parser.ts';

/** What may stand before and after an excerpt in the file that it was cut from. */
type Surroundings = [before: string, after: string];

const SCRIPT: Surroundings[] = [
  ['({', '\n})'],
  ['(', '\n)'],
  ['f(', '\n)'],
  ['class A {', '\n}'],
  ['interface A {', '\n}'],
  ['switch (a) {', '\n}'],
  ['async function* f() {', '\n}'],
  ['a', ''],
  ['if (a) {', ''],
  ['if (a) {}', ''],
  ['try {', ''],
  ['type A =', ''],
  ['', '\n{}'],
  ['', '\nclass A {}'],
];

const SURROUNDINGS: Record<Language, Surroundings[]> = {
  python: [
    ['{', '\n}'],
    ['f(', '\n)'],
    ['(a', '\n)'],
    ['if a: pass\n', ''],
    ['try: pass\n', ''],
    ['', '\nfinally: pass'],
    ['', '\ndef f(): pass'],
  ],
  javascript: SCRIPT,
  typescript: SCRIPT,
  r: [
    ['f(', '\n)'],
    ['', '\nf()'],
    ['a ', ''],
    ['{ if (a) b\n', '\n}'],
    ['{', '\n}'],
  ],
  json: [
    ['{', '\n}'],
    ['{', '\n"a":0}'],
    ['[', '\n]'],
    ['[', '\n0]'],
  ],
  yaml: [],
  toml: [['a = ', '']],
};

const LONG_START = 1500;
const MANY_FAULTS = 60;

function surroundingsFor(code: string, language: Language): Surroundings[] {
  const bare = bareCode(code, language);
  const lines = bare.split('\n').filter((line) => line.trim() !== '');
  const indentOf = (line = ''): string => line.slice(0, line.length - line.trimStart().length);
  const indent = indentOf(lines[0]);
  if (language === 'python') {
    const opening = indent === '' ? '' : 'if a:\n';
    const body = lines.at(-1)?.trimEnd().endsWith(':') ? `\n${indentOf(lines.at(-1))} pass` : '';
    const clauses = ['if a: pass', 'try: pass'].map((clause): Surroundings => [
      `${opening}${indent}${clause}\n`,
      body,
    ]);
    return [[opening, body], ...clauses, [`match a:\n`, body], ...SURROUNDINGS.python];
  }
  if (language === 'yaml') return indent === '' ? [] : [['a:\n', '']];
  if (language !== 'json' && /^\s*<[^]*>\s*$/.test(bare)) return [['<>', '\n</>'], ...SURROUNDINGS[language]];
  // Code that stops just after opening a block was cut there.
  const closers = openBrackets(bare).map((at) => ({ '(': ')', '[': ']' })[bare[at] ?? ''] ?? '}');
  const isCut = closers.length > 0 && /[{[(,]$/.test(bare.trimEnd());
  return isCut
    ? [['', `\n${closers.toReversed().join('')}`], ...SURROUNDINGS[language]]
    : SURROUNDINGS[language];
}

/** A parser that also takes excerpts. Where no surroundings help, it gives the fault that lies furthest in. */
export function allowingExcerpts(findFault: FindFault, language: Language): FindFault {
  return (code) => {
    const alone = findFault(code);
    if (!alone) return null;
    let furthest: SyntaxFault = alone;
    const surroundings = surroundingsFor(code, language);
    // Code that parses this far, or this badly, is no piece of an object or a class, and each try reads it all again.
    const isHopeless = alone.offset > LONG_START || (alone.count ?? 0) > MANY_FAULTS;
    for (const [before, after] of surroundings.slice(0, isHopeless ? 1 : undefined)) {
      const fault = findFault(before + code + after);
      if (!fault) return null;
      const offset = fault.offset - before.length;
      // Within brackets a parser reads on over a line's end, which is no sign of a better reading.
      const isBetter =
        offset > furthest.offset &&
        offset < code.length &&
        !/[(<]|^\{/.test(language === 'json' || before === '({' ? '' : before);
      if (isBetter) furthest = { ...fault, offset };
    }
    return furthest;
  };
}
