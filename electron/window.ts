import { join } from 'node:path';
import { BrowserWindow, Menu, nativeTheme } from 'electron';
import { resourcePath } from '../src/service/hosts/folders.ts';
import { APP_PAGE } from './app-scheme.ts';

/** A page that crashes again this soon after a reload is left alone, not reloaded for ever. */
const RELOAD_MILLISECONDS = 10_000;

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Stet',
    name: 'main',
    windowStatePersistence: true,
    width: 1360,
    height: 880,
    minWidth: 900,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#17181b' : '#f7f5f0',
    // Elsewhere the icon is the executable's.
    ...(process.platform === 'linux' && { icon: resourcePath('icons/icon.png') }),
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && selectionText === '') return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  let reloadedAt = -Infinity;
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || performance.now() - reloadedAt < RELOAD_MILLISECONDS) return;
    reloadedAt = performance.now();
    setImmediate(() => window.isDestroyed() || webContents.reload());
  });
  window.loadURL(APP_PAGE).catch((error: unknown) => console.error(error));
  return window;
}

/** Brings the one window to the front. On macOS the app outlives it, so it may have to be made again. */
export function showWindow(): BrowserWindow {
  const [window] = BrowserWindow.getAllWindows();
  if (!window) return createWindow();
  if (window.isMinimized()) window.restore();
  window.focus();
  return window;
}
