/** The Markdown that the window draws: CommonMark, and what blog generators commonly add to it. */
import { styleTags, tags } from '@lezer/highlight';
import {
  type InlineParser,
  type MarkdownConfig,
  parseCode,
  parser,
  Strikethrough,
  Table,
} from '@lezer/markdown';
import { codeParser } from './code-languages.ts';

const frontMatter: MarkdownConfig = {
  defineNodes: [{ name: 'FrontMatter', block: true }],
  parseBlock: [
    {
      name: 'FrontMatter',
      before: 'HorizontalRule',
      parse(context, line) {
        const fence = line.text.trimEnd();
        if (context.lineStart !== 0 || (fence !== '---' && fence !== '+++')) return false;
        let end = line.text.length;
        let closed = false;
        while (context.nextLine() && !closed) {
          end = context.lineStart + line.text.length;
          closed = line.text.trimEnd() === fence;
        }
        context.addElement(context.elt('FrontMatter', 0, end));
        return true;
      },
    },
  ],
};

/** In characters: how far a formula or a tag is looked for its end. */
const REACH = 4000;

function span(name: string, first: string, pattern: RegExp): InlineParser {
  return {
    // A second parser of one name would take the first one's place.
    name: name + first,
    before: 'Escape',
    parse(context, next, at) {
      const found =
        next === first.charCodeAt(0) && pattern.exec(context.slice(at, Math.min(context.end, at + REACH)));
      return found ? context.addElement(context.elt(name, at, at + found[0].length)) : -1;
    },
  };
}

/** A lone dollar opens a formula only if no space follows it, and closes one only if no digit does. */
const MATH = /^(?:\$\$[^]+?\$\$|\$(?![\s$])(?:[^$\\`]|\\[^])+?(?<!\s)\$(?!\d))/;
/** Brackets after a backslash, which authors often double. Without a sign of TeX, square ones are only escaped. */
const BRACKETED_MATH = /^(?:(\\\\?)\([^]+?\1\)|(\\\\?)\[(?=[^\]]*?(?:[\^_=]|\\[a-z]))[^]+?\2\])/;
const TEMPLATE = /^(?:\{\{[^]*?\}\}|\{%[^]*?%\})/;
const DIV_FENCE = /^:{3,}.*/;
const ATTRIBUTES = /^\{(?::|\/\*|\s?[.#][a-z]|\s?[\w-]+=)[^{}]*\}/i;

const generators: MarkdownConfig = {
  defineNodes: ['Math', 'Template', 'Attributes'],
  parseInline: [
    span('Math', '$', MATH),
    span('Math', '\\', BRACKETED_MATH),
    span('Template', '{', TEMPLATE),
    span('Template', ':', DIV_FENCE),
    span('Attributes', '{', ATTRIBUTES),
  ],
  props: [
    styleTags({
      'InlineCode/... Math': tags.special(tags.monospace),
      'HTMLTag Comment CommentBlock Template Attributes': tags.meta,
      'URL LinkTitle LinkLabel': tags.url,
    }),
  ],
};

export const markdownParser = parser.configure([
  Table,
  Strikethrough,
  frontMatter,
  generators,
  parseCode({ codeParser }),
]);
