import { openBrackets } from '../../../document/code/bare.ts';
import type { Edit } from '../../../document/finding.ts';
import { inFence, type BrokenCode, type SyntaxRule } from '../rule.ts';

/** The end of the statement that goes on at `from`, past any open brackets and triple quotes. */
function statementEnd(bare: string, from: number): number {
  for (const match of bare.slice(from, from + 4000).matchAll(/[\n;]|$/g)) {
    const text = bare.slice(from, from + match.index);
    const runsOn =
      match[0] === '\n' &&
      (text.endsWith('\\') || bare[from + match.index + 1] === '~' || text.endsWith('~'));
    if (!runsOn && openBrackets(text).length === 0) return from + text.trimEnd().length;
  }
  return from;
}

function printCall({ code, bare, lineStart, lineEnd }: BrokenCode): Edit[] {
  const match = /(?:^|[:;])[ \t]*(print|exec)( +|(?=["']))(?=[^\s=])/d.exec(bare.slice(lineStart, lineEnd));
  const gap = match?.indices?.[2];
  if (!gap) return [];
  const [start, from] = [lineStart + gap[0], lineStart + gap[1]];
  const end = statementEnd(bare, from);
  const target = /^>> ?([\w.]+), */.exec(code.slice(from, end));
  const runsOn = bare[end - 1] === ',';
  const closing = `${runsOn ? ' end=" "' : ''}${target ? `, file=${target[1]}` : ''})`;
  return [
    { start, end: from + (target?.[0].length ?? 0), replacement: '(' },
    { start: end, end, replacement: closing },
  ];
}

function commaForms({ bare, lineStart, lineEnd }: BrokenCode): Edit[] {
  const line = bare.slice(lineStart, lineEnd);
  const edit = ([start, end]: [number, number], replacement: string): Edit => ({
    start: lineStart + start,
    end: lineStart + end,
    replacement,
  });
  const except = /^\s*except (?:[\w.]+|\([^()]*\))(, *)[a-z_]\w* *:/d.exec(line)?.indices?.[1];
  if (except) return [edit(except, ' as ')];
  const raise = /^\s*raise [\w.]+(, *)["'][^,]*$/d.exec(line)?.indices?.[1];
  if (raise) return [edit(raise, '('), edit([line.trimEnd().length, line.trimEnd().length], ')')];
  const unequal = /^\s*(?:if|elif|while) [^<]*(<>)/d.exec(line)?.indices?.[1];
  return unequal ? [edit(unequal, '!=')] : [];
}

export const python2: SyntaxRule = {
  id: 'code/python-2',
  summary: 'Python 2’s `print`, `except`, `raise` and `<>` are syntax errors in Python 3.',
  message: 'This is Python 2, and a syntax error in Python 3.',
  wasOnceRight: true,
  examples: [
    inFence('python', 'print "ready"', { fixed: 'print("ready")' }),
    inFence('python', 'for n in ns: print n,  # one line', {
      fixed: 'for n in ns: print(n, end=" ")  # one line',
    }),
    inFence('python', 'print "%d of %d" % (done,\n    total)', {
      fixed: 'print("%d of %d" % (done,\n    total))',
    }),
    inFence('python', 'try:\n    go()\nexcept OSError, e:\n    raise ValueError, "no"', {
      fixed: 'try:\n    go()\nexcept OSError as e:\n    raise ValueError("no")',
    }),
    { post: 'In Python 2 you wrote:\n\n```python\nprint "ready"\n```' },
  ],
  mend: (broken) => (broken.language === 'python' ? [...printCall(broken), ...commaForms(broken)] : []),
};
