import { post, POSTS, STARTER } from '../archive/posts.ts';
import { expect, test } from './fixtures.ts';

test('the rest of the blog is beside a review, and can be searched', async ({ stet, page }) => {
  for (const [name, text] of Object.entries(POSTS)) stet.write(name, text);
  const name = '_posts/2024-02-02-pizza.md';
  await stet.review(
    post('Pizza at home', 'The dough rises with my sourdough starter.', '## Feeding', STARTER),
    name,
  );

  await page.getByText('From the blog: 1 repeat, 1 link').click();
  await expect(page.getByRole('list', { name: 'Related posts' })).toContainText(
    'Keeping a sourdough starter',
  );
  const repeat = page.getByRole('group', { name: 'Repeated passage' });
  await expect(repeat).toContainText('A starter needs flour');
  await stet.button('Dismiss', repeat).click();
  await expect(repeat).toBeHidden();
  await stet.button('Link it').click();
  await expect(stet.button('Link it')).toBeHidden();
  await stet.save(/^Save 1/);
  expect(stet.read(name)).toContain('my [sourdough starter](/notes/2023/bread/).');

  await page.getByRole('searchbox', { name: /^Search/ }).fill('wheels');
  await page.getByRole('list', { name: 'Posts in the blog' }).getByText('Mending a flat tyre').click();
  await expect(page.locator('header').getByRole('heading')).toHaveText('2023-06-11-bike.md');
});
