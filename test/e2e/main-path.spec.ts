import { dropFromDisk } from './drop.ts';
import { ALL_FIXED, expect, fixed, POST, test } from './fixtures.ts';

const asWindowsSavesIt = (text: string) => Buffer.from(`\uFEFF${text.trimEnd().replaceAll('\n', '\r\n')}`);

test('a dropped post keeps a rejection and feedback through a crash, and saves only the approved bytes', async ({
  stet,
  page,
  served,
}) => {
  await dropFromDisk(page, stet.write('note.md', asWindowsSavesIt(POST)));
  await expect(stet.button('Save 4 changes')).toBeEnabled();
  await expect(stet.post.locator('del')).toHaveText(['recieve', 'seperate']);
  await expect(stet.post.locator('ins')).toHaveText(['receive', ' ', 'separate', ':']);

  await stet.button('Reject', stet.card('seperate')).click();
  await expect(stet.post.locator('del')).toHaveText(['recieve']);
  await stet.say('Modify the code changes part and revert');
  await expect(stet.button('Save 2 changes')).toBeEnabled();

  await served.stop('SIGKILL');
  await expect(page.getByRole('alert')).toContainText('Stet has stopped');
  await served.start();
  await expect(page.getByRole('alert')).toBeHidden();
  await page.reload();
  await expect(stet.button('Reject', stet.card('seperate'))).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('log')).toContainText('Modify the code changes part and revert');

  await stet.press('Save 2 changes');
  const saved = await stet.downloaded(() => stet.save('Download a copy'));
  expect(saved).toEqual(asWindowsSavesIt(fixed(POST, 'receive', 'heading')));
});

test('a page that stays open through a restart goes on where it was, and saves in place', async ({
  stet,
  served,
}) => {
  await stet.review();
  await served.stop();
  await served.start();
  await stet.button('Reject', stet.card('recieve')).click();
  await stet.save('Save 3 changes');
  expect(stet.read()).toBe(fixed(POST, 'heading', 'separate', 'colon'));
});

test('only a plain approval saves, and the original can be restored', async ({ stet }) => {
  await stet.review();
  await stet.say('Not all good');
  await stet.paused();
  expect(stet.read()).toBe(POST);

  await stet.say('All good.');
  await stet.button('Restore the original').click();
  expect(stet.read()).toBe(ALL_FIXED);
  await stet.button('Restore', stet.dialog).click();
  await stet.paused();
  expect(stet.read()).toBe(POST);
});

test('the sample shows fixes to spelling, grammar, code and rendering, with each step lit', async ({
  stet,
  page,
}) => {
  await stet.button('Try the sample').click();
  await stet.paused();
  await expect(page.getByRole('group', { name: 'Filter by category' }).getByRole('button')).toContainText([
    'Spelling',
    'Grammar',
    'Code',
    'Rendering',
  ]);
  await expect(stet.button('Steps').locator('[data-state=done]')).toHaveText([
    'Read',
    'Words',
    'Code',
    'Page',
  ]);
  await expect(stet.button('Steps').locator('[data-state=paused]')).toHaveText('Review');
});

test('a clean post and an empty one have nothing to fix', async ({ stet, page }) => {
  await stet.review('# Hello\n\nThis is a short note.\n');
  await expect(page.getByRole('heading', { name: 'Nothing to fix' })).toBeVisible();
  await stet.review('', 'empty.md');
  await expect(page.getByText('This post is empty.')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Nothing to fix' })).toBeVisible();
});

test('a missing file and a binary one each get one clear sentence', async ({ stet, page }) => {
  await stet.open(`${stet.blog}/missing.md`);
  await expect(page.getByRole('alert')).toContainText('missing.md');
  await stet.button('Hide this message').click();
  await page.keyboard.press('Escape');
  await page.locator('input[type=file]').setInputFiles({
    name: 'photo.md',
    mimeType: 'image/png',
    buffer: Buffer.from([137, 80, 78, 71, 0, 1, 2, 3, 4, 5, 6, 7, 8]),
  });
  await expect(page.getByRole('alert')).toContainText('photo.md is a binary file, not a Markdown post.');
  await expect(page.getByText('Nothing to fix')).toBeHidden();
});

test('a page with the wrong token says that it cannot reach Stet', async ({ stet, served }) => {
  await stet.page.goto(served.address.replace(/token=.*/, 'token=wrong'));
  await expect(stet.page.getByRole('alert')).toContainText('Stet cannot be reached');
});
