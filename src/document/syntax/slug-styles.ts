import { slug as gitHubSlug } from 'github-slugger';

function unaccented(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '');
}

function dashedAtMarks(words: string): string {
  return unaccented(words)
    .replace(/[\s!-/:-@[-`{-~]+/g, '-')
    .replace(/^-|-$/g, '');
}

/** How each generator makes an id from a heading's words: as written, or with their hyphens set as dashes. */
export const STYLES = {
  github: (words: string) => gitHubSlug(words),
  typeset: (_: string, typeset: string) => gitHubSlug(typeset),
  pythonMarkdown: (words: string) =>
    unaccented(words)
      .replace(/[^\w\s-]/g, '')
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, '-'),
  pandoc: (_: string, typeset: string) =>
    typeset
      .toLowerCase()
      .replace(/\.{3}|[^\p{L}\p{N}\s_.-]/gu, '')
      .trim()
      .replace(/\s+/g, '-')
      .replace(/^\P{L}+/u, '') || 'section',
  zola: (words: string) =>
    (
      unaccented(words)
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? []
    ).join('-'),
  franklin: (words: string) =>
    (
      words
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_\s-]/gu, '')
        .match(/\S+/g) ?? []
    ).join('_'),
  vue: (words: string) =>
    dashedAtMarks(words.replace(/[“”‘’]|(?<!\S):[\w+-]+:(?!\S)/g, ' '))
      .toLowerCase()
      .replace(/^\d/, '_$&'),
  // Hexo sets the punctuation first, and keeps all but that of ASCII.
  hexo: (_: string, typeset: string) =>
    dashedAtMarks(typeset.replace(/<[^<>]*>/g, '').replace(/(?<=\w)'/g, '’')),
  docutils: (words: string) =>
    (
      unaccented(words)
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? []
    )
      .join('-')
      .replace(/^[\d-]+/, ''),
  jupyter: (words: string) => words.replace(/\s/g, '-'),
  markdownIt: (words: string) => words.toLowerCase().replace(/\s+/g, '-'),
};

export type SlugStyle = keyof typeof STYLES;

export const SLUG_STYLES = Object.keys(STYLES) as SlugStyle[];
