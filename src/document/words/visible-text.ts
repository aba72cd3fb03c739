/** Control codes but for tab and the line ends, and the marks that reorder or break the text around them. */
// oxlint-disable-next-line no-control-regex
const HIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The text with each code that a terminal or a browser would obey spelt out. Lines stay lines. */
export function visibleText(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(HIDDEN, escaped);
}

/** The same, on one line. */
export function visibleLine(text: string): string {
  return visibleText(text).replaceAll('\n', '↵');
}

/** Indented JSON that parses to the same value and is safe to print. */
export function visibleJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(HIDDEN, escaped)}\n`;
}
