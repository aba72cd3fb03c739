/**
 * The index's speed, as ratios from one run.   node bench/archive-speed.ts SOURCE [POSTS] [PASSAGES_IN_EACH]
 * The posts are made of sentences from the Markdown under SOURCE.
 */
import {
  appendFileSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IndexFile } from '../src/archive/index-file.ts';
import { readForMeaning, refresh } from '../src/archive/refresh.ts';
import { CANDIDATES, keywordsOf, search } from '../src/archive/search.ts';
import { openEmbedder } from '../src/language/embedder.ts';
import { modelPlaces } from '../src/store/model-places.ts';
import { median } from './median.ts';

const [source = '', postCount = '2000', passageCount = '4'] = process.argv.slice(2);
const sentences = globSync(join(source, '**/*.md')).flatMap(
  (path) => readFileSync(path, 'utf8').match(/\b[A-Z][a-z]+(?:,? [A-Za-z']+){10,25}\./g) ?? [],
);
let seed = 1;
const sentence = (): string => sentences[(seed = (seed * 48271) % 2147483647) % sentences.length] ?? '';
const opening = (words: number): string => sentence().split(' ').slice(0, words).join(' ');

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'stet-bench-')));
const blog = { folder: join(scratch, 'blog'), isFlat: false };
const index = new IndexFile(join(scratch, 'index.db'));
try {
  mkdirSync(blog.folder);
  for (let post = 0; post < Number(postCount); post++) {
    const passages = Array.from({ length: Number(passageCount) }, () => `${sentence()} ${sentence()}`);
    writeFileSync(
      join(blog.folder, `${post}.md`),
      `---\ntitle: ${opening(6)}\n---\n\n${passages.join('\n\n')}\n`,
    );
  }
  const embed = await openEmbedder(modelPlaces());
  const update = (): Promise<void> => refresh(index, blog).then(() => readForMeaning(index, embed));
  const first = await timed(update);
  appendFileSync(join(blog.folder, '0.md'), `\n${sentence()} ${sentence()}\n`);
  const again = await timed(update);

  const [floors, searches, looks]: [number[], number[], number[]] = [[], [], []];
  for (const query of Array.from({ length: 60 }, () => opening(7))) {
    const words = keywordsOf(query);
    floors.push(await timed(async () => [await embed([query]), index.byWords(words, CANDIDATES)]));
    searches.push(await timed(async () => search(index, { words, vector: (await embed([query]))[0] }, 10)));
  }
  for (let look = 0; look < 5; look++) looks.push(await timed(update));
  const ratio = (part: number, whole: number): string =>
    `${(part / whole).toPrecision(2)}× (${part.toFixed(1)} ms against ${whole.toFixed(1)} ms)`;
  console.log(`${postCount} posts of ${passageCount} passages and a title`);
  console.log(
    `A search, against FTS5 alone and one embedding (target 3×): ${ratio(median(searches), median(floors))}`,
  );
  console.log(`The index after one edit, against the first (target 0.02×): ${ratio(again, first)}`);
  console.log(`Looking for changed files, before a search: ${median(looks).toFixed(1)} ms`);
} finally {
  index.close();
  rmSync(scratch, { recursive: true, force: true });
}
