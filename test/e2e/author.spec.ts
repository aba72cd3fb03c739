/** Both ways to the author and back. A loopback server stands in for GitHub. */
import { Author } from '../export/word/author.ts';
import { startFakeGitHub, TOKEN } from '../web/github/fake-github.ts';
import { dropContent } from './drop.ts';
import { ALL_FIXED, expect, POST, test } from './fixtures.ts';

test('a review goes out as a Word file, and the answer is dropped on the window and saved', async ({
  stet,
  page,
}) => {
  await stet.review();
  await stet.fromThreadMenu('Export');
  const sent = await stet.downloaded(() => stet.button(/^Word file/).click());
  const answer = new Author(sent)
    .replace('tomorrow', 'today', { tracked: true })
    .decide('reject', 'seperate')
    .comment('parcel', 'Or packet?');
  await dropContent(page, 'broken.docx', sent.subarray(0, 900));
  await expect(page.getByText('broken.docx is damaged')).toBeVisible();
  await dropContent(page, 'post.docx', Buffer.from(answer.save()));
  await expect(page.getByText('Ann Author answered: 1 edit, 1 change rejected and 1 comment.')).toBeVisible();
  await expect(stet.card('today')).toContainText('Ann Author');
  await expect(page.getByText('Or packet?')).toBeVisible();
  await stet.save();
  expect(stet.read()).toBe(ALL_FIXED.replace('tomorrow', 'today').replace('separate', 'seperate'));
});

test('a pull request is opened, and its review is read and then sent once', async ({ stet, page }) => {
  const github = await startFakeGitHub({ 'posts/note.md': { head: POST } });
  try {
    github.comment({ path: 'posts/note.md', line: 1, body: 'Too modest?' });
    await stet.button(/^Open a pull request/).click();
    await page.getByLabel('Its address').fill(github.address);
    await page.getByLabel('GitHub token').fill(TOKEN);
    await page.keyboard.press('Enter');
    await stet.paused();
    await expect(page.getByText('Too modest?')).toBeVisible();

    await stet.button('Send review…').click();
    await expect(stet.dialog.getByLabel('Suggestion')).toHaveCount(4);
    expect(github.reviews).toEqual([]);
    await stet.button('Send 4 comments').click();
    await expect(page.getByText('The review is sent.')).toBeVisible();
    await stet.button('Send review…').click();
    await expect(stet.dialog).toContainText('has all of this review already');
    expect([github.reviews.length, github.withSuggestions('posts/note.md'), github.breaches]).toEqual([
      1,
      ALL_FIXED,
      [],
    ]);
  } finally {
    github.close();
  }
});
