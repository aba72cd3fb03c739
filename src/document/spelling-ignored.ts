/** What the author has told cspell or codespell to leave alone. Their comments count in code too, as they do for them. */
import type { Range } from './finding.ts';

const DIRECTIVE =
  /(?:<!--|\/\*|\/\/|#)\s{0,20}(?:cspell|spell-?checker|codespell)\s?::?\s{0,5}([a-z-]+)[ \t]{0,5}((?:(?!-->|\*\/)[^\r\n])*)/gi;

export interface SpellingIgnored {
  ranges: Range[];
  /** In lower case. */
  words: Set<string>;
}

export function spellingIgnored(text: string): SpellingIgnored {
  const ignored: SpellingIgnored = { ranges: [], words: new Set() };
  const through = (from: number, pattern: RegExp): number => {
    pattern.lastIndex = from;
    return from + (pattern.exec(text)?.[0].length ?? 0);
  };
  let off: number | undefined;
  for (const { index, 0: whole, 1: name = '', 2: rest = '' } of text.matchAll(DIRECTIVE)) {
    const command = name.toLowerCase();
    const words = rest.toLowerCase().match(/[\p{L}']+/gu) ?? [];
    const lineEnd = through(index + whole.length, /[^\r\n]*/y);
    if (command === 'disable' || command === 'ignore-begin') off ??= index;
    else if (command === 'enable' || command === 'ignore-end') {
      ignored.ranges.push({ start: off ?? index, end: index });
      off = undefined;
    } else if (/-next(?:-line)?$/.test(command)) {
      ignored.ranges.push({ start: lineEnd, end: through(lineEnd, /\s*[^\r\n]*/y) });
    } else if (command === 'disable-line' || (command === 'ignore' && words.length === 0)) {
      ignored.ranges.push({
        start: Math.max(text.lastIndexOf('\n', index), text.lastIndexOf('\r', index)) + 1,
        end: lineEnd,
      });
    } else if (/^(?:ignore(?:-?words?)?|words?)$/.test(command))
      for (const word of words) ignored.words.add(word);
  }
  if (off !== undefined) ignored.ranges.push({ start: off, end: text.length });
  return ignored;
}
