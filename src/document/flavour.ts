export const FLAVOURS = ['gfm', 'mkdocs', 'jekyll', 'hugo', 'mdx', 'quarto'] as const;
export type Flavour = (typeof FLAVOURS)[number];

/** Where a pipe inside code does not end a table's cell. */
export const KEEPS_CODE_WHOLE: readonly string[] = ['mkdocs', 'jekyll', 'quarto'] satisfies Flavour[];

export const FLAVOUR_NAMES: Record<Flavour, string> = {
  gfm: 'GitHub Markdown',
  mkdocs: 'MkDocs',
  jekyll: 'Jekyll',
  hugo: 'Hugo',
  mdx: 'MDX',
  quarto: 'Quarto or R Markdown',
};
