/** Electron's main process: one window, its menus and dialogs, and the process that holds the service. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, ipcMain, session } from 'electron';
import type { MenuCommand } from '../src/service/contract.ts';
import { dataFolder } from '../src/service/hosts/folders.ts';
import { messageOf } from '../src/document/stet-error.ts';
import { declareAppScheme, serveAppScheme } from './app-scheme.ts';
import { answerDialogs, isFromApp } from './dialogs.ts';
import { guardContents, guardSession } from './guards.ts';
import { createKeyVault } from './key-vault.ts';
import { ownLaunch } from './launch.ts';
import { installMenu } from './menu.ts';
import { IPC, type Launch } from './messages.ts';
import { ServiceProcess } from './service-process.ts';
import { showWindow } from './window.ts';

function giveUp(error: unknown): void {
  dialog.showErrorBox('Stet has to stop', messageOf(error));
  app.exit(1);
}

function onReady(): ServiceProcess {
  const tokens = createKeyVault(join(app.getPath('userData'), 'github-tokens'));
  const service = new ServiceProcess(
    {
      ...createKeyVault(join(app.getPath('userData'), 'model-key')),
      loadTokens: tokens.load,
      storeTokens: tokens.store,
      resolveProxy: (url) => session.defaultSession.resolveProxy(url),
    },
    giveUp,
  );
  guardSession(session.defaultSession);
  serveAppScheme(join(import.meta.dirname, 'renderer'));
  answerDialogs();

  // A command given while there is no window waits for the new one to connect.
  let waiting: MenuCommand | null = null;
  installMenu((command) => {
    const { webContents } = showWindow();
    if (webContents.isLoadingMainFrame()) waiting = command;
    else webContents.send(IPC.menu, command);
  });
  ipcMain.on(IPC.connect, (event) => {
    if (!isFromApp(event)) return;
    service.connect(event.sender);
    if (waiting) event.sender.send(IPC.menu, waiting);
    waiting = null;
  });

  app.on('activate', () => showWindow());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().then(() => setImmediate(() => app.quit()));
  });
  return service;
}

function start(): void {
  // The single-instance lock lies in this folder, so there is one app for each data folder.
  const userData = join(dataFolder(), 'window');
  mkdirSync(userData, { recursive: true, mode: 0o700 });
  app.setPath('userData', userData);
  const first = ownLaunch();
  if (!app.requestSingleInstanceLock(first)) return app.quit();

  declareAppScheme();
  app.on('web-contents-created', (_event, contents) => guardContents(contents));
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());

  // Never awaited at the top level: Electron is not ready until this module has been loaded.
  const ready = app.whenReady().then(onReady);
  ready.catch(giveUp);
  const open = (launch: Launch): void =>
    void ready
      .then(
        (service) => (showWindow(), service.launch(launch)),
        () => undefined,
      )
      .catch((error: unknown) => dialog.showErrorBox('Not opened', messageOf(error)));

  app.on('second-instance', (_event, _argv, _folder, launch) => open(launch as Launch));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open({ paths: [path], options: {} });
  });
  open(first);
}

try {
  start();
} catch (error) {
  giveUp(error);
}
