import type { Range } from '../finding.ts';
import { lineAfter, lineAt } from './line-at.ts';
import { findLiterals } from './literals.ts';

/** Directives whose body is Markdown. Any other holds code, math or data. */
export const PROSE_DIRECTIVE =
  /^[ \t]*(?:`{3,}|~{3,})\{(?:todo|note|tip|hint|warning|important|caution|attention|danger|error|seealso|admonition|figure|margin|sidebar|aside|topic|dropdown|toggle|epigraph|pull-quote|card|grid[\w-]*|tab[\w-]*|div|container|exercise|solution|version\w+|deprecated|prf:\w+|list-table|glossary)\}/m;
const TAKES_WORDS = /\{(?:note|tip|hint|warning|important|caution|attention|danger|error|seealso)\}[ \t]*$/;
const OPTION = /^[ \t]*:[\w-]+:(?: |$)/;
const MAX_DEPTH = 8;

/** The options on the lines below a directive's first: `:name: value` lines, or YAML between dashes. */
function optionsBelow(text: string, opener: Range): Range[] {
  const lines: Range[] = [];
  let line = lineAfter(text, opener);
  const isYaml = line?.text.trim() === '---';
  for (; line && (isYaml || OPTION.test(line.text)) && lines.length < 50; line = lineAfter(text, line)) {
    lines.push({ start: line.start, end: line.end });
    if (isYaml && lines.length > 1 && line.text.trim() === '---') return lines;
  }
  return isYaml ? [] : lines;
}

function fenceMarks(text: string, { start, end }: Range, depth: number): Range[] {
  return findLiterals(text.slice(0, end), start).flatMap((fence) => {
    const opener = lineAt(text, fence.start);
    const name = fence.kind === 'fence' ? PROSE_DIRECTIVE.exec(opener.text)?.[0] : undefined;
    const closer = lineAt(text, fence.end);
    if (!name || closer.start === opener.start || !/^\s*(?:`{3,}|~{3,})\s*$/.test(closer.text)) return [];
    const hasWords = TAKES_WORDS.test(name) && opener.text.trimEnd() !== name;
    const body = { start: opener.end, end: closer.start };
    return [
      { start: opener.start + name.search(/\S/), end: hasWords ? opener.start + name.length : opener.end },
      ...optionsBelow(text, opener),
      ...(depth < MAX_DEPTH ? fenceMarks(text, body, depth + 1) : []),
      { start: closer.start, end: closer.end },
    ];
  });
}

/** What is not Markdown in MyST's directives, in order: their fences and their options. */
export function directiveMarks(text: string, from: number): Range[] {
  const options = [...text.matchAll(/^[ \t]*:{3,}\{.*/gm)].flatMap(({ index }) =>
    optionsBelow(text, lineAt(text, index)),
  );
  return [...fenceMarks(text, { start: from, end: text.length }, 0), ...options].sort(
    (a, b) => a.start - b.start,
  );
}
