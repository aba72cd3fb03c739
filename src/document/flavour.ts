export const FLAVOURS = ['gfm', 'mkdocs', 'jekyll', 'hugo', 'mdx', 'quarto'] as const;
export type Flavour = (typeof FLAVOURS)[number];
