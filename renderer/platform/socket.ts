import type { Channel } from '../../src/service/wire.ts';

const LONGEST_WAIT = 2000;

/** Keeps a WebSocket to `stet serve` open, trying again for as long as the page lives. */
export function keepSocket(opened: (channel: Channel) => void, lost: () => void, wait = 100): void {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const socket = new WebSocket(`ws://${location.host}/rpc?token=${encodeURIComponent(token)}`);
  let nextWait = Math.min(wait * 2, LONGEST_WAIT);
  socket.addEventListener('open', () => {
    nextWait = 100;
    opened({
      post: (message) => socket.send(message),
      listen: (receive) => socket.addEventListener('message', ({ data }) => receive(data as string)),
    });
  });
  socket.addEventListener('close', () => {
    lost();
    setTimeout(() => keepSocket(opened, lost, nextWait), nextWait);
  });
}
