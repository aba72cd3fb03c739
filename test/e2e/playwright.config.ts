import { defineConfig } from '@playwright/test';
import { findBrowser } from './find-browser.ts';

// The close read has a test of its own, which turns it on.
process.env.STET_QUICK = '1';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  // One service, warmed up once, serves every test.
  workers: 1,
  // The limits only end a test that is stuck: no test waits for a set time.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1360, height: 860 },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
});
