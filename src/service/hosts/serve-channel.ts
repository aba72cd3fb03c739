import type { Host } from '../host.ts';
import { type Channel, exposeService } from '../wire.ts';

/** Gives one window the service and its events. Call the result when the channel has closed. */
export function serveChannel(host: Host, channel: Channel): () => void {
  const { remote, close } = exposeService(host.service, channel);
  const unsubscribe = host.subscribe(remote);
  return () => {
    unsubscribe();
    close();
  };
}
