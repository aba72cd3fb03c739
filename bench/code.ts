/**
 * Lists what the code rules say of the Markdown files named on standard input, for reading and labelling.
 * Nothing is run.   find FOLDER -name '*.md' | node bench/code.ts
 */
import { readFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { checkCode } from '../src/checks/code/index.ts';
import { extractCode } from '../src/document/code/extract.ts';
import { lineOf } from '../src/document/code/snippet.ts';
import { parsePost } from '../src/document/parse.ts';
import { resourcePath } from '../src/store/package-files.ts';

const tools = { readResource: (name: string): Uint8Array => readFileSync(resourcePath(name)) };
const seen = new Set<string>();
let blockCount = 0;
for (const path of (await readAll(process.stdin)).split('\n').filter(Boolean)) {
  const text = readFileSync(path, 'utf8');
  if (!text.includes('```') || seen.has(text)) continue;
  seen.add(text);
  const post = parsePost(text, 'gfm');
  const blocks = extractCode(post);
  blockCount += blocks.length;
  for (const flag of (await checkCode(post, blocks, tools)).flags) {
    const line = lineOf(text, flag.start);
    const kind = flag.replacement === null ? 'query' : 'fix';
    const offer = JSON.stringify(flag.replacement ?? flag.alternatives?.[0] ?? flag.message);
    console.log(
      [kind, flag.rule, `${path}:${line}`, text.split('\n')[line - 1]?.slice(0, 160), offer].join('\t'),
    );
  }
}
console.log(`${seen.size} files with ${blockCount} blocks`);
