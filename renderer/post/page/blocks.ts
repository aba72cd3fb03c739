/** Headings, paragraphs, lists, quotes, fences and front matter. */
import { Decoration } from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';
import { settingsOf, TITLE_LINE } from '../../../src/document/about.ts';
import { CELL_MARK, OUTPUT_FENCE } from '../../../src/document/notebook/page.ts';
import { day } from '../../words.ts';
import { label } from '../drawn.ts';
import { trackingField } from '../review-fields.ts';
import type { Span } from '../tracking.ts';
import { DISPLAY_MATH, drawInline } from './inline.ts';
import { type Sheet, spanOf } from './sheet.ts';
import { drawTable } from './table.ts';
import { drawHtmlBlock } from './tags.ts';

/** A line break within a paragraph, shown as the space that a reader of the page will see. */
export const JOINT = Decoration.replace({ widget: label('', ' ') });

/** A line that a generator reads by itself, or that ends in a hard break. */
const ENDS_LINE =
  /^[\s>]*(?:[|#]|!!!|\?\?\?|===|:::|@@|@def |~~~|\[\^\S+\]:|\[!\w+\])|(?: {2}|\\|\$\$|<br ?\/?>|[%>]\}\}?)$/;
const STARTS_LINE = /^(?:[|#•]|!\[|!!!|:::|: |@@|@def |~~~|\$\$|\{[{%:]|\[\^\S+\]:|[-*+] |\d\d?\. )/;

function drawParagraph(sheet: Sheet, node: SyntaxNode, depth: number): void {
  const { doc } = sheet.state;
  const formulas = node.getChildren('Math').filter((math) => DISPLAY_MATH.test(sheet.text(math)));
  const indent = (at: number): void => {
    if (depth > 0) sheet.line(at, 'md-listed', `--depth: ${depth}`);
  };
  let line = doc.lineAt(node.from);
  const lead = { from: line.from, to: node.from };
  if (/^[ \t]+$/.test(sheet.text(lead)) && sheet.fold(lead, lead)) indent(node.from);
  while (line.to < node.to) {
    const before = line;
    line = doc.line(line.number + 1);
    if (formulas.some(({ from, to }) => from < line.from && to > line.from)) continue;
    const start = line.from + line.text.search(/[^\s>]|$/);
    const joint = { from: before.to - (/\S $/.test(before.text) ? 1 : 0), to: start };
    const flows = !ENDS_LINE.test(before.text) && !STARTS_LINE.test(doc.sliceString(start, start + 30));
    const around = { from: joint.from - 1, to: joint.to + 1 };
    if (flows && !sheet.isChanged(joint) && !sheet.isMarked(joint, around))
      sheet.inner.push(JOINT.range(joint.from, joint.to));
    else if (sheet.fold({ from: line.from, to: start - 1 }, { from: line.from, to: start })) indent(start);
  }
  drawInline(sheet, node);
}

function drawHeading(sheet: Sheet, node: SyntaxNode): void {
  const marks = node.getChildren('HeaderMark').map(({ from, to }) => {
    if (from === node.from) return { from, to: Math.min(node.to, to + 1) };
    return { from: from - 1, to };
  });
  sheet.fold(node, ...marks);
  drawInline(sheet, node);
}

/** A numbered list counts on from its first item, whatever numbers the others were given. */
function drawList(sheet: Sheet, list: SyntaxNode, depth: number): void {
  let number: number | undefined;
  for (const item of list.getChildren('ListItem')) {
    const mark = item.getChild('ListMark');
    if (!mark) continue;
    number = number === undefined ? Number.parseInt(sheet.text(mark)) : number + 1;
    drawListMark(sheet, mark, Number.isNaN(number) ? '•' : `${number}.`, depth);
    for (let child = mark.nextSibling; child; child = child.nextSibling) drawBlock(sheet, child, depth);
  }
}

function drawListMark(sheet: Sheet, mark: SyntaxNode, bullet: string, depth: number): void {
  const line = sheet.state.doc.lineAt(mark.from);
  const before = sheet.text({ from: line.from, to: mark.from });
  const from = before.trim() === '' ? line.from : mark.from;
  const to = mark.to + sheet.text({ from: mark.to, to: line.to }).search(/\S|$/);
  const widget = label('md-bullet', bullet);
  sheet.line(from, 'md-listed first', `--depth: ${depth}`);
  sheet.fold({ from, to: to - 1 }, { from, to, widget });
}

/** What a notebook's cell printed is set below its code, and has no box. */
function drawOutput(sheet: Sheet, node: SyntaxNode): void {
  const { doc } = sheet.state;
  const [first, last] = [doc.lineAt(node.from), doc.lineAt(node.to)];
  for (let number = first.number; number <= last.number; number++)
    sheet.line(doc.line(number).from, 'md-output');
  sheet.replace({ from: first.from, to: first.to, widget: label('md-language', 'output') });
  sheet.line(first.from, 'md-fence');
  const end = last.from - (sheet.text({ from: last.from - 2, to: last.from }) === '\n\n' ? 2 : 1);
  const close = { from: Math.max(end, first.to), to: last.to };
  if (!sheet.isChanged(close)) sheet.replace(close);
}

function drawFence(sheet: Sheet, node: SyntaxNode): void {
  if (sheet.state.field(trackingField).notebook && sheet.state.doc.lineAt(node.from).text === OUTPUT_FENCE)
    return drawOutput(sheet, node);
  for (const mark of node.getChildren('CodeMark')) {
    const line = sheet.state.doc.lineAt(mark.from);
    const fence = { from: mark.from, to: line.to };
    const language = /[\w+#-]+/.exec(sheet.text({ from: mark.to, to: line.to }))?.[0] ?? '';
    const isQueried = sheet.isMarked(fence, node);
    if (!isQueried && sheet.fold(line, spanOf(fence, label('md-language', language))))
      sheet.line(line.from, 'md-fence');
  }
}

/** Shown as a theme would show it: the title, with the author and the date below. */
function drawFrontMatter(sheet: Sheet, node: SyntaxNode): void {
  const source = sheet.text(node);
  const [from, to] = TITLE_LINE.exec(source)?.indices?.[2] ?? [];
  if (from === undefined || to === undefined) return;
  const { author, date } = settingsOf(source);
  const byline = [author, date && day(date)].filter(Boolean).join(' · ') || 'Front matter';
  const parts = [
    { from: 0, to: from },
    { from: to, to: node.to, widget: label('md-byline', byline) },
  ];
  const isOpen = sheet.hasCursor(node) && !sheet.hasCursor({ from, to });
  if (
    isOpen ||
    parts.some((part) => sheet.isChanged(part) || sheet.isMarked(part, { from: 0, to: Infinity }))
  )
    return;
  for (const part of parts) sheet.replace(part);
  sheet.line(0, 'md-title');
}

/** A link's definition shows its name alone. A footnote of one word parses as one too, and stays. */
function drawDefinition(sheet: Sheet, node: SyntaxNode): void {
  const name = node.getChild('LinkLabel');
  if (name && !sheet.text(name).startsWith('[^'))
    sheet.fold(node, { from: name.to, to: node.to, widget: label('md-chip', '…') });
}

function drawComment(sheet: Sheet, node: SyntaxNode): void {
  const cell = sheet.state.field(trackingField).notebook && CELL_MARK.exec(sheet.text(node))?.[1];
  if (!cell) return drawHtmlBlock(sheet, node);
  sheet.replace(spanOf(node, label('md-cell-number', `Cell ${cell}`)));
  sheet.line(node.from, 'md-cell-start');
}

function drawQuoteMarks(sheet: Sheet, quote: Span): void {
  const { doc } = sheet.state;
  for (let number = doc.lineAt(quote.from).number; number <= doc.lineAt(quote.to).number; number++) {
    const { from, text } = doc.line(number);
    const to = from + (/^ {0,3}(?:> ?)+/.exec(text)?.[0].length ?? 0);
    const isCovered = sheet.inner.some((each) => each.value.point && each.from < to && each.to > from);
    if (!isCovered) sheet.fold({ from, to: to === from + text.length ? to : to - 1 }, { from, to });
  }
}

/** `depth` counts the lists that the block is in. */
export function drawBlock(sheet: Sheet, node: SyntaxNode, depth = 0): void {
  switch (node.name) {
    case 'Paragraph':
      return drawParagraph(sheet, node, depth);
    case 'BulletList':
    case 'OrderedList':
      return drawList(sheet, node, depth + 1);
    case 'Blockquote':
      for (let child = node.firstChild; child; child = child.nextSibling) drawBlock(sheet, child, depth);
      return drawQuoteMarks(sheet, node);
    case 'FencedCode':
      return drawFence(sheet, node);
    case 'Table':
      return drawTable(sheet, node);
    case 'HTMLBlock':
      return drawHtmlBlock(sheet, node);
    case 'CommentBlock':
      return drawComment(sheet, node);
    case 'LinkReference':
      return drawDefinition(sheet, node);
    case 'HorizontalRule':
      return void sheet.fold(node, spanOf(node, label('md-rule', '')));
    case 'FrontMatter':
      return drawFrontMatter(sheet, node);
    default:
      if (node.name.includes('Heading')) drawHeading(sheet, node);
  }
}
