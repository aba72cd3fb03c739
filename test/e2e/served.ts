import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';
import type { ReviewService } from '../../src/service/contract.ts';
import { connectToService } from '../../src/service/wire.ts';

export const LAUNCHER = join(import.meta.dirname, '..', '..', 'dist', 'stet.js');

/** The built `stet serve`, with a data folder of its own. */
export class Served {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'stet-window-')));
  address = '';
  /** For the next start. */
  env: NodeJS.ProcessEnv = {};
  private child: ChildProcess | null = null;

  /** A second start takes the same port, as a reviewer's open page expects. */
  async start(): Promise<void> {
    if (this.child) return;
    if (!existsSync(LAUNCHER)) throw new Error('Stet is not built: run `npm run build` first.');
    const port = this.address ? new URL(this.address).port : '0';
    const env = {
      ...process.env,
      STET_HOME: join(this.folder, 'home'),
      OPENAI_API_KEY: undefined,
      ...this.env,
    };
    const child = spawn(process.execPath, [LAUNCHER, 'serve', '--no-open', '--port', port], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.child = child;
    for await (const line of createInterface(child.stdout)) {
      this.address = line;
      return;
    }
    throw new Error('`stet serve` ended before it printed its address.');
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    const { child } = this;
    this.child = null;
    if (child?.kill(signal)) await once(child, 'exit');
  }

  async dispose(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Talks to the service beside the window, to set a scene or to see what was stored. */
  async ask<T>(call: (service: ReviewService) => Promise<T>): Promise<T> {
    const { host, search } = new URL(this.address);
    const socket = new WebSocket(`ws://${host}/rpc${search}`, { origin: `http://${host}` });
    await once(socket, 'open');
    const ignore = (): void => undefined;
    const { remote } = connectToService(
      {
        post: (message) => socket.send(message),
        listen: (receive) => socket.on('message', (data) => receive(String(data))),
      },
      { threadChanged: ignore, threadRemoved: ignore, launched: ignore },
    );
    try {
      return await call(remote);
    } finally {
      socket.close();
    }
  }
}
