import type { Page } from '@playwright/test';

/** Drags files or folders from the disk into the window, through the browser's own input path. */
export async function dropFromDisk(page: Page, ...files: string[]): Promise<void> {
  const browser = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await browser.send('Input.dispatchDragEvent', {
      type,
      x: 500,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
  await browser.detach();
}

/** Drops a file that has neither path nor handle, as from a mail. */
export async function dropContent(page: Page, name: string, content: string | Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, base64]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], fileName));
      return data;
    },
    [name, Buffer.from(content).toString('base64')] as const,
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}
