import { inFence, type SyntaxRule } from '../rule.ts';

export const missingColon: SyntaxRule = {
  id: 'code/missing-colon',
  summary: 'A Python line that opens an indented block must end with a colon.',
  message: 'Python needs a colon at the end of this line.',
  examples: [
    inFence('python', 'def area(r)\n    return r * r', { fixed: 'def area(r):\n    return r * r' }),
    inFence('python', 'if ok:\n    go()\nelse  # give up\n    stop()', {
      fixed: 'if ok:\n    go()\nelse:  # give up\n    stop()',
    }),
    inFence('python', 'def area(radius, precision=2)'),
    inFence('python', 'def area(r)\n  r * r\nend'),
  ],
  mend({ language, bare, fault, lineStart, lineEnd }) {
    if (language !== 'python' || !fault.message.startsWith('Expected `:`') || /^ *end$/m.test(bare))
      return [];
    const end = lineStart + bare.slice(lineStart, lineEnd).trimEnd().length;
    const hasBody = /^[ \t]/.test(
      bare
        .slice(lineEnd)
        .split('\n')
        .find((line) => line.trim() !== '') ?? '',
    );
    if (!hasBody) return [];
    if (bare[end - 1] === ';' && fault.offset === end - 1) return [{ start: end - 1, end, replacement: ':' }];
    return fault.offset >= end ? [{ start: end, end, replacement: ':' }] : [];
  },
};
