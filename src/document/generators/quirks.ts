/** What a generator does that plain CommonMark does not. Rules ask for these, and never for a generator's name. */
export type Quirk =
  // Headings and titles
  | 'hashNeedsNoSpace'
  | 'dropsLastHash'
  /** A first heading takes the place of the front matter's title. */
  | 'headingIsTitle'
  | 'sectionsAtLevelOne'
  // With no blank line above it, such a block becomes part of the paragraph. Quotations go with headings.
  | 'headingRunsOn'
  | 'listRunsOn'
  | 'tableRunsOn'
  // Lists
  | 'nestsByFour'
  | 'nestsByAnyIndent'
  /** An item's later paragraph, or a fence, goes on to the next blank line. */
  | 'itemsRunOn'
  | 'anyNumberStartsList'
  | 'onlyDottedNumbers'
  | 'restartsNumbers'
  // Tables
  | 'keepsPipeInCode'
  | 'keepsPipeInMath'
  /** A paragraph whose every line holds a pipe is a table, with or without a header. */
  | 'anyPipeMakesTable'
  /** A table ends at a line with no pipe, and its row of dashes may have cells to spare. */
  | 'looseTables'
  // Within a line
  | 'spacesInBold'
  | 'spaceEndsEmphasis'
  | 'letterFollowsEmphasis'
  | 'strikesSingleTilde'
  | 'smartDashes'
  | 'breaksLines'
  // Code
  | 'fenceClosesAtAnyIndent'
  | 'unclosedFenceIsText'
  | 'noIndentedCode'
  | 'tildesHoldHtml'
  /** Fences such as `{r}` run when the site is built, and may have labels. */
  | 'chunks'
  // HTML
  /** A block of HTML goes on over blank lines, so its indented lines are not code. */
  | 'htmlSpansBlankLines'
  | 'noMarkdownInHtml'
  | 'markdownInAllHtml'
  | 'closesEmptyTags'
  | 'dropsRawHtml'
  /** A tag with a capital may be a component that the site defines. */
  | 'components'
  | 'jsx'
  | 'htmlCommentsInJsx'
  // Math. An exposed formula is read as Markdown before it is typeset.
  | 'mathNeedsBlankLines'
  | 'blankLineEndsMath'
  /** A line of a formula that could start a list, or underline a heading, does. */
  | 'blocksCutMath'
  | 'tightDollars'
  | 'inlineDoubleDollars'
  | 'exposesSingleDollars'
  | 'exposesDoubleDollars'
  | 'exposesParentheses'
  | 'exposesBrackets'
  | 'exposesEnvironments'
  // Blocks of its own: `!!! note`, `::: note`, "```{note}" and `> [!NOTE]` alone on its line.
  | 'admonitions'
  | 'colonBlocks'
  | 'directives'
  | 'bareAlerts'
  | 'nestedAlerts'
  // Syntax that it is known to show as it is written
  | 'noAdmonitions'
  | 'noCollapsibles'
  | 'noTabs'
  | 'noColonBlocks'
  | 'noAlerts'
  | 'noFootnotes'
  | 'noAttributes'
  | 'noTaskLists'
  | 'noStrikethrough'
  // Templates
  | 'liquid'
  /** A template may use any name, as the site's data is not kept under `site` and `page`. */
  | 'globalData'
  | 'shortcodes'
  | 'shortcodesInCode'
  // Front matter
  | 'frontMatterFirst'
  | 'spaceBeforeFrontMatter'
  | 'repeatedKeys'
  | 'codeInFrontMatter'
  // Links
  | 'spacesInAddresses'
  | 'definitionsFollowText'
  | 'definitionsElsewhere'
  | 'showsUnusedFootnotes'
  | 'crossReferences'
  | 'labelsElsewhere'
  /** How it makes a heading's id is not known. */
  | 'anyIds'
  | 'anyCaseIds'
  | 'idsFromSource'
  | 'lowerCaseAddresses'
  /** A plain link to another post's source file is left as it is, and that file is not served. */
  | 'keepsSourceLinks'
  /** It shows files where they are, so a post has no folder of its own name. */
  | 'showsSourceFiles'
  /** Each page has a source file, and its address follows from that and the config. */
  | 'knownAddresses';

export const PYTHON_MARKDOWN: Quirk[] = [
  'hashNeedsNoSpace',
  'dropsLastHash',
  'listRunsOn',
  'tableRunsOn',
  'nestsByFour',
  'itemsRunOn',
  'onlyDottedNumbers',
  'restartsNumbers',
  'keepsPipeInCode',
  'spacesInBold',
  'fenceClosesAtAnyIndent',
  'unclosedFenceIsText',
  'htmlSpansBlankLines',
  'noMarkdownInHtml',
  'admonitions',
  'spacesInAddresses',
  'definitionsFollowText',
  'showsUnusedFootnotes',
];

export const EXPOSES_BACKSLASHED: Quirk[] = ['exposesParentheses', 'exposesBrackets', 'exposesEnvironments'];
export const EXPOSES_MATH: Quirk[] = ['exposesSingleDollars', 'exposesDoubleDollars', ...EXPOSES_BACKSLASHED];

/** Quirks that a site's config turns on or off. `undefined` leaves one as it is. */
export type Switches = Partial<Record<Quirk, boolean | undefined>>;

export function switched(quirks: readonly Quirk[], on: boolean): Switches {
  return Object.fromEntries(quirks.map((quirk) => [quirk, on]));
}
