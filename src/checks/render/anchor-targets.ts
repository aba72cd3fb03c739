import { type Post, rangeOf } from '../../document/post.ts';
import type { SlugStyle } from '../../document/syntax/slug-styles.ts';
import { sectionsOf, slugsOf } from '../../document/syntax/slugs.ts';

/** Ids in HTML, JSX, shortcodes and attribute lists, and the labels of Quarto's chunks, LaTeX's equations and MyST. */
const OWN_IDS =
  /\b(?:id|name)=["']?([^\s"'<>{}]+)|\{[:.\w -]{0,100}#([^\s{}]+)|\| label: *([\w-]+)|```\{\w+ +([\w-]+)|\\label\{([^{}]+)\}|^\(([^\s()]+)\)=|^[ \t]*:(?:name|label): *(\S+)/gm;

/** Ids that themes and footnotes supply, and fragments that are for scripts or for the browser. */
export const SUPPLIED_ID =
  /^(?:$|top$|_top$|fn[\d:-]|fnref|footnote|user-content-|ref-|refs$|cb\d|comments?$|disqus_thread$|main$|content$|markdown-toc|toc$|TableOfContents$|__|L\d+|[/!]|:~:)|=/;

/** Other files and running code can add headings. */
export const ADDS_HEADINGS =
  /\{%-?\s*include|--8<--|\{\{#include|@include:|\{include\}|\bchild ?[=:]|\{\{[<%] *(?:include|embed|readfile)|^::: \w+\.|from ['"].*\.mdx?['"]|results ?[=:] ?['"]?asis|output: asis/m;

export function idsIn(post: Post, styles: readonly SlugStyle[]): Set<string> {
  const sections = sectionsOf(post);
  const own = [...post.text.matchAll(OWN_IDS)].map((match) => match.slice(1).join(''));
  // Older releases of Hugo make the id from the heading's source, the addresses of its links included.
  const sources = (post.generator.quirks.includes('idsFromSource') ? sections : []).map((section) => {
    const { start, end } = rangeOf(section.heading);
    return { ...section, words: post.text.slice(start, end).replace(/^#+ +/, '').trim() };
  });
  const older = slugsOf(
    sources.filter(({ words }) => words.includes('](')),
    'github',
  );
  // A site may turn its dashes off, and older releases make the id before they set them.
  const all = styles.includes('typeset') ? [...styles, 'github' as const] : styles;
  return new Set([...older, ...all.flatMap((style) => slugsOf(sections, style)), ...own]);
}
