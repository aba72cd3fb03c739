import type { Range } from '../finding.ts';

/** Syntax that a generator turns into something that a sentence can hold: a value, a link, a citation. */
const SHOWN = [
  /\{\{[^]{0,400}?\}\}\}?/,
  /\{%[^]{0,400}?%\}/,
  /<%[^]{0,400}?%>/,
  /(?<!`)`{1,3}[^`]{1,400}`{1,3}/,
  /\b(?:[a-z]{2,12}:\/\/|www\.|mailto:|doi:)[^\s<>"]{0,2000}[^\s<>".,;:!?)\]']/,
  /\\[a-zA-Z]{2,30}(?:\{[^{}]{0,300}\}){0,4}/,
  /\$\$[^$]{1,2000}\$\$/,
  /\$(?=[^\s\d$])[^$]{0,200}[^\s$]\$(?!\d)/,
  /\[-?@[^\]]{1,200}\]/,
  /\[\[[^\]]{1,200}\]\]/,
  /(?<![\w:]):[a-z][a-z\d_+-]{1,40}:(?![\w:])/,
  /<\/?[A-Za-z][\w.:-]{0,60}(?: (?:=>|[^<>]){0,600})?\/?>/,
  /\{[^{}]{0,300}\}/,
];

/** Syntax that leaves nothing in the sentence. */
const HIDDEN = [
  /\{\/\*[^]{0,2000}?\*\/\}/,
  /\{:?\s?[#.][^{}]{1,300}\}/,
  /\{:[^{}]{1,300}\}/,
  /\[\^[^\]\s]{1,100}\]:?/,
  /^\[![A-Za-z]{1,20}\][+-]?/,
  /(?<!\S):{3,20} ?(?:\{[^{}]{0,300}\}|(?<=:)[\w-]{1,40})?/,
  /(?<!\S)@@[\w,-]{0,100}/,
  /^(?:!!!|\?\?\?\+?) [\w-]{1,40}/,
  /!?\[(?=[^[\]]{1,300}\][([])/,
  /\]\([^\s()]{0,2000}(?: "[^"]{0,300}")?\)/,
  /\]\[[^[\]]{0,100}\]/,
];

const either = (patterns: RegExp[]): string => patterns.map((pattern) => pattern.source).join('|');
const SYNTAX = new RegExp(`(${either(HIDDEN)})|${either(SHOWN)}`, 'g');

/**
 * What is left of other generators' syntax after the parser has run, in order.
 * Every repetition is bounded, so the search is linear.
 */
export function findSyntax(text: string): (Range & { hidden: boolean })[] {
  if (!/[{<`:\\$[\]@!?]|www\./.test(text)) return [];
  return Array.from(text.matchAll(SYNTAX), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    hidden: match[1] !== undefined,
  }));
}

const DIRECTIVE =
  /^(?:@def\s|\+\+\+|\\(?:newcommand|newenvironment|begin)\b|import\s[^]{0,400}?['"][^'"\s]+['"];?\s*(?:$|[\r\n])|export\s+(?:const|default|function|let)\b|\*\[[^\]]{1,80}\]:|--8<--)/;

/** Whether a paragraph is an instruction to the generator, such as Franklin's `@def` or an MDX import. */
export function isDirective(source: string): boolean {
  return DIRECTIVE.test(source);
}
