import { LANGUAGE_NAMES } from '../../../document/code-block.ts';
import { lineOf, lineRange } from '../../../document/code/snippet.ts';
import { applyEdits } from '../../../document/edits.ts';
import type { Range } from '../../../document/finding.ts';
import type { RuleInfo } from '../../../document/rule.ts';
import type { FindFault } from '../parsers/parser.ts';
import { inFence, type BrokenCode } from '../rule.ts';
import { isInStatement, isSketch, readsAsLanguage } from '../syntax/not-code.ts';
import { guessOneMark } from '../syntax/one-mark.ts';

export const syntaxError: RuleInfo = {
  id: 'code/syntax-error',
  summary:
    'Python, JavaScript, TypeScript, R, JSON, YAML or TOML that does not parse, and is no excerpt, sketch or signature; and a whole program in Go, Rust, C, C++, Java, C# or Bash that does not.',
  examples: [
    inFence('python', 'total = sum([1, 2]\nprint(total)', { queried: 'total = sum([1, 2]' }),
    inFence('python', 'def one():\nreturn 1', { queried: 'return 1' }),
    inFence('js', 'const user = {\n  name: "Ada"\n  age: 36,\n};', { queried: 'name: "Ada"' }),
    inFence('r', 'x <- c(1, 2))', { queried: 'x <- c(1, 2))' }),
    inFence('yaml', 'title: Stet: a review', { queried: 'title: Stet: a review' }),
    inFence('toml', '[site]\nname = "Stet', { queried: 'name = "Stet' }),
    inFence('rust', 'fn main() {\n    let n = 1\n    show(n);\n}', { queried: 'let n = 1' }),
    inFence('go', 'package main\n\nfunc main() {\n    if ok\n        run()\n    }\n}', { queried: 'if ok' }),
    inFence('rust', 'fn main() {\n    let n = ...;\n}'),
    inFence('c', 'if (n > 1) {\n    go()'),
    inFence('python', 'client = Client(key=<your key>)'),
    inFence('js', 'fs.readFile(path[, options], callback)'),
    inFence('json', '"scripts": { "test": "vitest" },'),
  ],
};

export interface SyntaxQuery extends Range {
  message: string;
  alternatives: string[];
}

/** `null` where the code was probably never meant to parse. */
export function querySyntax(broken: BrokenCode, findFault: FindFault): SyntaxQuery | null {
  const { code, fault, language } = broken;
  if (!readsAsLanguage(broken) || isSketch(broken)) return null;
  const guess = guessOneMark(broken, findFault);
  if (!isInStatement(broken) && !(guess && /closed|too many/.test(guess.cause))) return null;
  const range = lineRange(code, lineOf(code, guess?.opening ?? guess?.edit.start ?? fault.offset));
  const opening = `This is not valid ${LANGUAGE_NAMES[language]}`;
  if (!guess)
    return { ...range, message: `${opening}. The parser says: ${fault.message}.`, alternatives: [] };
  const mended = applyEdits(code, [guess.edit]);
  const line = mended.slice(range.start, range.end + mended.length - code.length);
  return {
    ...range,
    message: `${opening}: ${guess.cause}.`,
    alternatives: guess.opening === undefined ? [line] : [],
  };
}
