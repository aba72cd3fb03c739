/** What the main process, the preload and the service's process say to each other. */
import type { ReviewOptions } from '../src/service/contract.ts';
import type { KeyVault } from '../src/service/host.ts';

export const IPC = {
  connect: 'stet:connect',
  port: 'stet:port',
  menu: 'stet:menu',
  chooseToOpen: 'stet:choose-to-open',
  chooseToSave: 'stet:choose-to-save',
  saveExport: 'stet:save-export',
} as const;

/** Posts that the command line or the OS handed to the app. Paths are absolute. */
export interface Launch {
  paths: string[];
  options: ReviewOptions;
}

/** Offered to the service's process, on a channel that no window holds. */
export interface MainCalls extends KeyVault {
  loadTokens: KeyVault['load'];
  storeTokens: KeyVault['store'];
  /** The system's proxy for an address, as a PAC script would give it. */
  resolveProxy(url: string): Promise<string>;
  cannotStart(message: string): void;
}

export interface ServiceCalls {
  launch(launch: Launch): Promise<void>;
  /** Tidies up and ends the process. */
  close(): Promise<void>;
}
