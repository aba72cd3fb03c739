import type { Language } from '../code-block.ts';

/** An unclosed string runs to the end of its line or of the code, so that no stretch is scanned twice. */
const QUOTED = String.raw`"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?`;
const TRIPLE = String.raw`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)`;
const SLASHES = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`;
const SCRIPT = new RegExp(`${SLASHES}|${QUOTED}|\`(?:[^\`\\\\]|\\\\[^])*\`?`, 'g');

const STRINGS_AND_COMMENTS: Record<Language, RegExp> = {
  python: new RegExp(`#.*|${TRIPLE}|${QUOTED}`, 'g'),
  toml: new RegExp(`#.*|${TRIPLE}|${QUOTED}`, 'g'),
  r: /#.*|"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?/g,
  yaml: /(?<!\S)#.*|"(?:[^"\\\n]|\\.)*"?/g,
  json: new RegExp(`${SLASHES}|${QUOTED}`, 'g'),
  javascript: SCRIPT,
  typescript: SCRIPT,
};

function isComment(match: string): boolean {
  return match.startsWith('#') || match.startsWith('/');
}

/**
 * The code at the same length with its comments blank and its strings filled with `~`. It is a rough view that
 * also works on code that does not parse: good for a guess, which a parser or a run then confirms.
 */
export function bareCode(code: string, language: Language): string {
  return code.replace(STRINGS_AND_COMMENTS[language], (match) => {
    if (isComment(match)) return match.replace(/[^\n]/g, ' ');
    return match[0] + match.slice(1).replace(/[^\n](?=[^])/g, '~');
  });
}

export function commentsIn(code: string, language: Language): { start: number; text: string }[] {
  return [...code.matchAll(STRINGS_AND_COMMENTS[language])]
    .filter(([match]) => isComment(match))
    .map((match) => ({ start: match.index, text: match[0] }));
}

/** Where each bracket that is still open at the end of some bare code stands, outermost first. */
export function openBrackets(bare: string): number[] {
  const open: number[] = [];
  for (const match of bare.matchAll(/[([{}\])]/g)) {
    if ('([{'.includes(match[0])) open.push(match.index);
    else open.pop();
  }
  return open;
}
