import { ALL_FIXED, expect, fixed, POST, test } from './fixtures.ts';

const DATA = '# Data\n\nIt is hard to move data back and forth. We will recieve it.\n';
const REWRITE = 'a real pain to shift the data between the two';

test('typing is a tracked change, can be undone, and keeps decisions and line ends', async ({
  stet,
  page,
}) => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  await stet.review(crlf(POST));
  await stet.button('Reject', stet.card('seperate')).click();
  await stet.post.press('ControlOrMeta+End');
  await page.keyboard.type('\nThat is the end.\n');
  await expect(stet.post.locator('ins', { hasText: 'That is the end.' })).toBeVisible();
  await page.reload();
  await expect(stet.card('That is the end.')).toContainText('Your edit');

  await stet.post.press('ControlOrMeta+z');
  await expect(stet.post).not.toContainText('That is the end.');
  await stet.button('Redo').click();
  await expect(stet.post).toContainText('That is the end.');
  await stet.save('Save 4 changes');
  expect(stet.read()).toBe(crlf(`${fixed(POST, 'receive', 'heading', 'colon')}\nThat is the end.\n`));
});

test('letters decide nothing unless a card has the focus', async ({ stet, page }) => {
  await stet.review();
  await stet.post.locator('ins').first().click();
  await page.getByRole('heading', { name: 'post.md' }).click();
  await page.keyboard.type('rather hard');
  await stet.select('tomorrow');
  await page.keyboard.type('rather hard');
  await expect(stet.card('rather hard')).toBeVisible();
  await expect(page.locator('.card [aria-pressed=true]')).toHaveCount(0);
  await stet.save();
  expect(stet.read()).toBe(ALL_FIXED.replace('tomorrow', 'rather hard'));
});

test('a slip is underlined as it is typed, and Accept mends it within the edit', async ({ stet, page }) => {
  await stet.review(DATA);
  await stet.select('and forth');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type(', which is definately slow');
  await expect(stet.post.locator('.query')).toHaveText('definately');
  await stet.button('Accept', stet.card('Spelling query')).click();
  await expect(stet.card('Your edit')).toContainText(', which is definitely slow');
  await stet.save('Save 2 changes');
  expect(stet.read()).toBe(fixed(DATA, 'receive').replace('forth', 'forth, which is definitely slow'));
});

test('a rewritten phrase is one change, and meets a change on disk whole', async ({ stet, page }) => {
  await stet.review(DATA);
  await stet.select('hard to move data back and forth');
  await page.keyboard.type(REWRITE, { delay: 25 });
  await expect(stet.card('Your edit').locator('ins')).toHaveText([REWRITE]);
  await expect(stet.post.locator('del')).toHaveText(['hard to move data back and forth', 'recieve']);

  stet.write('post.md', DATA.replace('back and forth', 'to and fro'));
  await stet.press('Save 2 changes');
  await expect(stet.card('Changed twice').getByRole('definition')).toHaveText([
    'hard to move data to and fro',
    REWRITE,
  ]);
  await stet.button('Use yours').click();
  await stet.save('Save 2 changes');
  expect(stet.read()).toBe(fixed(DATA, 'receive').replace('hard to move data back and forth', REWRITE));
});

test('typing reaches the store unasked, and goes on through a crash of the service', async ({
  stet,
  page,
  served,
}) => {
  await stet.review(DATA);
  const stored = () =>
    served.ask(async (service) => (await service.thread((await service.threads({}))[0]!)).draft);
  await stet.post.press('ControlOrMeta+End');
  await page.keyboard.type('One, two');
  await expect.poll(stored).toContain('One, two');
  await page.keyboard.type(', three');
  await served.stop('SIGKILL');
  await page.keyboard.type(' and four.');
  await served.start();
  await expect.poll(stored).toBe(`${fixed(DATA, 'receive')}One, two, three and four.`);
});

test('typing and another process’s edit both stand', async ({ stet, page, served }) => {
  await stet.review(DATA);
  await stet.post.press('ControlOrMeta+End');
  const typing = page.keyboard.type('That is all that there is to say.', { delay: 30 });
  await served.ask(async (service) => {
    const { thread, draft } = await service.thread((await service.threads({}))[0]!);
    await service.editDraft({ thread, from: draft, to: draft.replace('# Data', '# Moving data') });
  });
  await typing;
  await stet.save();
  expect(stet.read()).toBe(
    `${fixed(DATA, 'receive').replace('# Data', '# Moving data')}That is all that there is to say.`,
  );
});

test('a save waits if the last keys bring findings that the reviewer has not seen', async ({
  stet,
  page,
}) => {
  await stet.review('# Note\n\nIt is here.\n');
  await stet.post.press('ControlOrMeta+End');
  await page.keyboard.insertText('\nIt is definately here.\n');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('nothing has been saved')).toBeVisible();
  expect(stet.read()).toBe('# Note\n\nIt is here.\n');
  await expect(stet.card('definitely')).toBeVisible();
});
