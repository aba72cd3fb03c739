import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createHost } from '../../src/service/create-host.ts';
import type { Host } from '../../src/service/host.ts';
import { serveChannel } from '../../src/service/hosts/serve-channel.ts';
import { type RunningServer, startServer } from '../../src/server/start-server.ts';
import { scratch } from '../cli/scratch.ts';
import { channelOf, overPort, overSocket } from './connect.ts';

const POST = '# Notes\r\n\r\n##First\r\n\r\nA café 😀 is open.\r\n\r\n##Second\r\n\r\nIt is shut.';

let host: Host;
let server: RunningServer;

beforeAll(async () => {
  host = await createHost({ home: scratch() });
  server = await startServer(host, { windowFolder: scratch({ 'index.html': '' }) });
});

afterAll(async () => {
  await server.close();
  await host.close();
});

const TRANSPORTS = {
  'a WebSocket': () => overSocket(server.address),
  'a MessagePort': async () => {
    const { port1, port2 } = new MessageChannel();
    port1.on('close', serveChannel(host, channelOf(port1)));
    return overPort(port2);
  },
};

describe.each(Object.entries(TRANSPORTS))('the contract over %s', (_name, transport) => {
  async function connect() {
    const connection = await transport();
    onTestFinished(connection.hangUp);
    return connection;
  }

  it('carries a whole review, and saves only what was let stand', async () => {
    const { service, events } = await connect();
    const path = join(scratch({ 'post.md': POST }), 'post.md');
    const { thread } = (await service.open({ paths: [path] })).threads[0]!;
    const view = await service.proceed({ thread });
    expect(view).toMatchObject({ status: 'paused', original: POST });
    expect(events.threadChanged).toHaveBeenCalledWith(expect.objectContaining({ thread }));

    const { id } = view.findings.find((finding) => finding.line === 7 && finding.replacement !== null)!;
    expect((await service.decide({ thread, ids: [id], status: 'rejected' })).statuses).toEqual({
      [id]: 'rejected',
    });
    expect((await service.save({ thread })).status).toBe('saved');
    expect(readFileSync(path, 'utf8')).toBe(POST.replace('##First', '## First'));

    await service.remove({ thread });
    expect(events.threadRemoved).toHaveBeenCalledWith(thread);
  });

  it('gives a fault as one sentence, with no stack of the service', async () => {
    const { service } = await connect();
    const error = await service.thread({ thread: 'nothing' }).catch((fault) => fault);
    expect(error).toBeInstanceOf(Error);
    expect(error.message).toMatch(/^[^\n]*nothing[^\n]*$/);
    expect(error.stack).not.toMatch(/review.service/);
  });

  it('refuses input of the wrong shape, and a method that is not in the contract', async () => {
    const { service } = await connect();
    await expect(service.open({ paths: 'post.md' } as never)).rejects.toThrow(/paths/);
    await expect((service as any).format()).rejects.toThrow(/format/);
  });

  it('outlives messages that are not calls', async () => {
    const { service, send } = await connect();
    for (const message of [
      '',
      'null',
      '{',
      '[]',
      '{"t":"q"}',
      '{"t":"s","i":"1"}',
      '{"t":"q","i":"1","m":"threads","a":5}',
    ])
      send(message);
    expect((await service.graph()).nodes).toContain('review');
  });

  it('tells every window of a launch, and goes on when one has gone', async () => {
    const [first, second] = [await connect(), await connect()];
    first.hangUp();
    await host.launch([join(scratch({ 'launched.md': '' }), 'launched.md')]);
    await vi.waitFor(() => expect(second.events.launched).toHaveBeenCalled(), 10_000);
    expect((await second.service.takeLaunched()).threads).toMatchObject([{ name: 'launched.md' }]);
  });
});
