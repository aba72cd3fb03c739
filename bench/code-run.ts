/**
 * Runs the code of the Markdown files named on standard input, in the sandbox, and lists each fix for labelling.
 * Then it makes one slip in a name and one in shown output, where a fix is right if it brings back what the author
 * wrote.   find FOLDER -name '*.md' | node bench/code-run.ts [PYTHON]
 */
import { readFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { checkCode } from '../src/checks/code/index.ts';
import type { Cell, Snippet } from '../src/document/code-block.ts';
import { bareCode } from '../src/document/code/bare.ts';
import { extractCode } from '../src/document/code/extract.ts';
import { lineOf, toPostRange } from '../src/document/code/snippet.ts';
import { applyEdits } from '../src/document/edits.ts';
import { type Edit, isFix } from '../src/document/finding.ts';
import { parsePost } from '../src/document/parse.ts';
import { NO_SITE } from '../src/document/site.ts';
import { runPostCode } from '../src/review/checking/code-run.ts';
import { findSandbox } from '../src/runners/sandbox.ts';
import { resourcePath } from '../src/store/package-files.ts';

const tools = { readResource: (name: string): Uint8Array => readFileSync(resourcePath(name)) };

async function run(text: string): Promise<{ fixes: (Edit & { rule: string })[]; passing: Cell[] }> {
  const post = parsePost(text, 'gfm');
  const blocks = extractCode(post);
  const { flags: staticFlags } = await checkCode(post, blocks, tools);
  const { signal } = new AbortController();
  const result = await runPostCode({
    text,
    blocks,
    site: NO_SITE,
    staticFlags,
    signal,
    python: process.argv[2],
  });
  if (result.failures.length > 0) throw new Error(result.failures.join('\n'));
  const isSound = ({ start, end }: { start: number; end: number }): boolean =>
    result.blocks.some((each) => each.start === start && each.outcome === 'passed') &&
    !result.flags.some((flag) => start <= flag.start && flag.start < end);
  return { fixes: result.flags.filter(isFix), passing: blocks.filter(isSound).flatMap(({ cells }) => cells) };
}

function editsIn(snippet: Snippet, source: string, pattern: RegExp, slip: (found: string) => string): Edit[] {
  return [...source.matchAll(pattern)].map(({ 0: found, index }) => ({
    ...toPostRange(snippet, { start: index, end: index + found.length }),
    replacement: slip(found),
  }));
}

const DAMAGE: Record<string, (cell: Cell) => Edit[]> = {
  // A name that is called or looked into loses its third letter.
  'code/fails': ({ code }) =>
    editsIn(
      code,
      bareCode(code.text, 'python'),
      /(?<!\w|def |class |import |from )[A-Za-z]\w{4,}(?=[.([])/g,
      (name) => name.slice(0, 2) + name.slice(3),
    ),
  'code/stale-output': ({ shown }) =>
    shown ? editsIn(shown, shown.text, /\b\d+\b/g, (digits) => String(Number(digits) + 3)) : [],
};

if (!(await findSandbox(null))) throw new Error('This runs strangers’ code, so it needs a sandbox.');
const counts = new Map(Object.keys(DAMAGE).map((rule) => [rule, { made: 0, fixed: 0, right: 0 }]));
for (const path of (await readAll(process.stdin)).split('\n').filter(Boolean)) {
  const text = readFileSync(path, 'utf8');
  const lines = text.split('\n');
  const { fixes, passing } = await run(text);
  for (const { rule, start, end, replacement } of fixes) {
    const change = JSON.stringify([text.slice(start, end), replacement]);
    console.log(['published', rule, `${path}:${lineOf(text, start)}`, change].join('\t'));
  }
  for (const [rule, count] of counts) {
    const places = passing.flatMap((cell) => DAMAGE[rule]?.(cell).at(-1) ?? []);
    // A slip in output stops nothing, so one run can hold several.
    const edits = rule === 'code/fails' ? places.splice(places.length >> 1, 1) : places.slice(0, 5);
    if (edits.length === 0) continue;
    const damaged = applyEdits(text, edits);
    const [before, after] = [
      damaged,
      applyEdits(
        damaged,
        (await run(damaged)).fixes.filter((fix) =>
          edits.some(({ start }) => lineOf(text, start) === lineOf(damaged, fix.start)),
        ),
      ),
    ].map((each) => each.split('\n'));
    for (const at of edits.map(({ start }) => lineOf(text, start) - 1)) {
      count.made++;
      if (after?.[at] === before?.[at]) continue;
      count.fixed++;
      if (after?.[at] === lines[at]) count.right++;
      else console.log(['damaged', rule, `${path}:${at + 1}`, lines[at], after?.[at]].join('\t'));
    }
  }
}
console.table(Object.fromEntries(counts));
