import { inFence, type SyntaxRule } from '../rule.ts';

const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  '#39': "'",
  '#039': "'",
  '#x27': "'",
  '#34': '"',
};
export const ENTITY = new RegExp(`&(?:amp;)?(${Object.keys(ENTITIES).join('|')});`, 'g');

export const htmlEntity: SyntaxRule = {
  id: 'code/html-entity',
  summary: 'HTML entities that were pasted into a code block show as they are, and break the code.',
  message:
    'In a code block an HTML entity is shown as it is, which breaks the code. Write the character itself.',
  examples: [
    inFence('python', 'if a &gt; 3:\n    print(&quot;big&quot;)', { fixed: 'if a > 3:\n    print("big")' }),
    inFence('js', 'const both = (a, b) =&gt; a &amp;&amp; b;', { fixed: 'const both = (a, b) => a && b;' }),
    inFence('r', 'x &lt;- 1', { fixed: 'x <- 1' }),
    inFence('python', 'text.replace("<", "&lt;")'),
    inFence('jsx', 'const arrow = <b>&gt;</b>;'),
  ],
  mend: ({ bare, lineStart, lineEnd }) =>
    [...bare.slice(lineStart, lineEnd).matchAll(ENTITY)].map((match) => ({
      start: lineStart + match.index,
      end: lineStart + match.index + match[0].length,
      replacement: ENTITIES[match[1] ?? ''] ?? match[0],
    })),
};
