/** Electron's utility process and its ports, on a worker thread. The script that runs in it is the real one. */
import { EventEmitter } from 'node:events';
import {
  isMainThread,
  MessageChannel,
  type MessagePort,
  parentPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import { pathToFileURL } from 'node:url';
import type * as Electron from 'electron';

/** Like Electron's own, it delivers nothing until it is started. */
export class FakePort extends EventEmitter implements Electron.MessagePortMain {
  readonly inner: MessagePort;

  constructor(inner: MessagePort) {
    super();
    this.inner = inner;
  }

  start(): void {
    this.inner.on('message', (data) =>
      this.emit('message', { data, ports: [] } satisfies Electron.MessageEvent),
    );
    this.inner.on('close', () => this.emit('close'));
  }

  postMessage(message: unknown): void {
    this.inner.postMessage(message);
  }

  close(): void {
    this.inner.close();
  }
}

export function innerPorts(ports: Electron.MessagePortMain[] = []): MessagePort[] {
  return ports.map((port) => (port as FakePort).inner);
}

export class FakeChannel implements Electron.MessageChannelMain {
  private readonly inner = new MessageChannel();
  port1 = new FakePort(this.inner.port1);
  port2 = new FakePort(this.inner.port2);
}

export class FakeProcess
  extends EventEmitter
  implements Pick<Electron.UtilityProcess, 'postMessage' | 'kill'>
{
  private readonly worker: Worker;

  constructor(script: string) {
    super();
    this.worker = new Worker(import.meta.filename, { workerData: { utilityScript: script }, execArgv: [] });
    this.worker.on('message', (message) => this.emit('message', message));
    this.worker.on('error', (error) => console.error(error));
    this.worker.on('exit', (code) => this.emit('exit', code));
  }

  postMessage(data: unknown, transfer?: Electron.MessagePortMain[]): void {
    const ports = innerPorts(transfer);
    this.worker.postMessage({ data, ports }, ports);
  }

  kill(): boolean {
    void this.worker.terminate();
    return true;
  }
}

if (!isMainThread && workerData?.utilityScript) {
  const port: Electron.ParentPort = Object.assign(new EventEmitter(), {
    postMessage: (message: unknown) => parentPort!.postMessage(message),
  });
  process.parentPort = port;
  await import(pathToFileURL(workerData.utilityScript).href);
  parentPort!.on('message', ({ data, ports }: { data: unknown; ports: MessagePort[] }) =>
    port.emit('message', {
      data,
      ports: ports.map((each) => new FakePort(each)),
    } satisfies Electron.MessageEvent),
  );
}
