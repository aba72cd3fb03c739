/** Runs a window's real preload as Electron's sandbox does: one CommonJS file, with no Node and only `electron`. */
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import type { MessagePort } from 'node:worker_threads';
import type * as Electron from 'electron';
import type { DesktopBridge } from '../../src/service/contract.ts';
import type { FakeElectron } from './fake-electron.ts';
import { innerPorts } from './fake-process.ts';

type Frame = Pick<Electron.WebFrameMain, 'url' | 'parent'>;

export function openPage({ electron, windows, handlers }: FakeElectron, frame: Partial<Frame> = {}) {
  const { webContents, options, loadURL } = windows[0]!;
  const event = {
    sender: webContents,
    senderFrame: { url: loadURL.mock.calls[0]![0], parent: null, ...frame },
  };
  const globals: Record<string, unknown> = {};
  const ports: MessagePort[] = [];

  const ipcRenderer = Object.assign(new EventEmitter(), {
    send: (channel, ...args) => void electron.ipcMain.emit(channel, event, ...args),
    invoke: async (channel, ...args) => handlers.get(channel)!(event as never, ...args),
  } satisfies Partial<Electron.IpcRenderer>);
  webContents.send.mockImplementation((channel, ...args) => ipcRenderer.emit(channel, {}, ...args));
  webContents.postMessage.mockImplementation((channel, message, transfer) =>
    ipcRenderer.emit(channel, { ports: innerPorts(transfer) }, message),
  );

  const renderer = {
    ipcRenderer,
    contextBridge: {
      exposeInMainWorld: (name, api) => void (globals[name] = api),
    } satisfies Partial<Electron.ContextBridge>,
    webUtils: { getPathForFile: (file) => `/dropped/${file.name}` } satisfies Electron.WebUtils,
  };
  runInNewContext(readFileSync(options.webPreferences!.preload!, 'utf8'), {
    require(name: string) {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot load ${name}.`);
      return renderer;
    },
    window: {
      postMessage(message: string, _origin: string, transfer: MessagePort[]) {
        if (message === 'stet:port') ports.push(...transfer);
      },
    },
  });
  return { globals, bridge: globals.stet as DesktopBridge, ports };
}
