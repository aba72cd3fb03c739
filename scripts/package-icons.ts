/** Draws resources/icons/icon.png from icon.svg. electron-builder makes each system's own format from the PNG. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';

const ICONS = join(import.meta.dirname, '..', 'resources', 'icons');

const browser = await chromium.launch({ executablePath: process.env.STET_CHROME });
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(
  `<style>body { margin: 0 } svg { display: block }</style>${readFileSync(join(ICONS, 'icon.svg'), 'utf8')}`,
);
await page.screenshot({ path: join(ICONS, 'icon.png'), omitBackground: true });
await browser.close();
