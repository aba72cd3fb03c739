/** The review service, in Electron's utility process. */
import { createBirpc } from 'birpc';
import type { MessagePortMain } from 'electron';
import { createHost } from '../src/service/create-host.ts';
import { messageOf } from '../src/document/stet-error.ts';
import type { Host } from '../src/service/host.ts';
import { useSystemProxy } from '../src/service/hosts/network.ts';
import { serveChannel } from '../src/service/hosts/serve-channel.ts';
import { adoptLoginPath } from './login-path.ts';
import type { MainCalls, ServiceCalls } from './messages.ts';

const { parentPort } = process;

/** A port keeps what the window sends until it is started, so nothing is lost while the host is being made. */
function attach(host: Host, port: MessagePortMain): void {
  const detach = serveChannel(host, {
    post: (message) => port.postMessage(message),
    listen: (receive) => port.on('message', ({ data }) => receive(String(data))),
  });
  port.on('close', detach);
  port.start();
}

const calls: ServiceCalls = {
  launch: async ({ paths, options }) => (await started)?.launch(paths, options),
  async close() {
    await (await started)?.close();
    process.exit(0);
  },
};

const main = createBirpc<MainCalls, ServiceCalls>(calls, {
  post: (message) => parentPort.postMessage(message),
  on: (receive) =>
    parentPort.on('message', ({ data, ports: [port] }) => {
      if (port) void started.then((host) => host && attach(host, port));
      else receive(data);
    }),
  // A keychain may wait for the user's password.
  timeout: -1,
});

async function start(): Promise<Host> {
  await adoptLoginPath();
  useSystemProxy((url) => main.resolveProxy(url));
  return createHost({
    interactive: true,
    vault: { load: () => main.load(), store: (key) => main.store(key) },
    tokenVault: { load: () => main.loadTokens(), store: (tokens) => main.storeTokens(tokens) },
  });
}

const started: Promise<Host | null> = start().catch((error: unknown) => {
  void main.cannotStart.asEvent(messageOf(error));
  return null;
});
