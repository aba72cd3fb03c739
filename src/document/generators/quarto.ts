import { textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFile, folderOf, stemBelow } from './permalink.ts';

/** R Markdown too: Pandoc reads both. */
export const quarto: Generator = {
  id: 'quarto',
  name: 'Quarto',
  flavour: 'quarto',
  slugs: 'pandoc',
  quirks: [
    'dropsLastHash',
    'sectionsAtLevelOne',
    'headingRunsOn',
    'listRunsOn',
    'tableRunsOn',
    'keepsPipeInCode',
    'keepsPipeInMath',
    'looseTables',
    'spaceEndsEmphasis',
    'smartDashes',
    'unclosedFenceIsText',
    'chunks',
    'htmlSpansBlankLines',
    'markdownInAllHtml',
    'blankLineEndsMath',
    'tightDollars',
    'colonBlocks',
    'shortcodes',
    'spacesInAddresses',
    'crossReferences',
    'knownAddresses',
    'noAdmonitions',
  ],
  marks: [{ name: /^_quarto\.ya?ml$/ }],
  signs: [
    ['fences', /^[ \t>]*`{3,} ?\{(?:r|python|julia|ojs|bash|sql|mermaid|dot|=html)[ ,}]/m],
    ['body', /^:{3,} ?\{|\{fig-(?:alt|align)=|\{\{< (?:video https?:|meta |var |pagebreak )/m],
    ['settings', /^(?:date-modified|image-alt|execute|jupyter|knitr):|^(?:format|output):\s+(?:html|pdf)/m],
  ],
  // Citations and cross-references.
  syntax: {
    value: /\[-?@[^\][]{1,200}\]|(?<![\w/[.])@(?:[Ff]ig|[Tt]bl|[Ss]ec|[Ee]q|[Ll]st|[Tt]hm)-[\w-]*\w/,
  },
  configure(config, { settings }) {
    const from = [settings, config].map((each) => textAt(each, 'from') ?? textAt(each, 'format.html.from'));
    const reader = from.find(Boolean) ?? '';
    return {
      labelsElsewhere: textAt(config, 'project.type') === 'book',
      smartDashes: !reader.includes('-smart'),
      breaksLines: reader.includes('+hard_line_breaks'),
      listRunsOn: !reader.includes('+lists_without_preceding_blankline'),
    };
  },
  served: () => ['.'],
  home: (config) => textAt(config, 'website.site-url') ?? textAt(config, 'website.site-path'),
  address(_, { path, settings }) {
    const own = textAt(settings, 'output-file')?.replace(/\.html$/, '');
    return asFile(own ? `${folderOf(path)}/${own}` : (stemBelow('.', path) ?? ''));
  },
};
