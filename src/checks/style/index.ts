import type { Flag } from '../../document/finding.ts';
import type { Conventions, HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import type { Lexicon } from '../prose/english/lexicon.ts';
import { CONVENTION_RULES, DEFAULT_RULES } from './catalogue.ts';
import type { Found, Prose } from './rule.ts';

export function proseOf(post: Post, passages: Passage[], style: HouseStyle, lexicon: Lexicon): Prose {
  return {
    post,
    style,
    lexicon,
    passages: passages.filter(({ kind, quoted }) => kind !== 'comment' && !quoted),
  };
}

function flagged(rule: string, found: Found[]): Flag[] {
  return found.map((each) => ({ ...each, category: 'style', rule }));
}

export function checkConventions(prose: Prose, conventions: Conventions): Flag[] {
  return CONVENTION_RULES.flatMap((rule) => {
    const choice = conventions[rule.convention];
    return choice ? flagged(rule.id, rule.check(prose, choice)) : [];
  });
}

/** The conventions that the house style has chosen, and the queries that every post gets. */
export function checkStyle(prose: Prose): Flag[] {
  return [
    ...checkConventions(prose, prose.style.conventions ?? {}),
    ...DEFAULT_RULES.flatMap((rule) => flagged(rule.id, rule.check(prose))),
  ];
}
