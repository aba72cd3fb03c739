/** A window's end of the contract, over each transport. */
import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { vi } from 'vitest';
import { WebSocket } from 'ws';
import { type Channel, connectToService } from '../../src/service/wire.ts';

function connect(channel: Channel) {
  const events = { threadChanged: vi.fn(), threadRemoved: vi.fn(), launched: vi.fn() };
  const { remote, close } = connectToService(channel, events);
  return { service: remote, events, send: channel.post, close };
}

export function channelOf(port: MessagePort): Channel {
  return { post: (message) => port.postMessage(message), listen: (receive) => port.on('message', receive) };
}

export function overPort(port: MessagePort) {
  return { ...connect(channelOf(port)), hangUp: () => port.close() };
}

export async function overSocket(address: string) {
  const { host, search, origin } = new URL(address);
  const socket = new WebSocket(`ws://${host}/rpc${search}`, { origin });
  await once(socket, 'open');
  const connection = connect({
    post: (message) => socket.send(message),
    listen: (receive) => socket.on('message', (data) => receive(String(data))),
  });
  socket.on('close', connection.close);
  return { ...connection, hangUp: () => socket.close() };
}
