import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/document/edits.ts';
import type { Flavour } from '../../src/document/flavour.ts';
import { ignoredRanges } from '../../src/document/ignored.ts';
import { parsePost } from '../../src/document/parse.ts';
import { extractProse } from '../../src/document/prose/extract.ts';
import { toSourceEdit, touchesStandIn } from '../../src/document/prose/to-source.ts';

const passagesOf = (text: string, flavour: Flavour = 'gfm') => extractProse(parsePost(text, flavour));
const seen = (text: string, flavour?: Flavour) =>
  passagesOf(text, flavour).map((passage) => passage.text.replaceAll('widget', '§'));

describe.each(['\n', '\r\n', '\r'])('with the line end %j', (end) => {
  test.each<[string, string, string[], Flavour?]>([
    [
      'headings, items and cells',
      '# One\n\n- two\n  three\n\n| four |\n| - |\n| five |',
      ['One', 'two three', 'four', 'five'],
    ],
    ['a sentence through its markup', '> A **b**c [d](e "f")\n> g&amp;h \\* i', ['A bc d g&h * i']],
    ['code, math and addresses as one word', 'Use `x`, $y$ and https://a.org/b.', ['Use §, § and §.']],
    ['no other language', 'Say <i lang="fr">non *non*</i> or <b lang="en-GB">one</b>.', ['Say § or one.']],
    ['no block in another language', '<div lang="de">\n\nNein.\n\n</div>\n\nOne.', ['One.']],
    [
      'no language that Pandoc marks',
      'Say [non]{lang=fr}.\n\n::: {lang=de}\nNein.\n:::\n\nOne.',
      ['Say §.', 'One.'],
      'quarto',
    ],
    [
      'no language that Kramdown marks',
      'Say *non*{: lang="fr"}.\n\nNein.\n{: lang="de"}\n\nOne.',
      ['Say §.', 'One.'],
      'jekyll',
    ],
    ['no language that JSX marks', 'Say <i lang="fr">non</i>.', ['Say §.'], 'mdx'],
    [
      'no printed table',
      '<table class="dataframe">\n<tr><td>no</td></tr>\n\n<tr><td>no</td></tr></table>\n\n| | no |\n|-|-|\n| 0 | no |\n\nOne.',
      ['One.'],
    ],
    ['an empty element as one word', 'See <cite key="a"></cite>, <a id="b"></a> too.', ['See §, too.']],
    [
      'no code in a comment',
      '```r\n# no(x) # no more\n# Call fit(x) on the df$a column.\n```',
      ['Call § on the § column.'],
    ],
    [
      'indented HTML where it is not code',
      '<div>\n  <div>\n\n    <p>One</p>\n\n  </div>\n</div>',
      ['One'],
      'jekyll',
    ],
    ['nothing in a <pre> with a blank line', '<div><pre>no\n\nno no\n</pre></div>\n\nOne.', ['One.'], 'hugo'],
    ['no listing between single backticks', '`no\n# no\n\nno`\n\nOne.', ['One.']],
    [
      'the body of a directive',
      '(no)=\n```{note} One\n:class: no\nTwo {ref}`no`.\n```\n\n```{math}\nno\n```',
      ['One', 'Two §.'],
      'myst',
    ],
    ["Pelican's shown fields", 'Title: One\nSlug: no\n\nTwo.', ['One', 'Two.'], 'pelican'],
    ['alt text', 'See ![a chart](c.png) here.', ['See § here.', 'a chart']],
    ['footnotes', 'One[^a] two.\n\n[^a]: Three.', ['One two.', 'Three.']],
    [
      'text and captions in HTML',
      '<figure class="no"><img alt="One"><figcaption>Two <b>three</b> <code>no</code></figcaption></figure>',
      ['One', 'Two three §'],
    ],
    ['no script, style or comment', '<script>no()</script>\n\n<!-- no -->\n\nOne <kbd>no</kbd>.', ['One §.']],
    [
      'shown fields of YAML',
      '---\ntitle: "One \\"a\\""\nslug: no\ndescription: >-\n  Two\n  three\n---',
      ['One a', 'Two three'],
    ],
    ['shown fields of TOML', '+++\ntitle = "One"\npath = "no"\n+++', ['One']],
    ['shown fields of JSON', '{\n  "title": "One",\n  "slug": "no"\n}\n\nTwo', ['One', 'Two'], 'hugo'],
    ['an admonition', '!!! tip "One"\n\n    Two.', ['One', 'Two.'], 'mkdocs'],
    [
      'no template syntax',
      'One {{ site.no }} two.\n{: .no}\n\n{% include no.html %}',
      ['One § two.'],
      'jekyll',
    ],
    [
      'the words within JSX',
      'import A from "no";\n\n<A kind="no">\n  One {no} two.\n</A>',
      ['One § two.'],
      'mdx',
    ],
    [
      'no JSX in a plain file',
      'import A from "no";\n\n## One {/*no*/}\n\n<A b={() => no}>two</A>',
      ['One', '§two'],
    ],
    ['no Franklin definitions', '@def title = "no"\n@def tags = ["no"]\n\nOne \\cite{no}.', ['One §.']],
    [
      'comments but not strings',
      '```js\nf("// no"); // One two\n/* Three\n * four */\n```',
      ['One two', 'Three four'],
    ],
    [
      'no commented-out code or output',
      '```r\n# x <- no(1)\n#> no no\n#| echo: false\n# One two\n```',
      ['One two'],
    ],
  ])('a reader sees %s', (_, text, expected, flavour) => {
    expect(seen(text.replaceAll('\n', end), flavour)).toEqual(expected);
  });
});

