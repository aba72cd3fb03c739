/**
 * How often search finds the post that an author linked to.   node bench/archive-recall.ts CORPUS INDEX_FILE
 * A post's blog is the folder that it lies in. The index is kept, as the model takes minutes over it.
 */
import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { IndexFile } from '../src/archive/index-file.ts';
import { readForMeaning, refresh } from '../src/archive/refresh.ts';
import { keywordsOf, search } from '../src/archive/search.ts';
import { parsePost } from '../src/document/parse.ts';
import { openEmbedder } from '../src/language/embedder.ts';
import { modelPlaces } from '../src/store/model-places.ts';

const [corpus = '', file = ''] = process.argv.slice(2);
const index = new IndexFile(file);
const embed = await openEmbedder(modelPlaces());
await refresh(index, { folder: realpathSync(corpus), isFlat: false });
await readForMeaning(index, embed);

const blogOf = (path: string): string => basename(dirname(path));
const slugOf = (name: string): string =>
  (
    name
      .replace(/[#?].*|\/$/g, '')
      .replace(/\/$/, '')
      .split('/')
      .at(-1) ?? ''
  )
    .replace(/\.(?:md|html)$/, '')
    .replace(/^\d{4}-\d\d-\d\d-/, '')
    .toLowerCase();
const paths = index.posts().map(({ path }) => path);
const bySlug = Map.groupBy(paths, (path) => `${blogOf(path)} ${slugOf(path)}`);

function* nodesOf(node: Nodes): Generator<Nodes> {
  yield node;
  if ('children' in node) for (const child of node.children) yield* nodesOf(child);
}

/** For each post that this one links to, the first sentence that does, with and without the link's own words. */
function linksIn(path: string): { from: string; to: string; sentence: string; without: string }[] {
  const nodes = [...nodesOf(parsePost(readFileSync(path, 'utf8'), 'gfm').tree)];
  const defined = new Map(
    nodes.flatMap((node) => (node.type === 'definition' ? [[node.identifier, node.url]] : [])),
  );
  const links = new Map<string, { from: string; to: string; sentence: string; without: string }>();
  for (const paragraph of nodes.filter(({ type }) => type === 'paragraph')) {
    for (const link of nodesOf(paragraph)) {
      const url =
        link.type === 'link' ? link.url : link.type === 'linkReference' ? defined.get(link.identifier) : '';
      const [to, twin] = bySlug.get(`${blogOf(path)} ${slugOf(url ?? '')}`) ?? [];
      const words = toString(link).replace(/\s+/g, ' ');
      if (
        !to ||
        twin ||
        to === path ||
        links.has(to) ||
        !/blog|^[./]/.test(url ?? '') ||
        /^http|^$/.test(words)
      )
        continue;
      const whole = toString(paragraph).replace(/\s+/g, ' ');
      const sentence = whole.split(/(?<=[.!?]) (?=[A-Z])/).find((each) => each.includes(words)) ?? whole;
      links.set(to, { from: path, to, sentence, without: sentence.replace(words, '') });
    }
  }
  return [...links.values()];
}

const links = paths.flatMap(linksIn);
console.log(
  `${paths.length} posts, ${links.length} links between them. Recall at 5, among the posts of the same blog:`,
);
for (const form of ['sentence', 'without'] as const) {
  const found = { keywords: 0, both: 0 };
  for (const { from, to, [form]: query } of links) {
    const [vector] = await embed([query]);
    const finds = (meaning?: Float32Array): boolean =>
      search(
        index,
        { words: keywordsOf(query), vector: meaning },
        5,
        ({ path }) => path !== from && blogOf(path) === blogOf(from),
      ).some(({ path }) => path === to);
    found.keywords += Number(finds());
    found.both += Number(finds(vector));
  }
  const share = (count: number): string => `${count} (${((100 * count) / links.length).toFixed(0)}%)`;
  const name = form === 'sentence' ? 'the sentence' : 'the sentence less the link’s words';
  console.log(`${name}: keywords alone ${share(found.keywords)}, with meaning ${share(found.both)}`);
}
index.close();
