/** The system's file picker cannot be driven, so it is made to give a real handle from the browser's private disk. */
import type { Page } from '@playwright/test';
import { ALL_FIXED, expect, POST, type Reviewer, test } from './fixtures.ts';

function write(page: Page, text: string) {
  return page.evaluate(async (content) => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle('post.md', { create: true });
    const stream = await handle.createWritable();
    await stream.write(content);
    await stream.close();
    Object.assign(window, { showOpenFilePicker: async () => [handle] });
  }, text);
}

function read(page: Page) {
  return page.evaluate(async () =>
    (await (await (await navigator.storage.getDirectory()).getFileHandle('post.md')).getFile()).text(),
  );
}

async function pick(stet: Reviewer) {
  await write(stet.page, POST);
  await stet.button('Open').click();
  await stet.button('Choose files…').click();
  await stet.paused();
}

test('a picked file is saved and restored through its handle, also after a reload', async ({
  stet,
  page,
}) => {
  await pick(stet);
  await page.reload();
  await stet.save('Save 4 changes');
  expect(await read(page)).toBe(ALL_FIXED);
  await stet.button('Restore the original').click();
  await stet.button('Restore').click();
  // A read fails if it meets the moment at which the browser swaps the new file in.
  await expect(async () => expect(await read(page)).toBe(POST)).toPass();
});

test('a picked file that changed meanwhile is never written over', async ({ stet, page }) => {
  await pick(stet);
  await write(page, 'Someone else wrote this.\n');
  await stet.press('Save 4 changes');
  await expect(stet.dialog).toContainText('has not written over it');
  await stet.button('Close').click();
  // The thread goes back to before this approval, so its reply does not stay to be read.
  await stet.send('All good.');
  await expect(stet.dialog).toContainText('has not written over it');
  await stet.paused();
  expect(String(await stet.downloaded(() => stet.button('Download my draft').click()))).toBe(ALL_FIXED);
  expect(await read(page)).toBe('Someone else wrote this.\n');
});
