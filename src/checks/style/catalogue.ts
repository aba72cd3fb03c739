import type { RuleInfo } from '../../document/rule.ts';
import type { ConventionRule, DefaultRule } from './rule.ts';
import { abbreviations } from './rules/abbreviations.ts';
import { contractions } from './rules/contractions.ts';
import { dashes } from './rules/dashes.ts';
import { headingCase } from './rules/heading-case.ts';
import { leftover } from './rules/leftover.ts';
import { quotes } from './rules/quotes.ts';
import { sentenceSpacing } from './rules/sentence-spacing.ts';
import { serialComma } from './rules/serial-comma.ts';
import { twoSpellings } from './rules/two-spellings.ts';
import { unitSpacing } from './rules/unit-spacing.ts';

export const DEFAULT_RULES: DefaultRule[] = [twoSpellings, leftover];
export const CONVENTION_RULES: ConventionRule[] = [
  headingCase,
  serialComma,
  contractions,
  sentenceSpacing,
  unitSpacing,
  quotes,
  dashes,
  abbreviations,
];
export const STYLE_RULES: RuleInfo[] = [...DEFAULT_RULES, ...CONVENTION_RULES];