describe('an edit of a passage', () => {
  const edit = (text: string, from: string, replacement: string) => {
    const [passage] = passagesOf(text);
    const start = passage!.text.indexOf(from);
    const mapped = toSourceEdit(text, passage!, { start, end: start + from.length, replacement });
    return mapped && applyEdits(text, [mapped]);
  };

  test.each([
    ['a **big** dog', 'a big dog', 'a bag dog', 'a **bag** dog'],
    ['Q&amp;A tiem', 'Q&A tiem', 'Q&A time', 'Q&amp;A time'],
    ['can *used* now', 'used', 'be used', 'can *be used* now'],
    ['one\ntwo thre', 'one two thre', 'one two three', 'one\ntwo three'],
  ])('keeps the markup of %j', (text, from, to, expected) => {
    expect(edit(text, from, to)).toBe(expected);
  });

  test.each([
    ['cut markup', 'a **big** dog', 'a big', 'one'],
    ['change a stand-in', 'a `x` dog', 'widget', 'cat'],
    ['empty an emphasis', 'a **big** dog', 'big', ''],
    ['leave a space inside an emphasis', 'a **big red** dog', 'big', ''],
    ['bring in markup', 'a big dog', 'big', '<b>'],
  ])('is refused where it would %s', (_, text, from, to) => {
    expect(edit(text, from, to)).toBeNull();
  });
});

test('every letter of a passage maps to that letter in the post, in order', () => {
  const piece = fc.constantFrom(
    ...'one|two|é|🚀| | |\n|\r\n|\n\n|> |- |# |*|**|`|[|](u)|![|\\|&amp;|<b>|</b>|<div>|{{ x }}|$|    |```js\n// '.split(
      '|',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const text = pieces.join('');
      for (const passage of passagesOf(text)) {
        expect(passage.starts).toEqual(passage.starts.toSorted((a, b) => a - b));
        for (const { index, 0: letter } of passage.text.matchAll(/\p{L}/gu)) {
          if (touchesStandIn(passage, { start: index, end: index + 1 })) continue;
          expect(text.slice(passage.starts[index], passage.ends[index])).toBe(letter);
        }
      }
    }),
    { seed: 3, numRuns: 500 },
  );
});

describe('ignore comments', () => {
  const ignored = (text: string, flavour: Flavour = 'gfm') =>
    ignoredRanges(parsePost(text, flavour)).map(({ start, end }) => text.slice(start, end).trim());

  test.each<[string, string[], Flavour?]>([
    ['a <!-- stet off --> b <!-- stet on --> c', ['b']],
    ['<!-- vale off -->\nb\n<!-- vale on -->\nc', ['b']],
    ['a\n\n<!-- stet off -->\n\nb', ['b']],
    ['<!-- stet ignore-next-line -->\r\n\r\nb\r\nc', ['b']],
    ['<!-- stet ignore-next-line -->\n```js\nb\n```\nc', ['```js\nb\n```']],
    ['{/* stet off */}\n\nb\n\n{/* stet on */}\n\nc', ['b'], 'mdx'],
    ['Write `<!-- stet off -->` to stop.', []],
  ])('in %j cover %j', (text, expected, flavour) => {
    expect(ignored(text, flavour)).toEqual(expected);
  });
});

test('bare words in a comment or a cell, and a table straight after code, are only queried', () => {
  const text =
    '```sh\n# brew instal\nrun\n# Build it\n```\n\n| The sum |\n| - |\n\nOne.\n\n| Stems |\n| - |\n| polici fail |';
  const quoted = passagesOf(text).filter((passage) => passage.quoted);
  expect(quoted.map((passage) => passage.text)).toEqual(['brew instal', 'The sum', 'polici fail']);
});
