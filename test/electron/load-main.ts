import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { overPort } from '../server/connect.ts';
import type { FakeElectron } from './fake-electron.ts';
import { openPage } from './fake-page.ts';

/** Does what Electron does on `app.quit()`, and waits until the app has let it go ahead. */
export async function quit({ electron: { app } }: FakeElectron): Promise<void> {
  const preventDefault = vi.fn();
  app.quit.mockClear();
  app.emit('will-quit', { preventDefault });
  if (preventDefault.mock.calls.length > 0) await vi.waitUntil(() => app.quit.mock.calls.length > 0, 20_000);
}

/**
 * Loads the built main script of an app that lies outside the checkout, where the real `electron` package
 * cannot be found. `require` refuses a top-level await, which would hang Electron.
 */
export function loadMain(
  app: string,
  fake: FakeElectron,
  { home, args = [] }: { home: string; args?: string[] },
): void {
  const standIn = join(dirname(app), 'node_modules', 'electron');
  mkdirSync(standIn, { recursive: true });
  writeFileSync(join(standIn, 'package.json'), '{ "type": "module", "main": "index.js" }');
  writeFileSync(
    join(standIn, 'index.js'),
    `export const { ${Object.keys(fake.electron)} } = globalThis.fakeElectron;`,
  );
  vi.stubGlobal('fakeElectron', fake.electron);
  vi.stubEnv('STET_HOME', home);
  vi.stubEnv('OPENAI_API_KEY', undefined);
  process.argv = ['stet', ...args];
  onTestFinished(() => quit(fake));
  const manifest = join(app, 'package.json');
  createRequire(manifest)(join(app, JSON.parse(readFileSync(manifest, 'utf8')).main));
}

export function connectPage(fake: FakeElectron) {
  const page = openPage(fake);
  page.bridge.connect();
  return { ...page, ...overPort(page.ports[0]!) };
}
