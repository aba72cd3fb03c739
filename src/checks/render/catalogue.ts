import type { RuleInfo } from '../../document/rule.ts';
import type { RenderRule } from './rule.ts';
import { accidentalEmphasis } from './rules/accidental-emphasis.ts';
import { accidentalHeading } from './rules/accidental-heading.ts';
import { accidentalList } from './rules/accidental-list.ts';
import { accidentalStrikethrough } from './rules/accidental-strikethrough.ts';
import { accidentalTable } from './rules/accidental-table.ts';
import { admonitionNeedsIndent } from './rules/admonition-needs-indent.ts';
import { admonitionTitle } from './rules/admonition-title.ts';
import { alertShowsAsText } from './rules/alert-shows-as-text.ts';
import { blockNeedsBlankLine } from './rules/block-needs-blank-line.ts';
import { brokenAnchor } from './rules/broken-anchor.ts';
import { chunkLabelRepeated } from './rules/chunk-label-repeated.ts';
import { crossReference } from './rules/cross-reference.ts';
import { divUnclosed } from './rules/div-unclosed.ts';
import { duplicateDefinition } from './rules/duplicate-definition.ts';
import { emphasisShowsMarks } from './rules/emphasis-shows-marks.ts';
import { fenceMistyped } from './rules/fence-mistyped.ts';
import { fenceUnclosed } from './rules/fence-unclosed.ts';
import { flagLosesDashes } from './rules/flag-loses-dashes.ts';
import { footnote } from './rules/footnote.ts';
import { frontMatter } from './rules/front-matter.ts';
import { headingLevelSkipped } from './rules/heading-level-skipped.ts';
import { headingLosesHash } from './rules/heading-loses-hash.ts';
import { headingNeedsSpace } from './rules/heading-needs-space.ts';
import { htmlDropped } from './rules/html-dropped.ts';
import { htmlDuplicateId } from './rules/html-duplicate-id.ts';
import { htmlReadAsCode } from './rules/html-read-as-code.ts';
import { htmlUnclosed } from './rules/html-unclosed.ts';
import { imageNeedsAlt } from './rules/image-needs-alt.ts';
import { impossibleDate } from './rules/impossible-date.ts';
import { linesJoined } from './rules/lines-joined.ts';
import { linkAddress } from './rules/link-address.ts';
import { linkSyntax } from './rules/link-syntax.ts';
import { liquidInCode } from './rules/liquid-in-code.ts';
import { liquidUnclosed } from './rules/liquid-unclosed.ts';
import { listMarker } from './rules/list-marker.ts';
import { listNeedsBlankLine } from './rules/list-needs-blank-line.ts';
import { listNesting } from './rules/list-nesting.ts';
import { listNumberingRestarts } from './rules/list-numbering-restarts.ts';
import { listReadAsCode } from './rules/list-read-as-code.ts';
import { markdownInHtml } from './rules/markdown-in-html.ts';
import { mathInvalid } from './rules/math-invalid.ts';
import { mathReadAsMarkdown } from './rules/math-read-as-markdown.ts';
import { mathSpacing } from './rules/math-spacing.ts';
import { mathUnclosed } from './rules/math-unclosed.ts';
import { mdxError } from './rules/mdx-error.ts';
import { missingFile } from './rules/missing-file.ts';
import { previewServer } from './rules/preview-server.ts';
import { secondTitle } from './rules/second-title.ts';
import { shortcodeInCode } from './rules/shortcode-in-code.ts';
import { shortcodeUnclosed } from './rules/shortcode-unclosed.ts';
import { strayBacktick } from './rules/stray-backtick.ts';
import { strayByte } from './rules/stray-byte.ts';
import { syntaxNotRead } from './rules/syntax-not-read.ts';
import { tableNeedsBlankLine } from './rules/table-needs-blank-line.ts';
import { tablePipe } from './rules/table-pipe.ts';
import { tableRowUneven } from './rules/table-row-uneven.ts';
import { tableRule } from './rules/table-rule.ts';
import { textReadAsTag } from './rules/text-read-as-tag.ts';
import { undefinedReference } from './rules/undefined-reference.ts';

export const OFFLINE_RULES: RenderRule[] = [
  headingNeedsSpace,
  accidentalHeading,
  headingLosesHash,
  headingLevelSkipped,
  secondTitle,
  blockNeedsBlankLine,
  listNeedsBlankLine,
  listMarker,
  listNesting,
  listNumberingRestarts,
  listReadAsCode,
  accidentalList,
  linesJoined,
  emphasisShowsMarks,
  accidentalEmphasis,
  accidentalStrikethrough,
  flagLosesDashes,
  fenceUnclosed,
  fenceMistyped,
  strayBacktick,
  strayByte,
  tableRule,
  tableRowUneven,
  tablePipe,
  tableNeedsBlankLine,
  accidentalTable,
  mathUnclosed,
  mathSpacing,
  mathReadAsMarkdown,
  mathInvalid,
  htmlUnclosed,
  htmlDropped,
  htmlReadAsCode,
  textReadAsTag,
  htmlDuplicateId,
  markdownInHtml,
  imageNeedsAlt,
  frontMatter,
  impossibleDate,
  liquidInCode,
  liquidUnclosed,
  shortcodeUnclosed,
  shortcodeInCode,
  divUnclosed,
  chunkLabelRepeated,
  admonitionNeedsIndent,
  admonitionTitle,
  alertShowsAsText,
  syntaxNotRead,
  mdxError,
  linkSyntax,
  linkAddress,
  undefinedReference,
  duplicateDefinition,
  footnote,
  brokenAnchor,
  crossReference,
  missingFile,
  previewServer,
];

export const RENDER_RULES: RuleInfo[] = [
  ...OFFLINE_RULES,
  {
    id: 'link/dead',
    summary: 'A web link answers 404 or 410. Web links are checked only on request.',
    examples: [],
  },
];
