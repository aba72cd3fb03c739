/** Measures each speed target beside its yardstick, in one run: `npm run bench -- [CORPUS_DIR]`. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createHost } from '../src/service/create-host.ts';
import { PACKAGE_ROOT } from '../src/store/package-files.ts';
import { runLanguageTool } from './languagetool/run.ts';
import { median } from './median.ts';
import { measureDropToDiff, measurePaint, measureTyping } from './paint.ts';
import { sizeAfterRounds, timeNewCheck, timeReview, withNewSentence } from './speed/in-service.ts';
import { choosePosts, postMaker } from './speed/posts.ts';
import { timeBarePass, timeCheck, timeHarper } from './speed/processes.ts';

// Every row but the close read's own is of the quick pass, whose findings show first.
process.env.STET_QUICK = '1';

const REPEATS = 5;
/** A new check is over so soon that one collection of garbage shows in it. */
const NEW_CHECKS = 11;
const posts = choosePosts(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), 'stet-bench-'));
let names = 0;

const newPath = (suffix = ''): string => join(scratch, `${++names}${suffix}`);
const several = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);

function newPost(text: string): string {
  const path = newPath('.md');
  writeFileSync(path, text);
  return path;
}

function report(work: string, measured: string, result: number, limit: number | null, unit: string): void {
  if (limit !== null && !(result <= limit)) process.exitCode = 1;
  const verdict = limit === null ? 'none |' : `${limit}${unit} | ${result <= limit ? 'yes' : 'NO'}`;
  console.log(`| ${work} | ${measured} | ${result.toFixed(2)}${unit} | ${verdict} |`);
}

function reportRatio(work: string, milliseconds: number, yardstick: number, limit: number | null): void {
  report(
    work,
    `${milliseconds.toFixed(0)} ms against ${yardstick.toFixed(0)} ms`,
    milliseconds / yardstick,
    limit,
    '×',
  );
}

function wholeProcess(): void {
  const runs = several(3, () => {
    const home = newPath();
    return [timeHarper(posts.clean), timeCheck(posts.clean, home), timeCheck(posts.clean, home)];
  });
  const [harper = 0, cold = 0, cached = 0] = [0, 1, 2].map((at) =>
    median(runs.map((run) => run[at]?.milliseconds ?? 0)),
  );
  reportRatio(
    `\`stet check --quick\` on ${posts.clean.length} posts, empty cache, against Harper alone`,
    cold,
    harper,
    0.25,
  );
  reportRatio('The same, cached', cached, harper, 0.12);
}

function closeRead(): void {
  const some = posts.clean.filter((_, index) => index % 4 === 0);
  const home = newPath();
  const [quick, close, again] = [
    timeCheck(some, newPath()),
    timeCheck(some, home, 'close'),
    timeCheck(some, home, 'close'),
  ];
  const work = `The close read of ${some.length} posts`;
  reportRatio(
    `${work}, against one bare pass of its model`,
    close.milliseconds - quick.milliseconds,
    timeBarePass(some),
    2,
  );
  const peer = runLanguageTool(some.map((path) => ({ text: readFileSync(path, 'utf8'), dialect: 'en-US' })));
  reportRatio('`stet check` on those, against LanguageTool', close.milliseconds, peer.milliseconds, null);
  reportRatio('The same, against Harper', close.milliseconds, timeHarper(some).milliseconds, null);
  reportRatio(
    'A second `stet check` on those, against the first',
    again.milliseconds,
    close.milliseconds,
    0.05,
  );
  report('Peak memory with the close read', 'resident', close.peakBytes / 1e9, 1, ' GB');
}

async function inTheWindow(): Promise<void> {
  const makePost = postMaker(posts.all);
  const texts = several(REPEATS, () => makePost(2000));
  const warmUp = several(3, () => newPost(makePost(2000)));
  const passes = JSON.parse(timeHarper([...warmUp, ...texts.map(newPost)]).stdout) as number[];
  const drops: number[] = [];
  for (const text of texts) drops.push(await measureDropToDiff(text));
  reportRatio(
    'Drop to diff for 2,000 words, against a warm Harper',
    median(drops),
    median(passes.slice(warmUp.length)),
    1.5,
  );
  const { few, many } = await measurePaint();
  reportRatio('Click to paint with 1,000 findings, against 10', many, few, 2);
  const { stet, bare } = await measureTyping(makePost(20_000));
  reportRatio(
    'Keystroke to paint with 20,000 words and 300 findings, against a bare CodeMirror',
    stet,
    bare,
    1.5,
  );
}

async function inTheService(): Promise<void> {
  const makePost = postMaker(posts.all);
  const host = await createHost({ home: newPath(), interactive: true });
  const { service } = host;
  await timeNewCheck(service, (await timeReview(service, newPost(makePost(2000)))).view);
  const firsts: number[] = [];
  const seconds: number[] = [];
  for (const path of several(NEW_CHECKS, () => newPost(makePost(2000)))) {
    const { view, milliseconds } = await timeReview(service, path);
    firsts.push(milliseconds);
    seconds.push(await timeNewCheck(service, view));
  }
  reportRatio(
    'A new check in the app after one paragraph changed, against the first',
    median(seconds),
    median(firsts),
    0.2,
  );
  checkAgainAsCommand();
  const long = await timeReview(service, newPost(makePost(20_000)));
  reportRatio('A post of 20,000 words, against 2,000', long.milliseconds, median(firsts), 12);
  await host.close();
}

function checkAgainAsCommand(): void {
  const makePost = postMaker(posts.all);
  const runs = several(REPEATS, () => {
    const [home, text] = [newPath(), makePost(2000)];
    const path = newPost(text);
    const first = timeCheck([path], home).milliseconds;
    writeFileSync(path, withNewSentence(text, 0.5, 1));
    return { first, second: timeCheck([path], home).milliseconds };
  });
  reportRatio(
    'The same with `stet check`, whole process',
    median(runs.map(({ second }) => second)),
    median(runs.map(({ first }) => first)),
    null,
  );
}

function manyPosts(): void {
  const tenth = posts.all.filter((_, index) => index % 10 === 0).slice(0, Math.floor(posts.all.length / 10));
  const all = timeCheck(posts.all, newPath());
  reportRatio(
    `${posts.all.length} posts, against ${tenth.length}`,
    all.milliseconds,
    timeCheck(tenth, newPath()).milliseconds,
    12,
  );
  const { peakBytes } = timeCheck([newPost(postMaker(posts.all)(20_000))], newPath());
  report(
    'Peak memory, for those posts or the long one',
    'resident',
    Math.max(all.peakBytes, peakBytes) / 1e9,
    1.2,
    ' GB',
  );
}

async function storeSize(): Promise<void> {
  const home = newPath();
  const host = await createHost({ home, interactive: true });
  const path = newPost(postMaker(posts.all)(8000));
  const size = await sizeAfterRounds(host.service, home, path, 50);
  await host.close();
  report(
    'The store after 50 rounds',
    `a post of ${Math.round(readFileSync(path).length / 1000)} KB`,
    size / 1e6,
    2,
    ' MB',
  );
}

try {
  execFileSync(process.execPath, [join(PACKAGE_ROOT, 'scripts/build.ts')], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores\n`);
  console.log('| Work | Measured | Result | Target | Holds |\n| --- | --- | --- | --- | --- |');
  wholeProcess();
  closeRead();
  await inTheWindow();
  await inTheService();
  manyPosts();
  await storeSize();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
