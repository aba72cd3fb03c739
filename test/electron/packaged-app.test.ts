/** One review through the desktop window: in the real packaged app where there is one, and in Chromium everywhere. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { _electron, chromium, type Page } from '@playwright/test';
import { expect, it, onTestFinished, vi } from 'vitest';
import { copyApp } from '../cli/copy-app.ts';
import { scratch } from '../cli/scratch.ts';
import { findBrowser } from '../e2e/find-browser.ts';
import { fakeElectron } from './fake-electron.ts';
import { openPage } from './fake-page.ts';
import { loadMain } from './load-main.ts';

const POST =
  '# Notes\n\nYou will recieve it.\n\n```python\nprint(6 * 7)\n```\n\n```js\nconsole.log(6 * 8);\n```\n';
const TIMEOUT = 300_000;

async function reviewRunAndSave(page: Page, path: string): Promise<void> {
  page.setDefaultTimeout(TIMEOUT / 2);
  await page.locator('ins', { hasText: 'receive' }).first().waitFor();
  await page.getByRole('button', { name: 'Run the code' }).click();
  await page.getByRole('button', { name: 'Run once' }).click();
  await page.getByText('Code: 2 passed').waitFor();
  await page.getByRole('button', { name: 'Save 1 change' }).click();
  await page.getByRole('button', { name: /^Save all/ }).click();
  await vi.waitFor(() => expect(readFileSync(path, 'utf8')).toBe(POST.replace('recieve', 'receive')), 30_000);
}

it.runIf(process.env.STET_APP)(
  'the packaged Electron app reviews a post, runs its blocks and saves',
  { timeout: TIMEOUT },
  async () => {
    const path = join(scratch({ 'post.md': POST }), 'post.md');
    const app = await _electron.launch({
      executablePath: resolve(process.env.STET_APP!),
      args: [path],
      env: { ...process.env, STET_HOME: scratch() },
    });
    onTestFinished(() => app.close());
    await reviewRunAndSave(await app.firstWindow(), path);
  },
);

it(
  'the same steps work in Chromium, joined to the main process through the fake',
  { timeout: TIMEOUT },
  async () => {
    const path = join(scratch({ 'post.md': POST }), 'post.md');
    const fake = fakeElectron();
    loadMain(copyApp(), fake, { home: scratch(), args: [path] });
    await fake.becomeReady();

    // Chromium has no stet: scheme, so the app's own handler answers over loopback, headers and all.
    const files = createServer(async (request, response) => {
      const answer = await fake.electron.protocol.handle.mock.calls[0]![1](
        new Request(`stet://app${request.url}`),
      );
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.bytes());
    }).listen(0, '127.0.0.1');
    await once(files, 'listening');
    onTestFinished(() => files.close().closeAllConnections());
    const browser = await chromium.launch({ executablePath: findBrowser() });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));

    const { bridge, ports } = openPage(fake);
    bridge.connect();
    const port = ports[0]!;
    await page.exposeFunction('toService', (message: string) => port.postMessage(message));
    await page.addInitScript(`window.stet = {
    onMenu() {},
    connect() {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => toService(data);
      window.fromService = (message) => port1.postMessage(message);
      postMessage('stet:port', '*', [port2]);
    },
  }`);
    port.on('message', (message) =>
      page.evaluate((text) => (window as any).fromService?.(text), message).catch(() => undefined),
    );
    await page.goto(`http://127.0.0.1:${(files.address() as AddressInfo).port}/index.html`);
    await reviewRunAndSave(page, path);
    expect(errors).toEqual([]);
  },
);
