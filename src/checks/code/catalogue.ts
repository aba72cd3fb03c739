import type { RuleInfo } from '../../document/rule.ts';

export const CODE_RULES: RuleInfo[] = [
  {
    id: 'code/syntax-error',
    summary: 'Code that does not parse.',
    examples: [{ post: '```python\nx = = 1\n```', queried: 'x = = 1' }],
  },
];
