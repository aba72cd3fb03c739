import { rangeOf } from '../../../document/post.ts';
import { rangeAt } from '../../../document/syntax/ranges.ts';
import { htmlTags } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

async function check(page: Page): Promise<Report[]> {
  const images = page.all('image', 'imageReference').filter((image) => {
    const attributes = rangeAt(page.post.templates, rangeOf(image).end);
    return !image.alt?.trim() && !(attributes && /\balt ?=/.test(page.source(attributes)));
  });
  // An empty `alt` in HTML is the way to say that an image is decoration.
  const tags = (await page.view(htmlTags)).opening.filter(
    ({ name, attributes }) =>
      name === 'img' &&
      attributes.has('src') &&
      !['alt', 'aria-label', 'aria-hidden', 'role'].some((each) => attributes.has(each)),
  );
  const elements = page
    .all('mdxJsxFlowElement', 'mdxJsxTextElement')
    .filter(
      ({ name, attributes }) =>
        name === 'img' && attributes.every((each) => 'name' in each && each.name !== 'alt'),
    );
  const message =
    'This image has no alt text, so readers who cannot see it learn nothing of it. Say what it shows.';
  return [...[...images, ...elements].map(rangeOf), ...tags].map(({ start, end }) => ({
    start,
    end,
    message,
  }));
}

export const imageNeedsAlt = defineRule({
  id: 'render/image-needs-alt',
  summary: 'An image has no alt text.',
  examples: [
    { post: '![](a.png)', queried: '![](a.png)' },
    { post: '<img src="a.png">', queried: '<img src="a.png">' },
    { post: '<img src="a.png" />', flavour: 'mdx', queried: '<img src="a.png" />' },
    { post: '<img src="line.png" alt="">' },
    { post: '![](a.png){fig-alt="A chart"}', flavour: 'quarto' },
  ],
  check,
});
