import { rangeOfMatch, type PasteRule } from '../pasted/rule.ts';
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

export const htmlEntity: SyntaxRule & PasteRule = {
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
    inFence('java', 'List&lt;String&gt; names;', { fixed: 'List<String> names;' }),
    inFence('bash', 'make &amp;&amp; echo &#39;done&#39;', { fixed: "make && echo 'done'" }),
    inFence('html', '&lt;p&gt;Hello&lt;/p&gt;', { queried: '&lt;p&gt;Hello&lt;/p&gt;' }),
    inFence('bash', "sed 's/&lt;/</g' page.html"),
    inFence('html', '<p>1 &lt; 2</p>'),
  ],
  find({ line: { text, bare }, tongue: { kind }, code }) {
    const plain = (escaped: string): string =>
      escaped.replace(ENTITY, (_, name: string) => ENTITIES[name] ?? '');
    if (kind === 'markup') {
      const tags = code.includes('<') ? null : /&lt;[/!?]?\w.*&gt;/.exec(text);
      return tags ? [{ ...rangeOfMatch(tags), choices: [plain(tags[0])], asks: true }] : [];
    }
    // Code that holds a page of its own, as PHP does, may need them.
    if (kind === 'settings' || /<\/\w/.test(code)) return [];
    return [...text.matchAll(ENTITY)]
      .filter(({ index }) => bare[index] === '&')
      .map((entity) => ({ ...rangeOfMatch(entity), choices: [plain(entity[0])] }));
  },
  mend: ({ bare, lineStart, lineEnd }) =>
    [...bare.slice(lineStart, lineEnd).matchAll(ENTITY)].map((match) => ({
      start: lineStart + match.index,
      end: lineStart + match.index + match[0].length,
      replacement: ENTITIES[match[1] ?? ''] ?? match[0],
    })),
};
