/** The utility process that holds the review service. If it dies it is started again: the threads are on disk. */
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type BirpcReturn, createBirpc } from 'birpc';
import { MessageChannelMain, type UtilityProcess, utilityProcess, type WebContents } from 'electron';
import { entryPath } from '../src/service/hosts/folders.ts';
import { IPC, type Launch, type MainCalls, type ServiceCalls } from './messages.ts';

const CRASHES = { allowed: 3, withinMilliseconds: 60_000 };
const CLOSE_MILLISECONDS = 4000;

type Offered = Omit<MainCalls, 'cannotStart'>;

interface Running {
  child: UtilityProcess;
  calls: BirpcReturn<ServiceCalls, MainCalls>;
}

export class ServiceProcess {
  private readonly offered: Offered;
  private readonly giveUp: (message: string) => void;
  private running: Running | null;
  private window: WebContents | null = null;
  private crashes: number[] = [];

  /** Electron must be ready. */
  constructor(offered: Offered, giveUp: (message: string) => void) {
    this.offered = offered;
    this.giveUp = giveUp;
    this.running = this.start();
  }

  /** Gives the window a channel of its own to the service. Nothing on it passes through this process. */
  connect(window: WebContents): void {
    this.window = window;
    if (!this.running || window.isDestroyed()) return;
    const { port1, port2 } = new MessageChannelMain();
    this.running.child.postMessage(null, [port1]);
    window.postMessage(IPC.port, null, [port2]);
  }

  async launch(launch: Launch): Promise<void> {
    if (launch.paths.length > 0) await this.running?.calls.launch(launch);
  }

  async close(): Promise<void> {
    if (!this.running) return;
    const { child, calls } = this.running;
    this.running = null;
    const exited = once(child, 'exit').catch(() => undefined);
    void calls.close.asEvent();
    await Promise.race([exited, sleep(CLOSE_MILLISECONDS, null, { ref: false })]);
    child.kill();
  }

  private start(): Running {
    const child = utilityProcess.fork(entryPath('electron/desktop-service.entry.ts'), [], {
      serviceName: 'Stet review',
    });
    const cannotStart = (message: string): void => void this.close().then(() => this.giveUp(message));
    const calls = createBirpc<ServiceCalls, MainCalls>(
      { ...this.offered, cannotStart },
      {
        post: (message) => child.postMessage(message),
        on: (receive) => child.on('message', receive),
        timeout: -1,
      },
    );
    child.on('exit', (code) => {
      if (this.running?.child === child) this.restart(code);
    });
    child.on('error', (type) => console.error(`The review service failed: ${type}`));
    return { child, calls };
  }

  private restart(code: number): void {
    const now = performance.now();
    this.crashes = [...this.crashes.filter((time) => now - time < CRASHES.withinMilliseconds), now];
    if (this.crashes.length > CRASHES.allowed) {
      this.running = null;
      this.giveUp(
        `The review service keeps stopping (exit code ${code}). Your posts and threads are unharmed.`,
      );
      return;
    }
    this.running = this.start();
    if (this.window) this.connect(this.window);
  }
}
