import type { DesktopBridge } from '../../src/service/contract.ts';
import { loosePost } from './folder-walk.ts';
import type { Picked, Platform } from './platform.ts';

export function desktopPlatform(bridge: DesktopBridge): Platform {
  /** A file dragged out of a mail or an archive has no path, even here. */
  async function fromInput(files: File[]): Promise<Picked> {
    const picked: Picked = { paths: [], loose: [] };
    for (const file of files) {
      const path = bridge.pathOf(file);
      if (path) picked.paths.push(path);
      else picked.loose.push(loosePost(file));
    }
    return picked;
  }

  return {
    connect(opened, lost) {
      let current: MessagePort | null = null;
      window.addEventListener('message', (event) => {
        const [port] = event.ports;
        if (event.source !== window || event.data !== 'stet:port' || !port) return;
        if (current) lost();
        current = port;
        port.addEventListener('close', () => current === port && lost());
        opened({
          post: (message) => port.postMessage(message),
          listen: (receive) => port.addEventListener('message', ({ data }) => receive(data as string)),
        });
        port.start();
      });
      bridge.connect();
    },
    hasSystemDialogs: true,
    fromDrop: (data) => fromInput([...data.files]),
    fromInput,
    async pick(kind) {
      const paths = await bridge.chooseToOpen(kind);
      return paths.length > 0 ? { paths, loose: [] } : null;
    },
    chooseToSave: (name) => bridge.chooseToSave(name),
    async deliver(file) {
      const path = await bridge.saveExport(file);
      return path && `Written to ${path}.`;
    },
    onMenu: (listener) => bridge.onMenu(listener),
  };
}
