import type { Range } from '../finding.ts';
import type { PassageBuilder } from './builder.ts';
import { readsAsPhrase } from './foreign.ts';

const DOUBLE = /"(?:[^"\\]|\\[^])*"?/;
const SINGLE = /'(?:[^'\\\r\n]|\\[^])*'?/;
const LONG_SINGLE = /(?<!\w)'[^']*'?/;
/** Where a lone `'` marks a lifetime or a transpose, only a whole character literal is a string. */
const CHARACTER = /'(?:[^'\\\r\n]|\\.)'/;
const TRIPLE = /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/;
const BACKTICK = /`(?:[^`\\]|\\[^])*`?/;
const HEREDOC = /<<[-~]?['"]?[A-Z]{2}[^]*/;
const HASH = /(?<!\S)#+'?(?<line>[^\r\n]*)/;
const SLASHES = /(?<![^\s;,{(])\/\/[/!]?(?<line>[^\r\n]*)|(?<![\w/])\/\*+(?<block>[^]*?)(?:\*\/|$)/;
const DASHES = /(?<!\S)--(?<line>[^\r\n]*)/;

/** Strings are matched too, so that a comment mark inside one is passed over. */
const FAMILIES: [languages: string, ...tokens: RegExp[]][] = [
  ['python py python3 toml elixir', TRIPLE, DOUBLE, SINGLE, HASH],
  ['julia jl', TRIPLE, DOUBLE, CHARACTER, HASH],
  ['r ruby rb perl sh bash zsh shell powershell', HEREDOC, DOUBLE, LONG_SINGLE, HASH],
  ['yaml yml dockerfile makefile make nginx cmake hcl terraform graphql', DOUBLE, SINGLE, HASH],
  ['js javascript jsx mjs cjs ts typescript tsx go golang', DOUBLE, SINGLE, BACKTICK, SLASHES],
  ['php dart groovy css scss less jsonc json5', TRIPLE, DOUBLE, SINGLE, SLASHES],
  ['rust rs c cpp c++ java kotlin kt scala swift csharp cs zig proto', TRIPLE, DOUBLE, CHARACTER, SLASHES],
  ['sql lua', DOUBLE, LONG_SINGLE, DASHES],
  ['haskell hs elm', DOUBLE, CHARACTER, DASHES],
];

const LEXERS = new Map(
  FAMILIES.flatMap(([languages, ...tokens]) => {
    const lexer = new RegExp(tokens.map((token) => token.source).join('|'), 'dg');
    return languages.split(' ').map((language) => [language, lexer] as const);
  }),
);

const LOOKS_LIKE_CODE =
  /[;{}([\\]\s*$|[=<>|&]{2}|[=|]|<-|->|\w[([].*[)\]]\s*$|^\s*(?:[$>@!:#%]|(?:import|from|use|let|const|var|def|fn|return|print|pip|npm|sudo|library)\s+\S+(?:\s+(?:as|import|install)\b.*|\s+\S+)?\s*$)|\b(?:noqa|eslint|pylint|prettier-ignore|type: ignore)\b|\S {3,}\S/;

/** A call, a path, an option or a member, written without backticks. */
const CODE_WORD =
  /(?<!\S)(?:--?[a-z]\S*|\S*?[\w)\]](?:[([](?!e?s\))|[$@_\\/]\w|::|\.[a-z]\w)\S*?(?=[.,;:]?(?!\S)))/g;
/** Commented-out code, pasted output and instructions to tools are not prose. */
function isProse(line: string): boolean {
  if (line.length > 400 || LOOKS_LIKE_CODE.test(line)) return false;
  // Code that is commented out, with a comment of its own.
  if (/^\s*[\w.$:]+[([].*[)\]]\s*(?:#|\/\/|--)/.test(line)) return false;
  const parts = line.trim().split(/\s+/);
  const words = parts.filter((part) => /^[("'`]?\p{L}[\p{L}'’-]*[)"'`]?[.,:;!?]*$/u.test(part));
  return words.length >= Math.max(1, parts.length * 0.6);
}

function lexerFor(language: string): RegExp | undefined {
  return LEXERS.get(/[a-z][a-z\d+]*/.exec(language.toLowerCase())?.[0] ?? '');
}

/** The code with the words of each comment taken out. Its marks stay. */
export function withoutComments(code: string, language: string): string {
  const lexer = lexerFor(language);
  if (!lexer) return code;
  return code.replace(lexer, (token: string, ...rest: unknown[]) => {
    const { line, block } = rest.at(-1) as Record<string, string | undefined>;
    return token.replace(line ?? block ?? '', '');
  });
}

function addWords(builder: PassageBuilder, { start, end }: Range): void {
  let from = start;
  for (const { 0: code, index } of builder.post.text.slice(start, end).matchAll(CODE_WORD)) {
    builder.words({ start: from, end: start + index }, 'plain');
    builder.standIn({ start: start + index, end: (from = start + index + code.length) });
  }
  builder.words({ start: from, end }, 'plain');
}

/** The comments of a code block. Comments on lines that follow each other make one passage. */
export function addComments(builder: PassageBuilder, body: Range, language: string, quoted: boolean): void {
  const lexer = lexerFor(language);
  if (!lexer) return;
  const source = builder.post.text.slice(body.start, body.end);
  let previousEnd = 0;
  let alone = false;
  let isSentence = false;
  // A few bare words may be a command or its output, so they are only queried.
  const finish = (): void => {
    builder.finish('comment', quoted || !isSentence, '/');
    isSentence = false;
  };
  const addLine = (mark: number, start: number, end: number): void => {
    const line = source.slice(start, end);
    const between = source.slice(previousEnd, mark);
    const carriesOn = alone && /^(?:\r\n?|\n)[ \t>]*$/.test(between) && !/^\s*(?:[-*]|\p{Lu})/u.test(line);
    if (carriesOn) builder.space({ start: body.start + start, end: body.start + start });
    else finish();
    alone =
      /(?:^|[\r\n])[ \t>]*$/.test(source.slice(Math.max(0, mark - 80), mark).replace(/\/\*+$/, '')) &&
      isProse(line);
    if (isProse(line)) addWords(builder, { start: body.start + start, end: body.start + end });
    const isPrinted = language.toLowerCase().replace(/\W/g, '') === 'r' && source.slice(mark, start) === '##';
    isSentence ||= isProse(line) && !isPrinted && readsAsPhrase(line);
    previousEnd = end;
  };
  for (const match of source.matchAll(lexer)) {
    const { line, block } = match.indices?.groups ?? {};
    if (line) addLine(match.index, line[0], line[1]);
    if (!block) continue;
    for (const row of source.slice(...block).matchAll(/(?<![^\r\n])(?=[^\r\n])([ \t>]*\*?)([^\r\n]*)/g)) {
      const mark = block[0] + row.index;
      addLine(mark, mark + (row[1]?.length ?? 0), mark + row[0].length);
    }
  }
  finish();
}
