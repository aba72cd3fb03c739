import type { Flag, Range } from '../../document/finding.ts';
import type { Convention, Conventions, HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import { toSourceEdit, toSourceRange, touchesStandIn } from '../../document/prose/to-source.ts';
import type { Example, RuleInfo } from '../../document/rule.ts';
import type { Lexicon } from '../prose/english/lexicon.ts';

/** A post as these rules see it. */
export interface Prose {
  post: Post;
  /** The author's own words: no quotations, and no comments in code. */
  passages: Passage[];
  style: HouseStyle;
  lexicon: Lexicon;
}

export type Found = Omit<Flag, 'category' | 'rule'>;

/** A rule that is on unless it is turned off. */
export interface DefaultRule extends RuleInfo {
  check(prose: Prose): Found[];
}

/** A rule that does nothing until the house style makes a choice. */
export interface ConventionRule<Name extends Convention = Convention> extends RuleInfo {
  convention: Name;
  examples: (Example & { choice: NonNullable<Conventions[Name]> })[];
  check(prose: Prose, choice: NonNullable<Conventions[Name]>): Found[];
}

export interface Change extends Range {
  to: string;
  message: string;
  /** A query, not a fix. */
  unsure?: boolean;
}

export function spanOf(match: RegExpExecArray): Range {
  return { start: match.index, end: match.index + match[0].length };
}

/** A change to a passage's words, in the post. Taste is not worth a change that would cut through markup. */
export function propose(post: Post, passage: Passage, { to, message, unsure, ...range }: Change): Found[] {
  if (touchesStandIn(passage, range) || passage.text.slice(range.start, range.end) === to) return [];
  const edit = toSourceEdit(post.text, passage, { ...range, replacement: to });
  if (!edit) return [];
  return [
    unsure ? { ...edit, message, replacement: null, alternatives: [edit.replacement] } : { ...edit, message },
  ];
}

export function query(passage: Passage, range: Range, message: string): Found {
  return { ...toSourceRange(passage, range), message, replacement: null };
}

/** What `change` makes of each match of a pattern in the prose. */
export function eachMatch(
  { post, passages }: Prose,
  pattern: RegExp,
  change: (match: RegExpExecArray, passage: Passage) => Omit<Change, keyof Range> | null,
): Found[] {
  return passages.flatMap((passage) =>
    [...passage.text.matchAll(pattern)].flatMap((match) => {
      const wanted = change(match, passage);
      return wanted ? propose(post, passage, { ...spanOf(match), ...wanted }) : [];
    }),
  );
}
