import { rangeOfMatch, type PasteRule } from '../pasted/rule.ts';
import { inFence, type SyntaxRule } from '../rule.ts';

/** From one quote to its partner, which may be straight. An apostrophe within a word is neither. */
const QUOTED = /[“”„][^“”"]*[“”"]|(?<![\p{L}\d])[‘’](?:[^‘’']|(?<=\p{L})’(?=\p{L}))*[‘’']/gu;

export const curlyQuotes: SyntaxRule & PasteRule = {
  id: 'code/curly-quotes',
  summary: 'A word processor’s curly quotes are not quotes to a parser.',
  message: 'Curly quotes are not quotes for anyone who copies this code. Use straight ones.',
  examples: [
    inFence('python', 'name = “Ada”', { fixed: 'name = "Ada"' }),
    inFence('js', 'greet(‘Ada’, “it’s late”);', { fixed: `greet('Ada', "it’s late");` }),
    inFence('json', '{ "name": "Ada” }', { fixed: '{ "name": "Ada" }' }),
    inFence('r', 'library(“stats”)', { fixed: 'library("stats")' }),
    inFence('python', 'print("She said “yes”")  # it’s fine'),
    inFence('sql', 'SELECT “name” FROM pets WHERE kind = ‘cat’;', {
      fixed: `SELECT "name" FROM pets WHERE kind = 'cat';`,
    }),
    inFence('bash', 'git commit -m “Don’t panic”', { fixed: 'git commit -m "Don’t panic"' }),
    inFence('java', 'greet("Ada”);', { fixed: 'greet("Ada");' }),
    inFence('html', '<a href=“/about”>the “about” page</a>', {
      fixed: '<a href="/about">the “about” page</a>',
    }),
    inFence('yaml', 'version: “3”', { queried: '“3”' }),
    inFence('yaml', 'args: [“3”, 4]', { queried: '“3”' }),
    inFence('sql', "SELECT 'cat’ AS kind;", { queried: '’' }),
    inFence('cypher', 'MATCH (n {kind: ‘cat’})', { fixed: "MATCH (n {kind: 'cat'})" }),
    inFence('go', 'fmt.Println("“hi”") // the ‘short’ form'),
    inFence('bash', 'wget example.org\nSaving to: ‘index.html’'),
    inFence('c', 'main.c:3:5: error: ‘n’ undeclared'),
  ],
  find({ line: { text, bare }, tongue: { kind } }) {
    const straight = (mark = ''): string => (/[‘’']/.test(mark) ? "'" : '"');
    const isText = kind === 'markup' || (kind === 'program' && bare.includes('</'));
    const pairs = [...text.matchAll(QUOTED)].filter(({ index, 0: pair }) => {
      const before = text.slice(0, index);
      if (kind === 'settings')
        return (
          (/^[\s-]*(?:[\w.-]+ ?[:=] ?|- )$/.test(before) && text.trimEnd().endsWith(pair)) ||
          /^[\s-]*[\w.-]+ ?[:=] ?\[(?:[^"']*, ?)?$/.test(before)
        );
      return isText ? /<\w[^<>]*=$/.test(before) && !/\{[{%]/.test(pair) : bare[index] === text[index];
    });
    // A string that opens straight and closes curly runs on to the end of the line.
    const runaway = kind !== 'settings' && /^[^"“]*"[^"“”]*”[^"“”\p{L}]*$/u.test(text) && !bare.includes('#');
    if (runaway) return [{ start: text.indexOf('”'), end: text.indexOf('”') + 1, choices: ['"'] }];
    const single =
      kind === 'program' && /^[^'‘"#]*[ (=]'[^'‘’]*’(?!\p{L})(?=[^'’]*$)/u.exec(text)?.[0].length;
    if (single && bare[single - 1] === '~')
      return [{ start: single - 1, end: single, choices: ["'"], asks: true }];
    return pairs.map((pair) => ({
      ...rangeOfMatch(pair),
      choices: [straight(pair[0][0]) + pair[0].slice(1, -1) + straight(pair[0][0])],
      asks: kind === 'settings',
    }));
  },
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
