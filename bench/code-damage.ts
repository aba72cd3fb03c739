/**
 * Published code has few slips, so this makes some: one line in each block of the Markdown files named on standard
 * input. A fix is right if it brings back what the author wrote.   find FOLDER -name '*.md' | node bench/code-damage.ts
 */
import { readFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { checkCode } from '../src/checks/code/index.ts';
import type { Language } from '../src/document/code-block.ts';
import { extractCode } from '../src/document/code/extract.ts';
import { linesOf, lineOf } from '../src/document/code/snippet.ts';
import { applyEdits } from '../src/document/edits.ts';
import { isFix } from '../src/document/finding.ts';
import { settle } from '../src/document/merge.ts';
import { parsePost } from '../src/document/parse.ts';
import { resourcePath } from '../src/store/package-files.ts';

const DAMAGE: Record<string, (line: string, language: Language | null) => string> = {
  'code/curly-quotes': (line) => line.replace(/"([^"']*)"/g, '“$1”').replace(/(?<!\w)'([^"']*)'/g, '‘$1’'),
  'code/html-entity': (line) =>
    line
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replace(/(?<=[^>\s].*)>/g, '&gt;'),
  'code/look-alike': (line) => line.replace(/(?<=\S )--?(?=[\w ])/g, '–'),
  'code/broken-continuation': (line) => line.replace(/ \\$/, ' \\ '),
  'code/missing-colon': (line, language) => (language === 'python' ? line.replace(/:$/, '') : line),
  'code/json-comma': (line, language) => (language === 'json' ? line.replace(/,$/, '') : line),
  'code/python-2': (line, language) =>
    language === 'python' ? line.replace(/^( *print)\(([^=]+)\)$/, '$1 $2') : line,
};

/** A slip within a string or a comment is rightly left, so each word may be as written or as damaged. */
function onlyRestores(...lines: (string | undefined)[]): boolean {
  const [written = [], damaged = [], mended = []] = lines.map((line) => line?.split(' '));
  return lines[0] === lines[2] || mended.every((word, at) => word === written[at] || word === damaged[at]);
}

const tools = { readResource: (name: string): Uint8Array => readFileSync(resourcePath(name)) };
const paths = (await readAll(process.stdin)).split('\n').filter(Boolean);
const texts = new Set(paths.map((path) => readFileSync(path, 'utf8').replaceAll('\r', '')));
const counts = new Map(Object.keys(DAMAGE).map((rule) => [rule, { made: 0, asked: 0, fixed: 0, right: 0 }]));
for (const text of texts) {
  const blocks = extractCode(parsePost(text, 'gfm'));
  const written = text.split('\n');
  for (const [rule, count] of counts) {
    const edits = blocks.flatMap(({ body, language }) => {
      const lines = linesOf(body).map(({ text: line, start }) => ({
        line,
        start,
        end: start + line.length,
        replacement: DAMAGE[rule]?.(line, language) ?? line,
      }));
      const hit = lines.filter(({ line, replacement }) => line !== replacement);
      return hit[hit.length >> 1] ?? [];
    });
    if (edits.length === 0) continue;
    const post = parsePost(applyEdits(text, edits), 'gfm');
    const flags = settle(post.text, (await checkCode(post, extractCode(post), tools)).flags);
    const mended = applyEdits(post.text, flags.filter(isFix)).split('\n');
    const flagged = new Set(flags.map(({ start }) => lineOf(post.text, start) - 1));
    const damaged = post.text.split('\n');
    for (const at of edits.map(({ start }) => lineOf(text, start) - 1)) {
      count.made++;
      if (mended[at] === damaged[at]) count.asked += Number(flagged.has(at));
      else {
        count.fixed++;
        if (onlyRestores(written[at], damaged[at], mended[at])) count.right++;
        else console.log(`${rule}\n  was ${written[at]}\n  now ${mended[at]}`);
      }
    }
  }
}
console.table(Object.fromEntries(counts));
