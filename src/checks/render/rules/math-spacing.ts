import type { Nodes } from 'mdast';
import type { Range } from '../../../document/finding.ts';
import { rangeOf } from '../../../document/post.ts';
import {
  isBlank,
  type Line,
  lineAfter,
  lineAt,
  lineBefore,
  linesOf,
} from '../../../document/syntax/line-at.ts';
import { blankLineAbove } from '../blank-line.ts';
import type { Page } from '../page.ts';
import { defineRule, offered, type Report, together } from '../rule.ts';

function aroundBlock(page: Page, node: Nodes): Report[] {
  const range = rangeOf(node);
  const [first, last] = [lineAt(page.text, range.start), lineAt(page.text, range.end)];
  const standsAlone =
    /^[\s>]*$/.test(page.text.slice(first.start, range.start)) &&
    page.text.slice(range.end, last.end).trim() === '';
  if (!standsAlone || page.parentOf(node)?.type === 'tableCell') return [];
  const [above, below] = [lineBefore(page.text, first), lineAfter(page.text, last)];
  const isText = (line: Line | null): line is Line =>
    !isBlank(line) && !/^\s*(?:#|!!!|\?\?\?|===|---|\+\+\+|\{[%:]|<)/.test(line?.text ?? '');
  // In Jekyll, `$$` is also the way to write inline math, so one line may be meant to stay in its sentence.
  if (page.may('inlineDoubleDollars') && first.start === last.start) return [];
  const edits = [isText(above) ? first : null, isText(below) ? below : null].flatMap((line) =>
    line ? blankLineAbove(page, line.start) : [],
  );
  const result = page.may('inlineDoubleDollars')
    ? 'sets this formula inside the sentence'
    : 'does not take this for display math';
  return together(`Without a blank line above and below, ${page.generator.name} ${result}.`, edits);
}

function blankLinesInside(page: Page, formula: Range): Report[] {
  const lines = linesOf(page.text, formula).slice(1, -1).filter(isBlank);
  const edits = lines.map((line) => ({
    start: line.start,
    end: lineAfter(page.text, line)?.start ?? line.end,
    replacement: '',
  }));
  return together('A blank line cuts this formula in two, so it shows as raw TeX.', edits);
}

/** Markdown finds its blocks before it finds any math, even math that it is told to pass through. */
function blocksInside(page: Page, formula: Range): Report[] {
  const cuts = page
    .source(formula)
    .matchAll(/(?<=\S[ \t]*)(?:\r\n?|\n) *(?=[-+*] +\S|(?:=+|-+)[ \t]*[\r\n])/g);
  const edits = [...cuts].map(({ 0: lineEnd, index }) => ({
    start: formula.start + index,
    end: formula.start + index + lineEnd.length,
    replacement: ' ',
  }));
  const message = `${page.generator.name} takes a line of this formula for a list or for a heading's underline. Join it to the line above.`;
  return offered(page, message, edits);
}

function padding(page: Page, formula: Range): Report[] {
  const source = page.source(formula);
  // A dollar at the start of a line more likely opens the next formula.
  if (source === source.trim() || /[\r\n]/.test(source)) return [];
  const message = 'With a space just inside its dollars, this formula shows as raw TeX.';
  return [{ ...formula, message, replacement: source.trim() }];
}

function check(page: Page, node: Nodes): Report[] {
  const { opener, formula } = node.data?.math ?? {};
  if (!formula) return [];
  if (opener === '$') return page.does('tightDollars') ? padding(page, formula) : [];
  const cut = page.does('blocksCutMath') ? blocksInside(page, formula) : [];
  if (opener !== '$$') return cut;
  return [
    ...cut,
    ...(page.does('mathNeedsBlankLines') ? aroundBlock(page, node) : []),
    ...(page.does('blankLineEndsMath') ? blankLinesInside(page, formula) : []),
  ];
}

export const mathSpacing = defineRule({
  id: 'render/math-spacing',
  summary: 'A formula lacks the spacing or the blank lines that its generator needs.',
  examples: [
    { post: 'So:\n$$\na = b\n$$\nholds.', flavour: 'mkdocs', fixed: 'So:\n\n$$\na = b\n$$\n\nholds.' },
    { post: 'So:\n$$\na = b\n$$', flavour: 'jekyll', fixed: 'So:\n\n$$\na = b\n$$' },
    { post: '$$\na = b\n\n+ c\n$$', flavour: 'quarto', fixed: '$$\na = b\n+ c\n$$' },
    { post: 'Take $ x^2 $ here.', flavour: 'mkdocs', fixed: 'Take $x^2$ here.' },
    { post: '$$\na\n=\nb\n$$', flavour: 'hugo', queried: '\n' },
    { post: '$$\na\n- b\n$$', flavour: 'hugo', queried: '\n' },
    { post: 'So:\n$$\na = b\n$$', flavour: 'quarto' },
    { post: 'Take $$x^2$$ here.', flavour: 'jekyll' },
  ],
  check: (page) => page.all('math', 'inlineMath').flatMap((node) => check(page, node)),
});
