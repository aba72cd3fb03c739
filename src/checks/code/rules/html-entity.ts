import { rangeOfMatch, type PasteRule } from '../pasted/rule.ts';
import { inFence, type SyntaxRule } from '../rule.ts';

const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  ldquo: '"',
  rdquo: '"',
  lsquo: "'",
  rsquo: "'",
  ndash: '-',
  mdash: '-',
};
/** The numbers of what a blogging tool makes of a space, quotes and hyphens. */
const TYPESET: Record<number, string> = {
  160: ' ',
  8211: '-',
  8212: '-',
  8216: "'",
  8217: "'",
  8220: '"',
  8221: '"',
};
export const ENTITY = new RegExp(
  String.raw`&(?:amp;)?(${Object.keys(ENTITIES).join('|')}|#\d{2,4}|#x[\da-fA-F]{2,4});`,
  'g',
);

/** What was typed before it was escaped. Any other entity stays. */
function plain(escaped: string): string {
  return escaped.replace(ENTITY, (entity, name: string) => {
    const number = Number(name.replace('#', '0'));
    return (
      ENTITIES[name] ??
      TYPESET[number] ??
      (number > 31 && number < 127 ? String.fromCharCode(number) : entity)
    );
  });
}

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
    inFence('bash', 'echo &#8220;a&#8221; &#x3e; b', { fixed: 'echo "a" > b' }),
    inFence('bash', 'ls &#8211;l', { queried: '&#8211;' }),
    inFence('bash', 'curl "https://example.org/?a=1&amp;b=2"', { queried: '&amp;' }),
    inFence('bash', "sed 's/&lt;/</g' page.html"),
    inFence('html', '<p>1 &lt; 2</p>'),
  ],
  find({ line: { text, bare }, tongue: { kind }, code }) {
    if (kind === 'markup') {
      const tags = code.includes('<') ? null : /&lt;[/!?]?\w.*&gt;/.exec(text);
      return tags ? [{ ...rangeOfMatch(tags), choices: [plain(tags[0])], asks: true }] : [];
    }
    // Code that holds a page of its own, as PHP does, may need them.
    if (kind === 'settings' || /<\/\w/.test(code)) return [];
    return [...text.matchAll(ENTITY)]
      .filter(({ 0: entity }) => plain(entity) !== entity)
      .flatMap((entity) => {
        const damage = { ...rangeOfMatch(entity), choices: [plain(entity[0])] };
        if (bare[entity.index] === '&')
          return damage.choices[0] === '-' ? { ...damage, choices: ['-', '--'] } : damage;
        // In a string an entity may be meant, but hardly between the parameters of an address that is called.
        const isInQuery =
          kind === 'commands' && /\bhttps?:\/\/\S+\?\S+&amp;$/.test(text.slice(0, damage.end));
        return isInQuery ? { ...damage, asks: true } : [];
      });
  },
  mend: ({ bare, lineStart, lineEnd }) =>
    [...bare.slice(lineStart, lineEnd).matchAll(ENTITY)].map((match) => ({
      start: lineStart + match.index,
      end: lineStart + match.index + match[0].length,
      replacement: plain(match[0]),
    })),
};
