import type { Language } from '../../document/code-block.ts';
import type { Edit } from '../../document/finding.ts';
import type { Example, RuleInfo } from '../../document/rule.ts';
import type { SyntaxFault } from './parsers/parser.ts';

/** Code that does not parse, and the line where the parser gave up. */
export interface BrokenCode {
  language: Language;
  code: string;
  /** See `bareCode`. */
  bare: string;
  fault: SyntaxFault;
  lineStart: number;
  lineEnd: number;
}

/** A slip with one certain cure. The cure is kept only if the parser then reads further. */
export interface SyntaxRule extends RuleInfo {
  message: string;
  /** The slip was right in Python 2, which a post may be showing on purpose. */
  wasOnceRight?: boolean;
  mend(broken: BrokenCode): Edit[];
}

/** An example whose post is one fenced block. */
export function inFence(
  label: string,
  code: string,
  result: { fixed?: string; queried?: string } = {},
): Example {
  const fence = (text: string): string => `\`\`\`${label}\n${text}\n\`\`\``;
  return {
    post: fence(code),
    ...result,
    ...(result.fixed === undefined ? {} : { fixed: fence(result.fixed) }),
  };
}
