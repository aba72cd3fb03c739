/** Sets Markdown like a page, with its marks faint but all in sight: what is on screen is what is in the file. */
import { defineLanguageFacet, Language, syntaxHighlighting, syntaxTree } from '@codemirror/language';
import type { Extension, Range } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { styleTags, tagHighlighter, tags } from '@lezer/highlight';
import { type MarkdownConfig, parseCode, parser, Strikethrough, Table } from '@lezer/markdown';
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

const inlineTags: MarkdownConfig = {
  props: [
    styleTags({
      'InlineCode/...': tags.special(tags.monospace),
      'HTMLTag Comment CommentBlock': tags.meta,
      'URL LinkTitle LinkLabel': tags.url,
    }),
  ],
};

const markdown = new Language(
  defineLanguageFacet(),
  parser.configure([Table, Strikethrough, frontMatter, inlineTags, parseCode({ codeParser })]),
);

const highlighter = tagHighlighter([
  { tag: [tags.processingInstruction, tags.contentSeparator, tags.labelName], class: 'md-mark' },
  { tag: tags.strong, class: 'md-strong' },
  { tag: tags.emphasis, class: 'md-emphasis' },
  { tag: tags.link, class: 'md-link' },
  { tag: [tags.url, tags.meta], class: 'md-address' },
  { tag: tags.special(tags.monospace), class: 'md-inline-code' },
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: [tags.string, tags.number, tags.atom], class: 'code-value' },
  { tag: tags.comment, class: 'code-comment' },
]);

const LINE_CLASSES: Record<string, string> = {
  FrontMatter: 'md-front',
  FencedCode: 'md-code',
  CodeBlock: 'md-code',
  HTMLBlock: 'md-html',
  CommentBlock: 'md-html',
  LinkReference: 'md-html',
  Table: 'md-table',
  Blockquote: 'md-quote',
  ATXHeading1: 'md-h1',
  SetextHeading1: 'md-h1',
  ATXHeading2: 'md-h2',
  SetextHeading2: 'md-h2',
  ATXHeading3: 'md-h3',
  ATXHeading4: 'md-h3',
  ATXHeading5: 'md-h3',
  ATXHeading6: 'md-h3',
};

function styleLines({ state, visibleRanges }: EditorView): DecorationSet {
  const { doc } = state;
  const styles: Range<Decoration>[] = [];
  for (const { from, to } of visibleRanges) {
    syntaxTree(state).iterate({
      from,
      to,
      enter(node) {
        const name = LINE_CLASSES[node.name];
        if (!name) return node.name !== 'Paragraph';
        const last = doc.lineAt(Math.min(node.to, to)).number;
        for (let number = doc.lineAt(Math.max(node.from, from)).number; number <= last; number++) {
          const line = doc.line(number);
          const edges = `${line.from <= node.from ? ' first' : ''}${line.to >= node.to ? ' last' : ''}`;
          styles.push(Decoration.line({ class: name + edges }).range(line.from));
        }
        return node.name === 'Blockquote';
      },
    });
  }
  return Decoration.set(styles, true);
}

/** The parser takes a paragraph in one go and recurses on nesting, so text far past any real post stays plain. */
function isTame(text: string): boolean {
  let paragraph = 0;
  for (const line of text.split('\n')) {
    paragraph = line.trim() === '' ? 0 : paragraph + line.length;
    if (line.length > 10_000 || paragraph > 100_000 || /^[\s>*+-]{200}\S/.test(line)) return false;
  }
  return true;
}

export function markdownLook(text: string): Extension {
  if (!isTame(text)) return [];
  return [markdown, syntaxHighlighting(highlighter), EditorView.decorations.of(styleLines)];
}
