import type { CodeBlock, Snippet } from '../../../document/code-block.ts';
import { dropStart, type Line, linesOf, snippetOf } from '../../../document/code/snippet.ts';
import type { Range } from '../../../document/finding.ts';
import { lineStarts } from '../../../document/lines.ts';
import { type Post, rangeOf } from '../../../document/post.ts';
import { walk } from '../../../document/syntax/walk.ts';

/** Code in one language that a reader will copy. */
export interface Listing {
  label: string;
  body: Snippet;
}

const SHELL_ESCAPE = /^\s*(?:!|%(?=pip|conda))(?=[a-z])/;
/** The keys under which workflows, pipelines and Compose files hold commands. */
const COMMAND_KEY = /^([\s-]*)(?:run|(?:\w+_)?script|command|commands|cmd|shell):(?:\s+[|>][-+]?\s*$|\s*)/;

function commandsInYaml(lines: Line[]): Line[] {
  let depth = Infinity;
  return lines.flatMap((line) => {
    const indent = line.text.search(/\S|$/);
    const isItem = line.text.startsWith('- ', indent);
    if (indent > depth || (isItem && indent === depth)) return dropStart(line, isItem ? indent + 2 : 0);
    const [key = '', margin] = COMMAND_KEY.exec(line.text) ?? [];
    if (line.text.trim() !== '') depth = margin?.length ?? Infinity;
    return key && key.length < line.text.length ? dropStart(line, key.length) : [];
  });
}

/** The shell's commands within a block of YAML, or of a notebook's Python. */
export function commandsIn({ language, body }: CodeBlock): Listing | null {
  if (language !== 'yaml' && language !== 'python') return null;
  const lines =
    language === 'yaml'
      ? commandsInYaml(linesOf(body))
      : linesOf(body).flatMap((line) => {
          const escape = SHELL_ESCAPE.exec(line.text)?.[0];
          return escape ? dropStart(line, escape.length) : [];
        });
  return lines.length > 0 ? { label: 'bash', body: snippetOf(lines, null) } : null;
}

/** A `<pre>` with no markup in its text, and its tags. */
const PRE = /(<pre\b[^<>]{0,300}>(?:<code\b[^<>]{0,300}>)?)([^<]+)<\/(?:code|pre)>/gi;

function listingAt(text: string, { start, end }: Range, label: string): Listing {
  const source = text.slice(start, end);
  const starts = lineStarts(source);
  const lines = source
    .split(/\r\n?|\n/)
    .map((line, at) => ({ text: line, start: start + (starts[at] ?? 0) }));
  return { label, body: snippetOf(lines, null) };
}

/** Code that is in no block: between backticks in a sentence, or in `<pre>`. */
export function looseListings({ text, tree }: Post): Listing[] {
  const listings: Listing[] = [];
  walk(tree, (node) => {
    if (node.type !== 'inlineCode' && node.type !== 'html') return;
    const range = rangeOf(node);
    const source = text.slice(range.start, range.end);
    if (node.type === 'inlineCode') {
      const ticks = source.search(/[^`]/);
      listings.push(listingAt(text, { start: range.start + ticks, end: range.end - ticks }, ''));
      return;
    }
    for (const { 1: tags = '', 2: code = '', index } of source.matchAll(PRE)) {
      const start = range.start + index + tags.length;
      const label = /\b(?:lang(?:uage)?[-:=]|brush: ?)"?([\w+#]+)/.exec(tags)?.[1]?.toLowerCase() ?? '';
      listings.push(listingAt(text, { start, end: start + code.length }, label));
    }
  });
  return listings;
}
