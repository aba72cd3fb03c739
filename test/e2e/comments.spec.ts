import { ALL_FIXED, expect, test } from './fixtures.ts';

test('a comment is made on a selection, answered, resolved and reopened, and never enters the post', async ({
  stet,
  page,
  served,
}) => {
  await stet.review();
  await stet.button('Settings').click();
  await page.getByLabel('Your name').fill('Sam');
  await stet.button('Close').click();
  await stet.select('the parcel');
  await stet.button('Comment').click();
  await page.keyboard.type('Which one?\n');
  const card = page.getByRole('article', { name: 'Comment by Sam' });
  await card.getByRole('textbox', { name: 'Reply' }).fill('The red one.');
  await page.keyboard.press('Enter');
  await expect(card.locator('.remark')).toHaveText(['Which one?', 'The red one.']);

  await stet.select('I will');
  await page.keyboard.type('We shall');
  await expect(stet.card('Your edit')).toContainText('We shall');
  await served.stop('SIGKILL');
  await served.start();
  await page.reload();
  await expect(stet.post.locator('.comment')).toHaveText('the parcel');

  await stet.button('Resolve').click();
  await expect(card).toBeHidden();
  await expect(stet.post.locator('.comment')).toHaveCount(0);
  await stet.button('Resolved 1').click();
  await stet.button('Reopen').click();
  await expect(stet.post.locator('.comment')).toHaveText('the parcel');
  await stet.save();
  expect(stet.read()).toBe(ALL_FIXED.replace('I will', 'We shall'));

  await stet.fromMenu(stet.button('More for this comment'), 'Delete');
  await stet.button('Delete').click();
  await expect(card).toBeHidden();
});

test('a query becomes a comment in its own words', async ({ stet, page }) => {
  await stet.review('# Quoted\n\n> I will recieve the parcel.\n');
  await stet.button('Make it a comment').click();
  await page.keyboard.type(' Is it so in the source?\n');
  await expect(page.getByRole('article', { name: 'Comment by Editor' })).toContainText(
    /receive.* Is it so in the source\?/,
  );
  await expect(page.getByRole('heading', { name: 'Nothing to decide' })).toBeVisible();
  await expect(stet.post.locator('.comment')).toHaveText('recieve');
});
