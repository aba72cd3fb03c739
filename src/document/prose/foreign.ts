/** What a post marks as not being its author's English: another language, or a program's output. */
import type { Nodes, Table } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Range } from '../finding.ts';
import { type Post, rangeOf } from '../post.ts';
import { walk } from '../syntax/walk.ts';

const OTHER_LANGUAGE = /[\s{](?:xml:|href)?lang=["']?(?!en\b)[a-z]{2,3}\b|[\s{]translate=["']?no\b/i;
/** The classes that pandas, R's table makers, notebooks and highlighters give to what they print. */
const OUTPUT_CLASS =
  /(?:\sclass(?:Name)?=["']?(?:[^"'<>]*\s)?|[\s{]\.)(?:notranslate|dataframe|dataTable|data-frame|gt_table|huxtable|kable[\w-]*|lightable[\w-]*|tabwid|output(?:_\w+)?|cell[-_]output[\w-]*|jp-OutputArea[\w-]*|highlight(?:er-rouge)?|sourceCode)(?![\w-])/;

/** Words that hold an English sentence together. Commands and lists of names have none. */
const LINKING =
  /\b(?:an?|the|this|that|these|it|its|we|you|I|is|are|be|was|to|of|for|with|and|or|not|if|so|on|by|in|from|as|at|all|each|will|can)\b/;

/** Whether some words were written as English, and are not a command, a list of names or data. */
export function readsAsPhrase(words: string): boolean {
  return LINKING.test(words) || /^\s*\p{Lu}\p{Ll}+\b/u.test(words);
}

/** The start of a table as pandas writes it, whatever its class: a heading with no words over the rows' numbers. */
export function opensDataFrame(html: string): boolean {
  return /^<table\b[^>]*>\s*<thead>\s*<tr[^>]*>\s*<th[^>]*>(?:&nbsp;)?<\/th>[^]*?<tbody>\s*<tr>\s*<th[^>]*>\d+</i.test(
    html,
  );
}

/** Whether a tag or an attribute list says so of its element. */
export function marksAsForeign(attributes: string): boolean {
  // A highlighted phrase is still prose.
  const isPhrase =
    /^<(?:span|mark|em|strong|b|p)\b|^\{:/i.test(attributes) && !attributes.includes('notranslate');
  return OTHER_LANGUAGE.test(attributes) || (!isPhrase && OUTPUT_CLASS.test(attributes));
}

/** A data frame prints its rows' numbers or its columns' types. */
export function isPrintedTable({ children: [header, ...rows] }: Table): boolean {
  const firstCells = rows.map((row) => toString(row.children[0]).trim());
  const isNumbered = toString(header?.children[0]).trim() === '' && firstCells[0] === '0';
  return isNumbered || /^(?:<(?:chr|dbl|int|fct|lgl)>|str|i64|f64)$/.test(firstCells[0] ?? '');
}

/** Where the `:::` block that opens at this template ends. */
function divEnd({ templates, text }: Post, index: number): number {
  let depth = 0;
  for (const { start, end } of templates.slice(index)) {
    if (text.startsWith(':::', start)) depth += /[^:\s]/.test(text.slice(start, end)) ? 1 : -1;
    if (depth === 0) return end;
  }
  return templates[index]?.end ?? 0;
}

/** The element that an attribute list at this place belongs to: it ends just before, or on the line above. */
function ownerStart({ tree, text }: Post, at: number): number {
  const opener = text[at - 1] === ']' ? text.lastIndexOf('[', at - 1) : -1;
  let start: number | undefined = opener < 0 ? undefined : opener;
  walk(tree, (node: Nodes) => {
    const range = rangeOf(node);
    const touches =
      range.end <= at &&
      /^[ \t]*(?:\r\n?|\n)?[ \t]*$/.test(text.slice(range.end, Math.min(at, range.end + 20)));
    if (touches && at - range.end < 20) start ??= range.start;
    return range.start <= at && at <= range.end + 20;
  });
  return start ?? at;
}

/** What Pandoc's and Kramdown's attribute lists mark so, such as `[merci]{lang=fr}`. In order and apart. */
export function foreignRanges(post: Post): Range[] {
  const ranges: Range[] = [];
  for (const [index, { start, end }] of post.templates.entries()) {
    const source = post.text.slice(start, end);
    const last = ranges.at(-1)?.end ?? 0;
    if (start < last || !/^(?::::|\{(?![{%]))/.test(source) || !marksAsForeign(source)) continue;
    if (source.startsWith(':::')) ranges.push({ start, end: divEnd(post, index) });
    else ranges.push({ start: Math.max(last, ownerStart(post, start)), end });
  }
  return ranges;
}
