/** All that the window can ask of the desktop. It runs sandboxed, so it is built into one CommonJS file. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge, MenuCommand } from '../src/service/contract.ts';
import { IPC } from './messages.ts';

// A port cannot cross the context bridge, but it can be posted to the page.
ipcRenderer.on(IPC.port, (event) => window.postMessage(IPC.port, '*', event.ports));

const bridge: DesktopBridge = {
  connect: () => ipcRenderer.send(IPC.connect),
  pathOf: (file) => webUtils.getPathForFile(file),
  chooseToOpen: (kind) => ipcRenderer.invoke(IPC.chooseToOpen, kind),
  chooseToSave: (suggestedName) => ipcRenderer.invoke(IPC.chooseToSave, suggestedName),
  saveExport: (file) => ipcRenderer.invoke(IPC.saveExport, file),
  onMenu(listener) {
    ipcRenderer.on(IPC.menu, (_event, command: MenuCommand) => listener(command));
  },
};

contextBridge.exposeInMainWorld('stet', bridge);
