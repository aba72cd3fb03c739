import { basename, dirname, relative } from 'node:path';
import type { Advice, IndexState, LinkQuery } from '../document/archive.ts';
import type { Flavour } from '../document/flavour.ts';
import { markdownOf } from '../document/notebook/view.ts';
import { parsePost } from '../document/parse.ts';
import { extractProse } from '../document/prose/extract.ts';
import { SiteBuild } from '../document/site-build.ts';
import type { Embed } from '../language/embedder.ts';
import { findSite, siteFiles } from '../store/site.ts';
import { entryOf, wordsOf, type Entry } from './entry.ts';
import type { IndexedPost, IndexFile } from './index-file.ts';
import { findMentions, type Mention } from './link-phrases.ts';
import { cosine } from './nearest.ts';
import { findRepeats } from './repeats.ts';
import { keywordsOf, search } from './search.ts';

export interface Draft {
  /** A real path. */
  path: string;
  text: string;
  flavour: Flavour;
}

const RELATED = 5;
const MAX_LINKS = 5;
/** Of a passage and a title: below it, the same words are about something else. */
const SAME_SUBJECT = 0.3;
/** A post says what it is about near its top. */
const OPENING = 6;
/** A list of posts, and the files of a repository that are no page of its blog. */
const NOT_A_POST = /^(?:_index|readme|contributing|changelog|license|code_of_conduct|security)\./i;

/** As the site serves it. Where no generator is known, the way from file to file. */
function addressOf(from: string, to: string): string | null {
  const build = SiteBuild.of(findSite(from), siteFiles);
  const text = siteFiles.read(to) ?? '';
  const address = build ? build.addressOf(to, text) : relative(dirname(from), to).replaceAll('\\', '/');
  return (
    address && address.replace(/[\s()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)
  );
}

function linkQueryOf(draft: Draft, { start, end, target }: Mention): LinkQuery[] {
  const address = addressOf(draft.path, target.path);
  if (!address) return [];
  // However a link to that post is written, it holds the post's last name.
  const slugs = [address, target.path].map(
    (each) =>
      /([^\\/]+?)(?:[\\/]_?index)?(?:\.\w+)?\/?$/.exec(each)?.[1]?.replace(/^\d{4}-\d\d-\d\d-/, '') ?? '',
  );
  const addresses = draft.text.match(/\]\([^)]*\)|\]: .*|href=\S+|\{[{%].*?[%}]\}/g) ?? [];
  if (addresses.some((each) => slugs.some((slug) => each.includes(slug)))) return [];
  const phrase = draft.text.slice(start, end);
  return [
    {
      start,
      end,
      phrase,
      address,
      replacement: `[${phrase}](${address})`,
      path: target.path,
      title: target.title,
    },
  ];
}

function meanOf(vectors: Float32Array[]): Float32Array | undefined {
  const sum = vectors[0]?.map((_, at) => vectors.reduce((total, vector) => total + (vector[at] ?? 0), 0));
  const length = sum ? Math.hypot(...sum) : 1;
  return sum?.map((value) => value / length);
}

/** The title's words, and those that the post uses most. */
function subjectWords({ title, stretches }: Entry): string[] {
  const counts = Map.groupBy(
    stretches.flatMap(({ text }) => wordsOf(text)),
    (word) => word,
  );
  const commonest = [...counts].sort((a, b) => b[1].length - a[1].length).map(([word]) => word);
  return keywordsOf(`${title} ${keywordsOf(commonest.join(' ')).slice(0, 8).join(' ')}`);
}

/** What an editor who remembers the whole blog would say of a draft. Offsets are into the draft. */
export async function advise(
  index: IndexFile,
  embed: Embed | null,
  draft: Draft,
): Promise<Omit<Advice, keyof IndexState>> {
  const markdown = markdownOf(draft.text);
  const post = parsePost(markdown, draft.flavour);
  const passages = extractProse(post);
  const entry = entryOf(draft.path, post, passages);
  const vectorOf = async (text: string): Promise<Float32Array[]> => {
    const known = embed && index.vectorOf(text);
    return known ? [known] : ((await embed?.([text])) ?? []);
  };
  const isOther = ({ path }: IndexedPost): boolean => path !== draft.path && !NOT_A_POST.test(basename(path));
  const isEarlier = (other: IndexedPost): boolean =>
    isOther(other) && !other.isDraft && !(entry.date && other.date && other.date > entry.date);

  const opening: Float32Array[] = [];
  for (const { text } of entry.stretches.slice(0, OPENING)) opening.push(...(await vectorOf(text)));
  // A notebook's offsets are of its cells, and no edit can be made by them.
  const targets = markdown === draft.text ? index.posts().filter(isEarlier) : [];
  const links: LinkQuery[] = [];
  for (const mention of findMentions(index, post, passages, entry.title, targets)) {
    const [query] = links.length < MAX_LINKS ? linkQueryOf(draft, mention) : [];
    if (!query) continue;
    const [[here], [there]] = [await vectorOf(mention.context), await vectorOf(mention.target.title)];
    if (!here || !there || cosine(here, there) >= SAME_SUBJECT) links.push(query);
  }
  return {
    related: search(index, { words: subjectWords(entry), vector: meanOf(opening) }, RELATED, isOther),
    links,
    repeats: findRepeats(index, entry.stretches.slice(1), isEarlier),
  };
}
