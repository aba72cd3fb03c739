import type { RuleInfo } from '../../document/rule.ts';

export const PROSE_RULES: RuleInfo[] = [
  {
    id: 'spelling/misspelling',
    summary: 'A word that is in no dictionary and is close to one that is.',
    examples: [{ post: 'We recieve one batch.', fixed: 'We receive one batch.' }],
  },
];
