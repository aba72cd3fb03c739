import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { OFFLINE_RULES } from '../../src/checks/render/catalogue.ts';
import { parsePost } from '../../src/document/parse.ts';
import { sectionsOf, SLUG_STYLE_OF, slugsOf } from '../../src/document/syntax/slugs.ts';
import { findSite, siteFiles } from '../../src/store/site.ts';
import { blogWith } from '../checks/render/blog.ts';
import { review } from '../checks/render/review.ts';
import { build, GENERATORS } from './build.ts';
import { PROOFS } from './proofs.ts';

const cases = OFFLINE_RULES.flatMap(({ id, examples }) =>
  examples
    .filter(({ flavour, fixed, queried }) => GENERATORS.includes(flavour) && (fixed || queried))
    .map((example, index) => ({ rule: id, ...example, ...PROOFS[id]?.[index] })),
);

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
  ['Read [it][a].\n[a]: https://example.org', ['mkdocs'], /<a href/],
];

const HEADINGS = [
  "What's new?",
  'Q & A',
  '1. Go',
  '1. Go',
  'Café `a_b<c>` in v1.2',
  'One -- two',
  '*Very* good',
  'C++/Rust: a (short) look',
];

test('every example that names a generator has its proof', () => {
  expect(cases.filter(({ right }) => !right).map(({ rule, post }) => [rule, post])).toEqual([]);
});

test("Hugo without its passthrough extension reads a formula's asterisks as emphasis", async () => {
  const [broken, escaped] = ['Take $a*b*c$ here.', 'Take $a\\*b\\*c$ here.'];
  const site = findSite(join(blogWith({ 'hugo.toml': 'baseURL = "/"' }), 'post.md'));
  const queried = async (post) => (await review(post, 'hugo', { site, files: siteFiles })).queried;
  expect(build('hugo', [broken, escaped])).toEqual([
    expect.stringContaining('<em>'),
    expect.stringContaining('$a*b*c$'),
  ]);
  expect([await queried(broken), await queried(escaped)]).toEqual([['$a*b*c$'], []]);
});

describe.each(GENERATORS)('%s', (flavour) => {
  const own = cases.filter((each) => each.flavour === flavour);
  const forgiven = FORGIVEN.filter(([, flavours]) => flavours.includes(flavour));
  const outline = HEADINGS.map((words) => `## ${words}`).join('\n\n');
  const pages = new Map();

  beforeAll(() => {
    const posts = [
      ...own.flatMap(({ post, stops, fixed, mended }) => [...(stops ? [] : [post]), fixed ?? mended]),
      ...forgiven.map(([post]) => post),
      outline,
    ];
    const built = build(flavour, posts);
    expect(built, 'the site builds').not.toBeNull();
    for (const [index, post] of posts.entries()) pages.set(post, built[index]);
  });

  for (const { rule, post, fixed, mended, right, stops } of own) {
    test(`${rule}: ${JSON.stringify(post)} is broken before the fix and right after it`, async () => {
      const found = await review(post, flavour, { rule });
      expect(found.flags).not.toEqual([]);
      expect(found.draft).toBe(fixed ?? post);
      if (stops) expect(build(flavour, [post])).toBeNull();
      else expect(pages.get(post)).not.toMatch(right);
      expect(pages.get(fixed ?? mended)).toMatch(right);
      expect((await review(fixed ?? mended, flavour, { rule })).flags).toEqual([]);
    });
  }

  for (const [post, , right] of forgiven) {
    test(`${JSON.stringify(post)} renders as it is, and is left alone`, async () => {
      expect(pages.get(post)).toMatch(right);
      expect((await review(post, flavour)).flags).toEqual([]);
    });
  }

  test('headings get the ids that Stet expects', () => {
    const ids = [...pages.get(outline).matchAll(/<h2 id="([^"]*)"/g)].map(([, id]) => id);
    expect(slugsOf(sectionsOf(parsePost(outline, flavour)), SLUG_STYLE_OF[flavour])).toEqual(ids);
  });
});
