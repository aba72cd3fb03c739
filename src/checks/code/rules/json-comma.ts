import { inFence, type SyntaxRule } from '../rule.ts';

export const jsonComma: SyntaxRule = {
  id: 'code/json-comma',
  summary: 'JSON has a comma between two entries, and none after the last.',
  message: 'JSON needs a comma between two entries, and allows none after the last.',
  examples: [
    inFence('json', '{ "a": 1 "b": 2 }', { fixed: '{ "a": 1, "b": 2 }' }),
    inFence('json', '{\n  "a": [1, 2],\n}', { fixed: '{\n  "a": [1, 2]\n}' }),
    inFence('json', '{\n  "a": 1,\n  // and so on\n}'),
    inFence('jsonc', '{ "a": 1, }'),
  ],
  mend({ language, bare, fault }) {
    if (language !== 'json') return [];
    const end = bare.slice(0, fault.offset).trimEnd().length;
    const rest = bare.slice(fault.offset);
    if (bare[end - 1] === ',' && /^[}\]]/.test(rest)) return [{ start: end - 1, end, replacement: '' }];
    const isEntry =
      /^"~*" *:/.test(rest) || (/^["{[]/.test(rest) && bare.slice(end, fault.offset).includes('\n'));
    return fault.message === 'Comma expected' && isEntry ? [{ start: end, end, replacement: ',' }] : [];
  },
};
