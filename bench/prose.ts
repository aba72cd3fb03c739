/** Scores Stet's proofreading beside LanguageTool's, Harper's and cspell's. docs/prose.md gives the corpus's layout and the method. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { messageOf } from '../src/document/stet-error.ts';
import { checkPosts } from '../src/service/batch.ts';
import type { ReviewOptions } from '../src/service/contract.ts';
import { readCorpus, scoreMarks, type CorpusPost, type Mark, type Score } from './prose/score.ts';

type Marks = Map<string, Mark[]>;

interface Options extends Pick<ReviewOptions, 'model' | 'baseUrl' | 'quick'> {
  findings?: string;
  peers: boolean;
}

const PROSE = new Set(['spelling', 'grammar', 'style']);

async function stetMarks(posts: CorpusPost[], { model, baseUrl, quick }: Options): Promise<Marks> {
  const home = mkdtempSync(join(tmpdir(), 'stet-bench-'));
  try {
    const files = await checkPosts({
      paths: posts.map(({ path }) => path),
      options: { model, baseUrl, quick },
      home,
    });
    // A post that went unchecked would pass for one with no false alarms.
    const failed = files.find((file) => file.error || file.failures?.length);
    if (failed) throw new Error(`${failed.path}: ${failed.error ?? failed.failures?.join(' ')}`);
    const unread = files.flatMap(({ notes }) => notes).find((note) => note.includes('close read'));
    if (unread) throw new Error(unread);
    if (files.length !== posts.length)
      throw new Error(`Only ${files.length} of ${posts.length} posts were checked.`);
    return new Map(
      files.map(({ path, findings }) => [
        resolve(path),
        findings.filter(({ category }) => PROSE.has(category)),
      ]),
    );
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

function row(
  name: string,
  { corrections, found, offered, fixed, alarms, replacing }: Score,
  withAlarms = true,
): string {
  const shares = [found, offered, fixed].map((share) => `${(share * 100).toFixed(1)}%`);
  const rates = [alarms, replacing].map((rate) => (withAlarms ? rate.toFixed(2) : ''));
  return `| ${[name, corrections, ...shares, ...rates].join(' | ')} |`;
}

async function run(folder: string, options: Options): Promise<void> {
  // npm runs a script in the project's root, wherever it was called from.
  const here = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
  const posts = readCorpus(here(folder));
  const score = (marks: Marks, kind?: string): Score =>
    scoreMarks(posts, ({ path }) => marks.get(path) ?? [], kind);
  const stet = await stetMarks(posts, options);
  if (options.findings) {
    writeFileSync(
      here(options.findings),
      JSON.stringify(Object.fromEntries(posts.map(({ file, path }) => [file, stet.get(path)]))),
    );
  }

  console.log(
    '| Checker | Corrections | Found | Offered | Fixed | Alarms per 1,000 words | With a replacement |',
  );
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  console.log(row(options.model ? `Stet with ${options.model}` : 'Stet', score(stet)));
  for (const kind of new Set(posts.flatMap(({ corrections = [] }) => corrections.map((each) => each.kind)))) {
    console.log(row(`… ${kind}`, score(stet, kind), false));
  }
  if (!options.quick)
    console.log(row('Stet, `--quick`', score(await stetMarks(posts, { ...options, quick: true }))));
  if (!options.peers) return;
  const { marks: found } = (await import('./languagetool/run.ts')).runLanguageTool(posts);
  console.log(row('LanguageTool', score(new Map(posts.map(({ path }, at) => [path, found[at] ?? []])))));
  const { harperPeer, cspellPeer } = await import('./prose/peers.ts');
  for (const [name, start] of Object.entries({ 'harper.js': harperPeer, cspell: cspellPeer })) {
    const peer = start();
    const marks: Marks = new Map();
    for (const post of posts) marks.set(post.path, await peer(post));
    console.log(row(name, score(marks)));
  }
}

await new Command('bench:prose')
  .argument('<CORPUS_DIR>')
  .option('--model <NAME>', 'add a model, which is sent every post')
  .option('--base-url <URL>', "the model's server")
  .option('--quick', 'leave out the close read')
  .option('--findings <FILE>', "write Stet's findings as JSON")
  .option('--no-peers', 'leave out LanguageTool, Harper and cspell')
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(messageOf(error));
    process.exitCode = 2;
  });
