/** A message is read with each quotation swapped for a token, so that quoted words are never commands. */

export interface Quotation {
  text: string;
  /** With its marks, as it was typed. */
  raw: string;
}

export const QUOTED = '⟦\\d+⟧';

const QUOTATION =
  /(?<![\p{L}\p{N}])(?:["“”„]([^"“”]*)["“”]|`([^`]+)`|«([^»]*)»|['‘’]((?:[^'‘’\n]|(?<=[\p{L}\p{N}])['’](?=\p{L}))*)['’](?![\p{L}\p{N}]))|(⟦\d*⟧?)/gu;

export function maskQuotations(message: string): { masked: string; quotations: Quotation[] } {
  const quotations: Quotation[] = [];
  const masked = message.replace(QUOTATION, (raw: string, ...groups: unknown[]) => {
    const text = groups.slice(0, 5).find((group) => group !== undefined) as string;
    return `⟦${quotations.push({ text, raw }) - 1}⟧`;
  });
  return { masked: masked.replace(/[‘’]/g, "'").replace(/[^\S\r\n]+/g, ' '), quotations };
}

export function unmask(text: string, quotations: Quotation[]): string {
  return text.replace(/⟦(\d+)⟧/g, (_, index: string) => quotations[Number(index)]?.raw ?? '');
}

/** The quotation that a text consists of, if it is one and no more. */
export function quotationOf(text: string, quotations: Quotation[]): Quotation | undefined {
  return quotations[Number(/^⟦(\d+)⟧$/.exec(text)?.[1])];
}

export function unquoted(text: string, quotations: Quotation[]): string {
  return quotationOf(text, quotations)?.text ?? unmask(text, quotations);
}

export function marksOf(quotation: Quotation | undefined): 'none' | 'quotes' | 'code' {
  return !quotation ? 'none' : quotation.raw.startsWith('`') ? 'code' : 'quotes';
}

/** A pattern for a whole phrase, in any case. */
export function phrase(strings: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(`^(?:${String.raw(strings, ...parts.map((part) => `(?:${part})`))})$`, 'iu');
}

/** A pattern for the words at `lastIndex`. */
export function opening(strings: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(`(?:${String.raw(strings, ...parts.map((part) => `(?:${part})`))})(?=[ ,]|$)`, 'iuy');
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export const DO_NOT =
  "do not|don'?t|never|please do not|(?:you )?should(?: not|n'?t)|no need to|(?:I'?d|I would) rather (?:not|you did(?: not|n'?t))|(?:let'?s|better|best) not";
export const BE = "(?: is| are| looks?| seems?| reads?| sounds?|'s|'re)";
/** Words that open an order. */
export const ORDERS =
  'save|run|check|undo|redo|revert|ship|stop|fix|make|keep|leave|reject|accept|re\\w{4,6}|publish|add|cut|remove|delete|move|put|give|get|find|ask|tell|say|use|explain|expand|trim|polish|tidy|\\w+ify|(?:short|tight|soft|length|sharp)en';
/** Unquoted words may run over "and" only into a word or two that cannot start a clause. */
export const RUNS_ON = new RegExp(
  `[,:;] | \\(| [-–—] | (?:(?:but|then|also|except|because|since|so|please|apart from|other than|where|only|or|might|probably|possibly|(?<!\\b(?:do|does|did|is|are|was|were|can|will|would|should|has|have) )not)\\b|(?:and|plus) (?:\\S+ \\S+ \\S|(?:${ORDERS}|done|thanks|so|we|I|it|that|you|go|be)\\b))(?<=\\S)`,
  'i',
);
