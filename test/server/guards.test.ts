import { once } from 'node:events';
import { statSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createHost } from '../../src/service/create-host.ts';
import type { Host } from '../../src/service/host.ts';
import { type RunningServer, startServer } from '../../src/server/start-server.ts';
import { tokenFor } from '../../src/server/token.ts';
import { scratch } from '../cli/scratch.ts';

const folder = scratch({ 'window/index.html': 'app', 'window/preview.html': '', 'private.txt': 'private' });
const windowFolder = join(folder, 'window');
let host: Host;
let server: RunningServer;
let url: URL;

beforeAll(async () => {
  host = await createHost({ home: join(folder, 'home') });
  server = await startServer(host, { windowFolder });
  url = new URL(server.address);
});

afterAll(async () => {
  await server.close();
  await host.close();
});

/** Every request goes to the test's own server; only its headers name other places. */
async function ask(path: string, headers = {}, method = 'GET'): Promise<IncomingMessage> {
  const sent = request({ host: '127.0.0.1', port: url.port, path, headers, method, agent: false }).end();
  const [response] = await Promise.race([once(sent, 'response'), once(sent, 'upgrade')]);
  response.socket.destroy();
  return response;
}

async function upgrade(path: string, headers = {}) {
  const handshake = {
    connection: 'upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': 13,
    'sec-websocket-key': btoa('x'.repeat(16)),
  };
  return (await ask(path, { ...handshake, ...headers })).statusCode;
}

it('opens the service to its own page, with the token', async () => {
  expect(await upgrade(`/rpc${url.search}`, { origin: url.origin })).toBe(101);
  const local = `localhost:${url.port}`;
  expect(await upgrade(`/rpc${url.search}`, { host: local, origin: `http://${local}` })).toBe(101);
});

it('refuses the service without the right token', async () => {
  for (const path of ['/rpc', '/rpc?token=', `/rpc?token=${'0'.repeat(48)}`, `/other${url.search}`, '//']) {
    expect(await upgrade(path, { origin: url.origin }), path).toBe(403);
  }
});

it('refuses another origin or host name, even with the token', async () => {
  const others = [
    { origin: 'https://blog.test' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    { host: `blog.test:${url.port}` },
  ];
  for (const headers of others) {
    expect(await upgrade(`/rpc${url.search}`, headers)).toBe(403);
    expect((await ask('/', headers)).statusCode).toBe(403);
  }
});

it('serves the window and nothing beside it', async () => {
  expect((await ask(`/${url.search}`)).statusCode).toBe(200);
  for (const path of ['/../private.txt', '/%2e%2e/private.txt', '/..%2fprivate.txt', '/%', '/%00']) {
    expect((await ask(path)).statusCode, path).toBe(404);
  }
  expect((await ask('/', {}, 'POST')).statusCode).toBe(405);
  expect((await ask('/', { range: 'bytes=2-1' })).statusCode).toBe(200);
});

it('lets the app load nothing from the web, and the remote preview run nothing', async () => {
  const policyOf = async (path: string) => (await ask(path)).headers['content-security-policy'];
  const app = await policyOf('/');
  expect(app).toMatch(/default-src 'none'.*script-src 'self';.*frame-ancestors 'none'/);
  expect(app).toContain(`connect-src ws://${url.host}`);
  expect(app).not.toMatch(/https?:|eval/);
  expect(await policyOf('/preview.html')).toMatch(/default-src 'none'.*img-src data: https:/);
  expect(await policyOf('/preview.html')).not.toMatch(/script-src|connect-src/);
});

it('keeps one token for each data folder and port, from a secret that only its owner reads', () => {
  const token = url.searchParams.get('token');
  expect(tokenFor(host.home, Number(url.port))).toBe(token);
  expect(tokenFor(host.home, Number(url.port) + 1)).not.toBe(token);
  expect(tokenFor(scratch(), Number(url.port))).not.toBe(token);
  if (process.platform !== 'win32')
    expect(statSync(join(host.home, 'serve-secret')).mode & 0o777).toBe(0o600);
});

it('says so when the port is taken', async () => {
  await expect(startServer(host, { windowFolder, port: Number(url.port) })).rejects.toThrow(
    `Port ${url.port} is in use`,
  );
});
