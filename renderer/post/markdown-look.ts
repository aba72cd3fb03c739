/** Colours Markdown, and gives each kind of line its type. Every character stays in sight. */
import { type Extension, Prec, type Range } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from '@codemirror/view';
import { highlightTree, tagHighlighter, tags } from '@lezer/highlight';
import { parsedIn, parsing } from './parsing.ts';

const highlighter = tagHighlighter([
  { tag: [tags.processingInstruction, tags.contentSeparator, tags.labelName], class: 'md-mark' },
  { tag: tags.strong, class: 'md-strong' },
  { tag: tags.emphasis, class: 'md-emphasis' },
  { tag: tags.strikethrough, class: 'md-struck' },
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
  LinkReference: 'md-definition',
  Table: 'md-table',
  Blockquote: 'md-quote',
  ATXHeading1: 'md-h1',
  SetextHeading1: 'md-h1',
  ATXHeading2: 'md-h2',
  SetextHeading2: 'md-h2',
  ATXHeading3: 'md-h3',
  ATXHeading4: 'md-h4',
  ATXHeading5: 'md-h4',
  ATXHeading6: 'md-h4',
};

function stylesInView({ state, viewport: { from, to } }: EditorView): DecorationSet {
  const { doc } = state;
  const tree = parsedIn(state)?.tree;
  if (!tree) return Decoration.none;
  const styles: Range<Decoration>[] = [];
  const colour = (start: number, end: number, name: string): void =>
    void styles.push(Decoration.mark({ class: name }).range(start, end));
  highlightTree(tree, highlighter, colour, from, to);
  tree.iterate({
    from,
    to,
    enter(node) {
      const name = LINE_CLASSES[node.name];
      if (!name) return node.name !== 'Paragraph';
      const last = doc.lineAt(Math.min(node.to, to)).number;
      for (let number = doc.lineAt(Math.max(node.from, from)).number; number <= last; number++) {
        const line = doc.line(number);
        const edges = `${line.from <= node.from ? ' opens' : ''}${line.to >= node.to ? ' closes' : ''}`;
        styles.push(Decoration.line({ class: name + edges }).range(line.from));
      }
      return node.name === 'Blockquote';
    },
  });
  return Decoration.set(styles, true);
}

const styling = ViewPlugin.define(
  (view) => ({
    styles: stylesInView(view),
    update({ state, startState, changes, viewportChanged }) {
      const parsed = parsedIn(state);
      if (!parsed) this.styles = this.styles.map(changes);
      else if (viewportChanged || parsed !== parsedIn(startState)) this.styles = stylesInView(view);
    },
  }),
  { decorations: ({ styles }) => styles },
);

/** The parser takes a paragraph in one go and recurses on nesting, so text far past any real post stays plain. */
function isTame(text: string): boolean {
  let paragraph = 0;
  for (const line of text.replace(/;base64,[A-Za-z0-9+/=]+/g, '').split('\n')) {
    paragraph = line.trim() === '' ? 0 : paragraph + line.length;
    if (line.length > 10_000 || paragraph > 100_000 || /^[\s>*+-]{200}\S/.test(line)) return false;
  }
  return true;
}

export function markdownLook(text: string): Extension {
  if (!isTame(text)) return [];
  return [parsing, Prec.high(styling)];
}
