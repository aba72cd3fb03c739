import spec from 'commonmark-spec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FLAVOURS } from '../../src/document/flavour.ts';
import { withLineEnd } from '../../src/document/lines.ts';
import { lineStarts } from '../../src/document/lines.ts';
import { parsePost } from '../../src/document/parse.ts';
import { rangeOf } from '../../src/document/post.ts';
import { readMarkdown } from '../../src/document/syntax/markdown.ts';
import { readSections } from '../../src/document/syntax/sections.ts';
import { walk } from '../../src/document/syntax/walk.ts';

function nodesOf(text, flavour, type) {
  const found = [];
  walk(parsePost(text, flavour).tree, (node) => {
    if (node.type === type)
      found.push({ ...node, source: text.slice(rangeOf(node).start, rangeOf(node).end) });
  });
  return found;
}

const sources = (...given) => nodesOf(...given).map(({ source }) => source);
const templatesOf = (text, flavour) =>
  parsePost(text, flavour).templates.map(({ start, end, kind }) => [kind, text.slice(start, end)]);

test.each(['\n', '\r\n', '\r'])('an admonition holds prose, code and tabs, with line ends %j', (lineEnd) => {
  const text = withLineEnd(
    '!!! tip "Be quick"\n\n    Warm it.\n\n    === "Python"\n        ```py\n        x = 1\n        ```\n\nAfter.\n',
    lineEnd,
  );
  const [box, tab] = nodesOf(text, 'mkdocs', 'admonition');
  expect([box.kind, text.slice(box.title.start, box.title.end), tab.kind]).toEqual([
    'tip',
    'Be quick',
    'tab',
  ]);
  expect(box.children.map(({ type }) => type)).toEqual(['paragraph', 'admonition']);
  expect(tab.children).toMatchObject([{ type: 'code', lang: 'py', value: 'x = 1' }]);
  expect(sources(text, 'mkdocs', 'paragraph')).toEqual(['Warm it.', 'After.']);
});

test.each([
  ['jekyll', '{% highlight ruby linenos %}\nputs "{{ a }}"\n{% endhighlight %}'],
  ['hugo', '{{< highlight ruby "linenos=table" >}}\nputs "{{ a }}"\n{{< /highlight >}}'],
])('a highlight tag in %s is a code block', (flavour, source) => {
  expect(nodesOf(`Run:\n${source}\n`, flavour, 'code')).toMatchObject([
    { lang: 'ruby', value: 'puts "{{ a }}"', source },
  ]);
});

test('a link whose address holds Liquid is still a link', () => {
  const text = 'Read [it]({{ site.baseurl }}/a/){:.big} now.';
  expect(sources(text, 'jekyll', 'link')).toEqual(['[it]({{ site.baseurl }}/a/)']);
  expect(templatesOf(text, 'jekyll')).toEqual([
    ['value', '{{ site.baseurl }}'],
    ['silent', '{:.big}'],
  ]);
});

test("Quarto's divs, chunks and citations are templates, and a package's name in braces is not", () => {
  expect(templatesOf('::: {.callout-tip}\nWith {dplyr}, `r n` rows [@ada].\n:::\n', 'quarto')).toEqual([
    ['silent', '::: {.callout-tip}'],
    ['value', '`r n`'],
    ['value', '[@ada]'],
    ['silent', ':::'],
  ]);
});

test('code and math keep their braces and pipes', () => {
  const text = '    {{ a }}\n    b\n\n`{{ c }} | d` $\\sum_{i=1}$\n';
  expect(['code', 'inlineCode', 'inlineMath'].map((type) => nodesOf(text, 'mkdocs', type)[0].value)).toEqual([
    '{{ a }}\nb',
    '{{ c }} | d',
    '\\sum_{i=1}',
  ]);
  expect(templatesOf(text, 'mkdocs')).toEqual([]);
});

test.each([
  'It costs $7 and then $28.',
  'From $5-$10, or US$3 and AU$4.',
  'Set $HOME/$USER and ${A} or ${B}.',
  'Compare df$age with df$size.',
  'It was 5$ and is now 7$.',
  'As shown \\[1\\] and \\(see above\\).',
])('%j holds no math', (text) => expect(sources(text, 'gfm', 'inlineMath')).toEqual([]));

test.each(['$k > 2$', '$2^k$', '$n$', '$$a$$', '\\(x_i\\)', '\\\\(|E|\\\\)', '$ \\alpha $', '$`a*b`$'])(
  '%j is math',
  (math) => {
    expect(sources(`For $5, take ${math} here.`, 'gfm', 'inlineMath')).toEqual([math]);
  },
);

test('an unclosed formula does not swallow the post', () => {
  expect(sources('$$\na = b\n\n## Next\n\nText.\n', 'gfm', 'heading')).toEqual(['## Next']);
});

test.each([
  ['yaml', '---\ntitle: A\n---', 'title: A'],
  ['yaml', '---\ntitle: A\n...', 'title: A'],
  ['toml', '+++\ntitle = "A"\n+++', 'title = "A"'],
  ['json', '{\n  "title": "A"\n}', '{\n  "title": "A"\n}'],
])('front matter in %s is the first node', (type, source, value) => {
  expect(nodesOf(`${source}\nText.\n`, 'hugo', type)).toMatchObject([{ source, value }]);
  expect(sources(`${source}\nText.\n`, 'hugo', 'paragraph')).toEqual(['Text.']);
});

test('a component may span many sections of an MDX post', () => {
  const text = `<Tabs a="b">\n\n${'## Part\n\nText.\n\n'.repeat(9)}</Tabs>\n`;
  expect(sources(`## Top\n\n${text}`, 'mdx', 'mdxJsxFlowElement')).toEqual([text.trim()]);
});

test('an expression may span sections of an MDX post', () => {
  const text = '<Code rows={[{ a: 1 }, { b: 2 }]} text={`{a} {b} {c} {d}\n\n# Not a heading\n`} />\n';
  expect(sources(text, 'mdx', 'mdxJsxFlowElement')).toEqual([text.trim()]);
});

test('MDX that does not compile is read as Markdown, and its error is placed', () => {
  const text = "import A from '../checks/render/a';\n\n## One\n\n[a]\n\n<Note>\n\nRead this.\n\n[a]: /a\n";
  const { mdxError } = parsePost(text, 'mdx');
  expect(text.slice(mdxError.start, mdxError.end)).toBe('<Note>');
  expect(sources(text, 'mdx', 'paragraph')).toEqual(['[a]', 'Read this.']);
});

test.each(FLAVOURS)('a second byte-order mark shifts no offset in %s', (flavour) => {
  expect(sources('\uFEFFOne *two*', flavour, 'emphasis')).toEqual(['*two*']);
});

test('a post read in sections has the tree that it has when read whole', () => {
  const pieces = [
    ...spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t')),
    ...Array(60).fill('- a\n  - b\n'.repeat(160)),
  ];
  const posts = fc.array(
    fc.tuple(fc.constantFrom(...pieces), fc.constantFrom('\n', '\n# Cut\n', '\n# Cut\n\n')),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(posts, (parts) => {
      const text = parts.flat().join('');
      expect(readSections(text, 'plain', lineStarts(text)).children).toEqual(
        readMarkdown(text, 'plain').children,
      );
    }),
    { seed: 5, numRuns: 40 },
  );
});
