/** Takes docs/screenshot.png: the sample in the built app, in the middle of a review. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { dropContent } from '../test/e2e/drop.ts';
import { findBrowser } from '../test/e2e/find-browser.ts';
import { Reviewer } from '../test/e2e/fixtures.ts';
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
  const stet = new Reviewer(page, '');
  await stet.button('Accept').first().click();
  await stet.select('tired of serving dinner at ten');
  await page.keyboard.type('sick of eating at ten at night');
  await stet.card('Your edit').waitFor();
  await stet.select('four hours');
  await stet.button('Comment').click();
  await page.keyboard.type('Which recipe? A link would help.\n');
  await page.getByRole('article', { name: 'Comment by Editor' }).waitFor();
  await page.mouse.move(0, 400);
  await page.screenshot({ path: join(ROOT, 'docs', 'screenshot.png') });
} finally {
  await browser.close();
  await served.dispose();
}
