/** Takes docs/screenshot.png: the sample in the built app, in the middle of a review. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { dropContent } from '../test/e2e/drop.ts';
import { findBrowser } from '../test/e2e/find-browser.ts';
import { Served } from '../test/e2e/served.ts';

const ROOT = join(import.meta.dirname, '..');

const served = new Served();
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  await served.start();
  const page = await browser.newPage({ viewport: { width: 1400, height: 880 }, deviceScaleFactor: 1.5 });
  page.setDefaultTimeout(120_000);
  await page.goto(served.address);
  await dropContent(page, 'sample.md', readFileSync(join(ROOT, 'resources', 'sample', 'post.md')));
  await page.locator('button.save:enabled').waitFor();
  await page.getByRole('button', { name: 'Accept' }).first().click();
  await page.getByRole('article').nth(1).getByText('Grammar').click();
  await page.mouse.move(0, 400);
  await page.getByRole('button', { name: 'Undo', disabled: false }).waitFor();
  await page.screenshot({ path: join(ROOT, 'docs', 'screenshot.png') });
} finally {
  await browser.close();
  await served.dispose();
}
