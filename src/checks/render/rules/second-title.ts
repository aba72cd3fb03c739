import { toString } from 'mdast-util-to-string';
import type { Heading } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { settingOf } from '../settings.ts';

function check(page: Page): Report[] {
  const headings = page.all('heading').filter((heading) => page.parentOf(heading)?.type === 'root');
  const titles = headings.filter(({ depth }) => depth === 1);
  const [first, second] = titles;
  const title = settingOf(page, 'title');
  const report = (heading: Heading, message: string): Report[] => {
    const source = page.source(rangeOf(heading));
    return [{ ...rangeOf(heading), message, alternatives: source.startsWith('#') ? [`#${source}`] : [] }];
  };
  if (!first || (page.may('headingIsTitle') && page.may('sectionsAtLevelOne'))) return [];
  if (!title || page.may('headingIsTitle')) {
    const isTitle = first === page.post.tree.children[page.post.frontMatter ? 1 : 0];
    return second && isTitle
      ? report(second, 'This shows as a second title. A section starts with two hashes.')
      : [];
  }
  if (toString(first).trim().toLowerCase() === title.toLowerCase())
    return [
      {
        ...rangeOf(first),
        message: 'The front matter already gives this title, so the page shows it twice.',
        alternatives: [''],
      },
    ];
  // Several such headings are the blog's way to mark sections.
  if (second || page.may('sectionsAtLevelOne')) return [];
  return report(
    first,
    "This shows as a second title, under the front matter's. A section starts with two hashes.",
  );
}

export const secondTitle = defineRule({
  id: 'render/second-title',
  summary: 'The page has two titles.',
  examples: [
    { post: '# Guide\n\nText.\n\n# Install', queried: '# Install' },
    { post: '---\ntitle: Guide\n---\n\n# Guide', queried: '# Guide' },
    { post: '---\ntitle: Guide\n---\n\n# Guide', flavour: 'mkdocs' },
    { post: '---\ntitle: Guide\n---\n\n# Install\n\n# Use' },
  ],
  check,
});
