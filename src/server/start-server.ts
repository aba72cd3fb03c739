/** The browser form of the app: the window's files over HTTP, and the service behind a WebSocket, on loopback. */
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { type WebSocket, WebSocketServer } from 'ws';
import { PACKAGE_ROOT } from '../service/hosts/folders.ts';
import { StetError } from '../document/stet-error.ts';
import type { Host } from '../service/host.ts';
import { pageHeaders } from '../service/hosts/page-policy.ts';
import { serveChannel } from '../service/hosts/serve-channel.ts';
import { isToken, tokenFor } from './token.ts';

export interface RunningServer {
  /** The whole address, token included. */
  address: string;
  close(): Promise<void>;
}

/** Another site can point its own name at this machine, but cannot make a browser send one of these. */
function isOwnHost({ headers }: IncomingMessage, port: number): boolean {
  return ['127.0.0.1', 'localhost'].some((name) => headers.host === new URL(`http://${name}:${port}`).host);
}

/** A browser always names the page that asks. A program that names none still needs the token. */
function isOwnOrigin({ headers }: IncomingMessage): boolean {
  return headers.origin === undefined || headers.origin === `http://${headers.host}`;
}

function urlOf(request: IncomingMessage): URL | null {
  return URL.parse(request.url ?? '', 'http://127.0.0.1');
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const fault = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new StetError(`Port ${port} ${fault}: choose another with --port.`);
  }
  return (server.address() as AddressInfo).port;
}

function attach(host: Host, socket: WebSocket): void {
  const detach = serveChannel(host, {
    post: (message) => socket.send(message),
    listen: (receive) => socket.on('message', (data) => receive(String(data))),
  });
  socket.on('close', detach).on('error', () => socket.terminate());
}

export async function startServer(
  host: Host,
  options: { port?: number; windowFolder?: string } = {},
): Promise<RunningServer> {
  const { windowFolder = join(PACKAGE_ROOT, 'dist', 'renderer') } = options;
  if (!existsSync(join(windowFolder, 'index.html'))) {
    throw new StetError('The window has not been built: run "npm run build".');
  }
  const server = createServer();
  const port = await listen(server, options.port ?? 0);
  const token = tokenFor(host.home, port);
  const sockets = new WebSocketServer({ noServer: true });
  const serveFile = sirv(windowFolder, { dev: true, etag: true });

  server.on('request', (request, response) => {
    // The window asks for no ranges, and a malformed one would make the file server throw.
    delete request.headers.range;
    if (!isOwnHost(request, port) || !isOwnOrigin(request)) response.writeHead(403).end();
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else
      serveFile(
        request,
        response.setHeaders(pageHeaders(urlOf(request)?.pathname ?? '', `ws://${request.headers.host}`)),
      );
  });

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const url = urlOf(request);
    const hasToken = url?.pathname === '/rpc' && isToken(url.searchParams.get('token'), token);
    if (hasToken && isOwnHost(request, port) && isOwnOrigin(request)) {
      sockets.handleUpgrade(request, socket, head, (opened) => attach(host, opened));
    } else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
  });

  return {
    address: `http://127.0.0.1:${port}/?token=${token}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
}
