/**
 * The window's side of Electron. A stand-in for the preload answers the dialogs, and carries a real
 * MessagePort to the real service.
 */
import type { Page } from '@playwright/test';
import type { DesktopBridge } from '../../src/service/contract.ts';
import { dropContent } from './drop.ts';
import { expect, fixed, POST, test } from './fixtures.ts';

function installBridge(folder: string) {
  const bridge: DesktopBridge = {
    connect() {
      const socket = new WebSocket(`ws://${location.host}/rpc${location.search}`);
      const { port1, port2 } = new MessageChannel();
      socket.onmessage = ({ data }) => port1.postMessage(data);
      port1.onmessage = ({ data }) => socket.send(data);
      socket.onopen = () => window.postMessage('stet:port', '*', [port2]);
    },
    pathOf: (file) => `${folder}/${file.name}`,
    chooseToOpen: async () => [`${folder}/post.md`],
    chooseToSave: async () => `${folder}/copy.md`,
    saveExport: async ({ fileName }) => `${folder}/${fileName}`,
    onMenu: (menu) => void Object.assign(window, { menu }),
  };
  Object.assign(window, { stet: bridge });
}

const menu = (page: Page, command: string) => page.evaluate((name) => (window as any).menu(name), command);

test('on the desktop, dialogs, dropped paths and menus reach the service, also over a new port', async ({
  stet,
  page,
}) => {
  await page.addInitScript(installBridge, stet.blog);
  await page.reload();
  stet.write('post.md', POST);
  await stet.button('Open').click();
  await stet.button('Reject', stet.card('recieve')).click();
  await stet.button('Reject', stet.card('seperate')).click();
  await expect(stet.button('Save 2 changes')).toBeEnabled();
  await menu(page, 'undo');
  await expect(stet.button('Save 3 changes')).toBeEnabled();
  await menu(page, 'save-as');
  await stet.button('Save all 3').click();
  await expect(stet.button('Restore the original')).toBeVisible();
  expect(stet.read('copy.md')).toBe(fixed(POST, 'heading', 'separate', 'colon'));

  await page.evaluate(
    () =>
      new Promise((done) => {
        window.addEventListener('message', done);
        (window as any).stet.connect();
      }),
  );
  stet.write('dropped.md', 'I recieve it.\n');
  await dropContent(page, 'dropped.md', '');
  await expect(stet.button('Save 1 change')).toBeEnabled();
  await menu(page, 'save');
  await stet.button('Save all 1').click();
  await expect(stet.button('Restore the original')).toBeVisible();
  expect(stet.read('dropped.md')).toBe('I receive it.\n');
});
