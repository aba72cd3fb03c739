import { join } from 'node:path';
import { app, Menu, type MenuItemConstructorOptions, shell } from 'electron';
import type { MenuCommand } from '../src/service/contract.ts';
import { PACKAGE_ROOT } from '../src/service/hosts/folders.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };

function roles(...names: NonNullable<Item['role']>[]): Item[] {
  return names.map((role) => ({ role }));
}

export function installMenu(send: (command: MenuCommand) => void): void {
  const isMac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, keys?: string): Item => ({
    id: command,
    label,
    ...(keys && { accelerator: `CmdOrCtrl+${keys}` }),
    click: () => send(command),
  });
  const settings = item('Settings…', 'settings', ',');
  const appMenu: Item = {
    label: app.name,
    submenu: [
      ...roles('about'),
      SEPARATOR,
      settings,
      SEPARATOR,
      ...roles('services', 'hide', 'hideOthers', 'unhide'),
      SEPARATOR,
      ...roles('quit'),
    ],
  };
  const file: Item[] = [
    item('Open…', 'open', 'O'),
    item('Open Folder…', 'open-folder', 'Shift+O'),
    item('Open a Pull Request…', 'open-pull-request'),
    SEPARATOR,
    item('Save', 'save', 'S'),
    item('Save As…', 'save-as', 'Shift+S'),
    item('Export…', 'export', 'E'),
    SEPARATOR,
    ...(isMac ? roles('close') : [settings, SEPARATOR, ...roles('quit')]),
  ];
  const edit = [
    item('Undo', 'undo', 'Z'),
    item('Redo', 'redo', 'Shift+Z'),
    SEPARATOR,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
  ];
  const view = [
    ...roles('resetZoom', 'zoomIn', 'zoomOut'),
    SEPARATOR,
    ...roles('togglefullscreen'),
    ...(app.isPackaged ? [] : roles('reload', 'toggleDevTools')),
  ];
  const help: Item[] = [
    item('Keyboard Shortcuts', 'shortcuts', '/'),
    item('Try the Sample', 'sample'),
    SEPARATOR,
    {
      label: 'Third-Party Notices',
      click: () => void shell.openPath(join(PACKAGE_ROOT, 'dist', 'THIRD-PARTY-NOTICES.txt')),
    },
    ...(isMac ? [] : roles('about')),
  ];
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [appMenu] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      ...(isMac ? roles('windowMenu') : []),
      { role: 'help', submenu: help },
    ]),
  );
}
