import { beforeAll, describe, expect, test } from 'vitest';
import { OFFLINE_RULES } from '../../src/checks/render/catalogue.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { parsePost } from '../../src/document/parse.ts';
import { sectionsOf, slugsOf } from '../../src/document/syntax/slugs.ts';
import { review } from '../checks/render/review.ts';
import { build, flavourOf, GENERATORS, isMissing } from './build.ts';
import { GFM_PROOFS, PROOFS } from './proofs.ts';

const examples = OFFLINE_RULES.map(({ id, examples }) =>
  examples.filter(({ fixed, queried }) => fixed || queried).map((example) => ({ rule: id, ...example })),
);
const named = examples.flatMap((own) =>
  own
    .filter(({ flavour }) => flavour)
    .map((example, index) => ({ ...example, ...PROOFS[example.rule]?.[index] })),
);
/** cmark-gfm reads no front matter and follows no link, and a query with no alternative has nothing to build. */
const plain = examples
  .flat()
  .filter(({ flavour, rule }) => !flavour && !['render/front-matter', 'link/address'].includes(rule))
  .filter(({ fixed, post }) => fixed || post in GFM_PROOFS)
  .map((example) => ({ ...example, flavour: 'gfm', right: GFM_PROOFS[example.post] }));
const cases = [...named, ...plain];

async function withAlternative({ post, flavour, rule }) {
  const [flag] = (await review(post, flavour, { rule })).flags;
  return applyEdits(post, [{ ...flag, replacement: flag.alternatives[0] }]);
}

/** Posts that are broken in one generator and that Stet leaves alone in these, with what a right page holds. */
const FORGIVEN = [
  ['##Results', ['mkdocs'], /<h2/],
  ['Steps:\n1. Read.\n2. Fix.', ['jekyll', 'hugo'], /<ol>/],
  ['- Fruit\n  - Apple', ['jekyll', 'hugo', 'quarto'], /Fruit<ul>/],
  ['1. Fruit\n  - Apple', ['jekyll'], /Fruit<ul>/],
  ['1. Build.\n\nWait.\n\n2. Ship.', ['hugo', 'quarto'], /start="2"/],
  ['It is **good ** now.', ['mkdocs', 'quarto'], /<strong>/],
  ['See:\n| A | B |\n| - | - |\n| 1 | 2 |', ['hugo'], /<table>/],
  ['| A | B |\n| - | - |\n| `a | b` | 2 |', ['mkdocs', 'jekyll', 'quarto'], />a \| b<\/code>/],
  ['<div>\n\n**Note**\n\n</div>', ['hugo', 'quarto'], /<strong>/],
  ['[A chart](https://example.org/my chart.png)', ['mkdocs', 'jekyll', 'quarto'], /<a href/],
  [
    '<div>\n  <div>\n\n    <p>One</p>\n\n  </div>\n</div>',
    ['jekyll', 'mkdocs', 'pelican', 'eleventy'],
    /<p>One/,
  ],
  ['<div>\n<!--\nOne\n\n    Two\n\n-->\n</div>', ['jekyll', 'mkdocs'], /Two--><\/div>/],
  ['A | B | C\n-|-|-\n1 | 2 |', ['gfm', 'hugo', 'jekyll'], /<td>2<\/td><td>/],
  ['Add --force.', ['gfm', 'mkdocs', 'pelican', 'vitepress', 'vuepress', 'eleventy'], /--force/],
  ['It takes 2~3 days or 4~5.', ['jekyll', 'mkdocs', 'vitepress', 'vuepress', 'eleventy', 'mdbook'], /2~3/],
  ['Build: passing\nCoverage: high', ['hexo'], /<br/],
  ['::: tip\nWarm it.\n:::', ['vitepress'], /custom-block/],
  ['See @sec-two and @sec-größe.b.\n\n## Sec two\n\n## B {#sec-größe.b}', ['quarto'], /^(?!.*\?@)/],
  ['See [it](#pages-12).\n\n## Pages 1--2', ['quarto', 'mdbook', 'astro', 'jekyll'], /id="pages-12"/],
  ['```{note}\nIt is *cold*.[^a]\n```\n\n[^a]: At first.', ['myst'], /<em>cold/],
  ['{% blockquote Ada %}\nOne.\n{% endblockquote %}', ['hexo'], /<blockquote>/],
  ['[One]({filename}/post0.md)', ['pelican'], /href="\/post0\.html">One/],
  ['Read [it][a].\n[a]: https://example.org', ['mkdocs'], /<a href/],
];

const HEADINGS = [
  "What's new?",
  'Q & A',
  '1. Go',
  '1. Go',
  'Café `a_b<c>` in v1.2',
  'One -- two',
  'The --force flag',
  'Use `--force`',
  '*Very* good',
  'C++/Rust: a (short) look',
];

test('every example that names a generator has its proof', () => {
  expect(
    cases.filter(({ right, only }) => !right && only !== 'bookdown').map(({ rule, post }) => [rule, post]),
  ).toEqual([]);
});

function prove(generator) {
  const flavour = flavourOf(generator);
  const own = cases.filter((each) => each.flavour === flavour && (each.only ?? generator) === generator);
  const forgiven = FORGIVEN.filter(([, flavours]) => flavours.includes(flavour));
  const outline = HEADINGS.map((words) => `## ${words}`).join('\n\n');
  const pages = new Map();

  beforeAll(async () => {
    for (const each of own) each.mended ??= each.fixed ?? (await withAlternative(each));
    const posts = [
      ...own.flatMap(({ post, stops, mended }) => [...(stops ? [] : [post]), mended]),
      ...forgiven.map(([post]) => post),
      outline,
    ];
    const built = build(generator, posts);
    expect(built, 'the site builds').not.toBeNull();
    for (const [index, post] of posts.entries()) pages.set(post, built[index]);
  });

  for (const each of own) {
    const { rule, post, fixed, right, stops } = each;
    test(`${rule}: ${JSON.stringify(post)} is broken before the fix and right after it`, async () => {
      const found = await review(post, flavour, { rule });
      expect(found.flags).not.toEqual([]);
      expect(found.draft).toBe(fixed ?? post);
      if (stops) expect(build(generator, [post])).toBeNull();
      else expect(pages.get(post)).not.toMatch(right);
      expect(pages.get(each.mended)).toMatch(right);
      expect((await review(each.mended, flavour, { rule })).flags).toEqual([]);
    });
  }

  for (const [post, , right] of forgiven) {
    test(`${JSON.stringify(post)} renders as it is, and is left alone`, async () => {
      expect(pages.get(post)).toMatch(right);
      expect((await review(post, flavour)).flags).toEqual([]);
    });
  }

  // These make no ids of their own.
  if (['gfm', 'mdx', 'eleventy', 'myst'].includes(flavour)) return;
  test('headings get the ids that Stet expects', () => {
    const ids = [...pages.get(outline).matchAll(/<h2 id="([^"]*)"/g)].map(([, id]) => id);
    const post = parsePost(outline, flavour);
    // Debian's Hugo makes its ids before it sets the dashes.
    expect(slugsOf(sectionsOf(post), generator === 'hugo' ? 'github' : post.generator.slugs)).toEqual(ids);
  });
}

for (const generator of GENERATORS) describe.skipIf(isMissing(generator))(generator, () => prove(generator));
