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

const indentOf = (line = ''): string => line.slice(0, line.length - line.trimStart().length);

/** A cut from the middle of a file may start inside blocks that it leaves, and stop inside a `try`. */
function aroundPython(lines: string[], body: string): Surroundings {
  const outer = [{ indent: indentOf(lines[0]), line: lines[0] ?? '' }];
  let open: string[] = [];
  for (const line of lines) {
    const indent = indentOf(line);
    if (indent.length < (outer[0]?.indent.length ?? 0)) outer.unshift({ indent, line });
    open = [
      ...open.filter((each) => each.length < indent.length),
      ...(/^\s*try\s*:/.test(line) ? [indent] : []),
    ];
  }
  if (outer[0]?.indent !== '') outer.unshift({ indent: '', line: '' });
  const opener = (line: string): string => (/^\s*(?:except|finally)\b/.test(line) ? 'try:' : 'if a:');
  return [
    outer
      .slice(0, -1)
      .map(({ indent, line }) => `${indent}${opener(line)}\n`)
      .join(''),
    body +
      open
        .map((indent) => `\n${indent}finally: pass`)
        .toReversed()
        .join(''),
  ];
}

const OPENERS: [closer: string, opener: string][] = [
  ['})', 'f(() => {'],
  ['}', 'if (a) {'],
  [')', 'f('],
  [']', '['],
];

/** Code that stops inside the blocks that it opened, or starts inside some that it closes, was cut there. */
function aroundBraces(bare: string, lines: string[], language: Language): Surroundings[] {
  const open = openBrackets(bare);
  const closers = open.map((at) => ({ '(': ')', '[': ']' })[bare[at] ?? ''] ?? '}');
  const innermost = open.at(-1) ?? 0;
  const opening = bare.slice(bare.lastIndexOf('\n', innermost) + 1, `${bare}\n`.indexOf('\n', innermost));
  const after = bare.slice(innermost).split('\n').slice(1);
  const staysInside =
    /[{[(]\s*$/.test(opening) &&
    after.every((line) => line.trim() === '' || indentOf(line).length > indentOf(opening).length);
  // Nobody cuts off just the last brace of a file of data, or of a function that has returned.
  const isFinished = open.length === 1 && (language === 'json' || /^\s*return\b/.test(lines.at(-1) ?? ''));
  const isCut = open.length > 0 && ((staysInside && !isFinished) || /[{[(,]$/.test(bare.trimEnd()));
  const ending = isCut ? `\n${closers.toReversed().join('')}` : '';
  let [start, depth] = ['', indentOf(lines[0]).length];
  for (const line of lines) {
    if (indentOf(line).length >= depth) continue;
    depth = indentOf(line).length;
    start = (OPENERS.find(([closer]) => line.startsWith(closer, depth))?.[1] ?? '') + start;
  }
  return start || ending ? [[start, ending]] : [];
}

function surroundingsFor(code: string, language: Language): Surroundings[] {
  const bare = bareCode(code, language);
  const lines = bare.split('\n').filter((line) => line.trim() !== '');
  const indent = indentOf(lines[0]);
  if (language === 'python') {
    const opening = indent === '' ? '' : 'if a:\n';
    const body = lines.at(-1)?.trimEnd().endsWith(':') ? `\n${indentOf(lines.at(-1))} pass` : '';
    const clauses = ['if a: pass', 'try: pass'].map((clause): Surroundings => [
      `${opening}${indent}${clause}\n`,
      body,
    ]);
    return [
      [opening, body],
      aroundPython(lines, body),
      ...clauses,
      [`match a:\n`, body],
      ...SURROUNDINGS.python,
    ];
  }
  if (language === 'yaml') return indent === '' ? [] : [['a:\n', '']];
  if (language !== 'json' && /^\s*<[^]*>\s*$/.test(bare)) return [['<>', '\n</>'], ...SURROUNDINGS[language]];
  return [...aroundBraces(bare, lines, language), ...SURROUNDINGS[language]];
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
    for (const [before, after] of surroundings.slice(0, isHopeless ? 2 : undefined)) {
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
