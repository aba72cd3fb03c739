/** Carries the contract over any channel of strings: a WebSocket or a MessagePort. The window imports it too. */
import { type BirpcReturn, createBirpc } from 'birpc';
import { messageOf } from '../document/stet-error.ts';
import type { ReviewEvents, ReviewService } from './contract.ts';

export interface Channel {
  post(message: string): void;
  listen(receive: (message: string) => void): void;
}

export interface Connection<Remote> {
  remote: Remote;
  /** Rejects the calls that are still waiting. */
  close(): void;
}

const EVENTS = ['threadChanged', 'threadRemoved', 'launched'] as const satisfies (keyof ReviewEvents)[];

/** birpc keeps a thrown value under `e`. Only its message crosses: no stack, no cause. */
function serialize(message: { e?: unknown }): string {
  return JSON.stringify(message.e ? { ...message, e: messageOf(message.e) } : message);
}

function deserialize(text: string): unknown {
  const message = JSON.parse(text) as { e?: string };
  return message.e === undefined ? message : { ...message, e: new Error(message.e) };
}

function link<Remote extends object, Local extends object>(
  local: Local,
  channel: Channel,
  eventNames: (keyof Remote)[],
): BirpcReturn<Remote, Local> {
  return createBirpc<Remote, Local>(local, {
    post: (message: string) => channel.post(message),
    on: (receive) =>
      channel.listen(async (text) => {
        try {
          await receive(deserialize(text));
        } catch {
          // A message that is not ours is dropped, and does not bring this side down.
        }
      }),
    serialize,
    eventNames,
    // A review takes as long as it takes; a lost channel is reported through `close`.
    timeout: -1,
  });
}

/** The window's end. */
export function connectToService(channel: Channel, events: ReviewEvents): Connection<ReviewService> {
  const rpc = link<ReviewService, ReviewEvents>(events, channel, []);
  return {
    remote: rpc as unknown as ReviewService,
    close: () => rpc.$close(new Error('The connection to Stet was lost.')),
  };
}

/** The service's end. */
export function exposeService(service: ReviewService, channel: Channel): Connection<ReviewEvents> {
  const rpc = link<ReviewEvents, ReviewService>(service, channel, [...EVENTS]);
  return { remote: rpc as unknown as ReviewEvents, close: () => rpc.$close() };
}
