import type { RuleInfo } from '../../document/rule.ts';

export const RENDER_RULES: RuleInfo[] = [
  {
    id: 'render/heading-needs-space',
    summary: 'A heading with no space after its hashes shows as plain text.',
    examples: [{ post: '##Results', fixed: '## Results' }],
  },
];
