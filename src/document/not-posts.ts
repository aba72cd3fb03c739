/** Tells a blog's posts from its other Markdown: pages, templates, and files that are built from another. */

export interface Candidate {
  /** Within the folder that was opened, with `/` between its parts. */
  path: string;
  text: string;
  date: string | null;
}

const SOURCE = /\.(?:rmd|qmd|rmarkdown|ipynb)$/i;
const BUILT = /\.(?:md|markdown)$/i;
const POSTS_FOLDER = /(?:^|\/)_?(?:posts?|drafts|blog|articles)\//i;
const TEMPLATES = /(?:^|\/)(?:_?(?:archetypes|layouts|includes|extensions|themes)\/|_index\.)/i;
const FURNITURE =
  /^(?:readme|index|licen[cs]e|changelog|contributing|code.of.conduct|security|about|contact|404)\./i;
const SAYS_PAGE = /^(?:---|\+\+\+)[^]{0,2000}?^(?:(?:layout|type)[ \t]*[:=][ \t]*["']?page\b|listing:)/m;
/** This many dated files make a folder of posts, whatever its name. */
const ENOUGH = 3;

function stemOf(path: string): string {
  return path.replace(/\.[^./]+$/, '');
}

/** A post that has a folder to itself goes by that folder's name. */
function placeOf(path: string): { home: string; name: string } {
  const parts = path.split('/');
  if (
    parts.length > 1 &&
    /^(?:index|readme)\./i.test(parts.at(-1) ?? '') &&
    !POSTS_FOLDER.test(`${parts.at(-2)}/`)
  )
    parts.pop();
  return { name: parts.pop() ?? '', home: `${parts.join('/')}/` };
}

/** Where nothing marks some files out as posts, as in a folder of notes, all but a project's usual pages are. */
export function notPosts<T extends Candidate>(files: readonly T[]): Set<T> {
  const sources = new Set(files.filter(({ path }) => SOURCE.test(path)).map(({ path }) => stemOf(path)));
  const isPlainlyNot = ({ path, text, date }: T): boolean =>
    (BUILT.test(path) && sources.has(stemOf(path))) ||
    TEMPLATES.test(path) ||
    (date === null && (FURNITURE.test(placeOf(path).name) || SAYS_PAGE.exec(text)?.index === 0));
  const homes = Map.groupBy(
    files.filter((file) => !isPlainlyNot(file)),
    ({ path }) => placeOf(path).home,
  );
  const hasNamedHome = [...homes.keys()].some((home) => POSTS_FOLDER.test(home));
  const ofPosts = [...homes].filter(([home, held]) => {
    const dated = held.filter(({ date }) => date !== null).length;
    return POSTS_FOLDER.test(home) || (2 * dated >= held.length && (dated >= ENOUGH || !hasNamedHome));
  });
  const isBlog = hasNamedHome || ofPosts.flatMap(([, held]) => held).length >= ENOUGH;
  const posts = new Set((isBlog ? ofPosts : [...homes]).flatMap(([, held]) => held));
  return new Set(posts.size === 0 ? [] : files.filter((file) => !posts.has(file)));
}
