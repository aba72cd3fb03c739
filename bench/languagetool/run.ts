/** LanguageTool, which needs Java 17 and Maven. It reads no Markdown, so it is told what Stet takes for prose. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parsePost } from '../../src/document/parse.ts';
import { extractProse } from '../../src/document/prose/extract.ts';
import { touchesStandIn } from '../../src/document/prose/to-source.ts';
import type { Mark } from '../prose/score.ts';

const base64 = (text: string): string => Buffer.from(text).toString('base64');

function annotated(text: string): string {
  const parts: { kind: 'T' | 'M'; source: string; reading: string }[] = [];
  let done = 0;
  const add = (kind: 'T' | 'M', end: number, reading: string): void => {
    const [last, source] = [parts.at(-1), text.slice(done, end)];
    if (last?.kind === kind)
      Object.assign(last, { source: last.source + source, reading: last.reading + reading });
    else if (source || reading) parts.push({ kind, source, reading });
    done = Math.max(done, end);
  };
  for (const passage of extractProse(parsePost(text, 'gfm')).sort((a, b) => a.start - b.start)) {
    // Alt text within a paragraph has been passed over with it.
    if (passage.start < done) continue;
    add('M', passage.start, '\n\n');
    passage.starts.forEach((start, at) => {
      const [unit, end] = [passage.text.charAt(at), passage.ends[at] ?? start];
      if (start > done) add('M', start, '');
      const isPlain = text.slice(done, end) === unit && !touchesStandIn(passage, { start: at, end: at + 1 });
      add(isPlain ? 'T' : 'M', end, isPlain ? '' : unit);
    });
  }
  add('M', text.length, '');
  return parts.map(({ kind, source, reading }) => `${kind}:${base64(source)}:${base64(reading)}`).join(' ');
}

function classPath(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stet-languagetool-'));
  try {
    const file = join(folder, 'path');
    execFileSync('mvn', ['-q', 'dependency:build-classpath', `-Dmdep.outputFile=${file}`], {
      cwd: import.meta.dirname,
    });
    return readFileSync(file, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `milliseconds` is for the whole Java process. */
export function runLanguageTool(posts: { text: string; dialect: string }[]): {
  marks: Mark[][];
  milliseconds: number;
} {
  const input = posts.map(({ text, dialect }) => `${dialect} ${annotated(text)}\n`).join('');
  const args = ['-cp', classPath(), join(import.meta.dirname, 'Check.java')];
  const started = performance.now();
  const output = execFileSync('java', args, { input, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
  const milliseconds = performance.now() - started;
  const marks = (output.match(/^found .*/gm) ?? []).map((line) =>
    Array.from(line.matchAll(/(\d+):(\d+):(\S*)/g), ([, start, end, first = '']) => ({
      start: Number(start),
      end: Number(end),
      replacement: first === '-' ? null : Buffer.from(first, 'base64').toString(),
    })),
  );
  return { marks, milliseconds };
}
