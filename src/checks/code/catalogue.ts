import { RUN_RULES } from '../../document/code/run-rules.ts';
import type { RuleInfo } from '../../document/rule.ts';
import { brokenContinuation } from './rules/broken-continuation.ts';
import { removedApi } from './rules/removed-api.ts';
import { syntaxError } from './rules/syntax-error.ts';
import { SYNTAX_RULES } from './syntax/check-syntax.ts';

/** The rules that need no consent, as they run nothing. */
export const STATIC_RULES: RuleInfo[] = [syntaxError, ...SYNTAX_RULES, brokenContinuation, removedApi];

export const CODE_RULES: RuleInfo[] = [...STATIC_RULES, ...Object.values(RUN_RULES)];
