import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { dropContent, dropFromDisk } from './drop.ts';
import { ALL_FIXED, expect, fixed, POST, test } from './fixtures.ts';
import { LAUNCHER } from './served.ts';

test('the timeline compares two rounds and goes back to one, and the later one stays', async ({
  stet,
  page,
}) => {
  await stet.review();
  await stet.say('replace parcel with letter');
  await stet.paused();
  await stet.tab('History');
  const timeline = page.getByRole('list', { name: 'Timeline' });
  await expect(timeline).toContainText('replace parcel with letter');
  const comparison = page.getByLabel('What changed between the two');
  await expect(comparison.locator('ins')).toHaveText(['letter']);
  await page.getByLabel('Compare').selectOption('The original');
  await expect(comparison.locator('del')).toHaveText(['recieve the parcel', 'seperate']);

  await stet.button('Go back to this').first().click();
  await expect(stet.button('Save 4 changes')).toBeEnabled();
  await expect(timeline).toContainText('replace parcel with letter');
  await stet.save();
  expect(stet.read()).toBe(ALL_FIXED);
});

test('the picture of the graph shows each step, and a run waits at an optional breakpoint', async ({
  stet,
  page,
}) => {
  await stet.review();
  await stet.button('Steps').click();
  await expect(page.getByRole('img', { name: /^Check the words: done in \d/ })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Review: paused here' })).toBeVisible();
  await page.getByRole('switch', { name: 'Pause before the fixes are gathered' }).check();
  await stet.button('Check again').click();
  await expect(page.getByRole('img', { name: 'Gather fixes: paused here' })).toBeVisible();
  await stet.button('Close').click();
  await expect(page.getByText('Paused before the fixes are gathered.')).toBeVisible();
  await stet.button('Continue').click();
  await expect(stet.button('Save 4 changes')).toBeEnabled();
});

test('a step that fails says why, and a retry goes on with the decisions kept', async ({ stet, page }) => {
  await stet.review();
  await stet.button('Reject', stet.card('recieve')).click();
  stet.write('post.md', Buffer.from([1, 2, 3, 0, 4, 5, 6, 7, 8]));
  await stet.fromThreadMenu('Check again');
  await expect(page.getByRole('alert')).toContainText('is a binary file');
  await expect(stet.button('Steps').locator('[data-state=failed]')).toHaveText('Read');
  stet.write('post.md', POST);
  await stet.button('Retry').click();
  await expect(stet.button('Save 3 changes')).toBeEnabled();
});

test('decisions are carried over to a file that changed on disk, and the next save writes', async ({
  stet,
  page,
}) => {
  await stet.review();
  await stet.button('Reject', stet.card('recieve')).click();
  await stet.button('Accept', stet.card('seperate')).click();
  const changed = `${POST.replace('We keep a seperate list for it.', 'We keep no list.')}\nA new last line.\n`;
  stet.write('post.md', changed);
  await stet.press('Save 3 changes');
  await expect(stet.post).toContainText('A new last line.');
  await page.getByText('1 decision no longer applies').click();
  await expect(page.getByRole('status').locator('del')).toHaveText('seperate');
  expect(stet.read()).toBe(changed);
  await stet.save('Save 2 changes');
  expect(stet.read()).toBe(fixed(changed, 'heading', 'colon'));
});

test('a file that has gone offers “Save as”', async ({ stet, page }) => {
  rmSync(await stet.review());
  await stet.press('Save 4 changes');
  await stet.button('Save as…').click();
  await page.getByLabel('Path on disk').fill(`${stet.blog}/moved.md`);
  await stet.save('Save');
  expect(stet.read('moved.md')).toBe(ALL_FIXED);
});

test('threads are found again, renamed, searched and deleted', async ({ stet, page, served }) => {
  // A search also lists passages of the blog.
  const threads = page.getByRole('navigation').locator('ul:not(.hits)').getByRole('listitem');
  await dropContent(page, 'dropped.md', POST);
  await stet.button('Reject', stet.card('recieve')).click();
  await stet.review('# Otters\n\nOtters float.\n');
  await dropContent(page, 'dropped.md', POST);
  await expect(stet.button('Save 3 changes')).toBeVisible();
  await expect(threads).toHaveCount(2);

  await stet.fromThreadMenu('Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('For Monday');
  await page.keyboard.press('Enter');
  await expect(threads.filter({ hasText: 'For Monday' })).toBeVisible();
  await page.getByRole('searchbox').fill('otters');
  await expect(threads).toHaveText([/post\.md/]);
  await page.getByRole('searchbox').clear();

  await stet.fromThreadMenu('Delete');
  await stet.button('Delete').click();
  await expect(threads).toHaveText([/post\.md/]);
  await expect(stet.button('Try the sample')).toBeVisible();
  expect(await served.ask((service) => service.threads({ search: 'parcel' }))).toEqual([]);
});

for (const way of ['opened by its path', 'dropped'] as const) {
  test(`a folder that is ${way} makes a queue, most urgent first, past ignored and bad files`, async ({
    stet,
    page,
  }) => {
    stet.write('a-clean.md', '# Clean\n\nAll is well.\n');
    stet.write('b-slip.md', '# Slip\n\nI will recieve it.\n');
    stet.write('deep/c-broken.md', POST);
    stet.write('d-binary.md', Buffer.from([1, 2, 3, 0, 4, 5, 6, 7, 8]));
    for (const name of ['drafts/no.md', 'node_modules/no.md', '_site/no.md']) stet.write(name, POST);
    stet.write('.gitignore', 'drafts/\n');
    await (way === 'dropped' ? dropFromDisk(page, stet.blog) : stet.open(stet.blog));

    const queue = page.getByRole('list', { name: 'Queue' }).getByRole('listitem');
    await expect(queue.filter({ hasNotText: 'binary' })).toHaveText([
      /c-broken.md4 to decide/,
      /b-slip.md1 to decide/,
      /a-clean.mdNothing to decide/,
    ]);
    await expect(page.getByRole('navigation')).toContainText(/d-binary\.md(Failed| is a binary file)/);
    if (way === 'dropped') return;
    await queue.first().click();
    await expect(stet.button('Save 4 changes')).toBeEnabled();
    await stet.press('Save and next');
    await expect(stet.button('Save 1 change')).toBeVisible();
    await expect(page.getByText(/^1 of \d saved/)).toBeVisible();
    expect(stet.read('deep/c-broken.md')).toBe(ALL_FIXED);
  });
}

test('a review is handed back as Markdown, a report, a page, a patch and a record that replays', async ({
  stet,
}) => {
  await stet.review();
  const exported = async (name: RegExp) => {
    await stet.fromThreadMenu('Export');
    return String(await stet.downloaded(() => stet.button(name, stet.dialog).click()));
  };
  expect(await exported(/^Markdown/)).toBe(ALL_FIXED);
  expect(await exported(/^Report/)).toMatch(/<del[^>]*>recieve<\/del>/);
  expect(await exported(/^Web page/)).toMatch(/<h2[^>]*>/);
  expect(await exported(/^Patch/)).toContain('\n+I will receive the parcel tomorrow.\n');
  const record = stet.write('record.json', await exported(/^Record/));
  expect(() => execFileSync(process.execPath, [LAUNCHER, 'verify', record])).not.toThrow();
  expect(stet.read()).toBe(POST);
});
