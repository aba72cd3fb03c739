import { inFence, type SyntaxRule } from '../rule.ts';

export const curlyQuotes: SyntaxRule = {
  id: 'code/curly-quotes',
  summary: 'A word processor’s curly quotes are not quotes to a parser.',
  message: 'Curly quotes are a syntax error for anyone who copies this code. Use straight ones.',
  examples: [
    inFence('python', 'name = “Ada”', { fixed: 'name = "Ada"' }),
    inFence('js', 'greet(‘Ada’, “it’s late”);', { fixed: `greet('Ada', "it’s late");` }),
    inFence('json', '{ "name": "Ada” }', { fixed: '{ "name": "Ada" }' }),
    inFence('r', 'library(“stats”)', { fixed: 'library("stats")' }),
    inFence('python', 'print("She said “yes”")  # it’s fine'),
  ],
  mend({ language, code, bare, lineStart, lineEnd }) {
    const line = code.slice(lineStart, lineEnd);
    const straight = (at: number, length = 1): { start: number; end: number; replacement: string } => ({
      start: lineStart + at,
      end: lineStart + at + length,
      replacement: (/[‘’']/.test(line[at] ?? '') ? "'" : '"').repeat(length),
    });
    const bareLine = bare.slice(lineStart, lineEnd);
    const open = bareLine.search(/[“”„‘’]/);
    if (open < 0) {
      // A string that opens straight and closes curly runs on to the end of the line.
      const at = /"/.test(bareLine) ? line.lastIndexOf('”') : line.lastIndexOf('’');
      return at >= 0 && bareLine[at] !== ' ' && /^(?:\W|$)/.test(line.slice(at + 1)) ? [straight(at)] : [];
    }
    if (language === 'python' && /^[“”]{3}/.test(line.slice(open))) {
      return [...code.slice(lineStart).matchAll(/[“”]{3}/g)]
        .slice(0, 2)
        .map(({ index }) => straight(index, 3));
    }
    const close = line.slice(open + 1).search(/[‘’]/.test(line[open] ?? '') ? /[‘’'](?!\p{L})/u : /[“”"]/);
    if (close < 0) return [];
    return [straight(open), straight(open + 1 + close)].filter(
      (edit) => code[edit.start] !== edit.replacement,
    );
  },
};
