/** What the command line, the server and Electron use of the service, beyond the contract. */
import type { FileForm } from '../document/encoding.ts';
import type { KeyVault } from '../review/model-key.ts';
import type { FileReport, ReviewEvents, ReviewOptions, ReviewService } from './contract.ts';

export type { KeyVault };

export interface HostOptions {
  /** The data folder; by default `STET_HOME` or the system's own place. */
  home?: string;
  vault?: KeyVault;
  /** Keeps the tokens for GitHub. */
  tokenVault?: KeyVault;
  /** An app with a window uses the stored settings and warms the checkers up. The command line does neither. */
  interactive?: boolean;
  /** Told what is about to happen, before a post's code runs or its text goes to a model. */
  onNotice?: (message: string) => void;
}

export interface Host {
  /** The data folder. */
  home: string;
  /** Its methods validate their input, so a transport can expose them as they are. */
  service: ReviewService;
  subscribe(events: ReviewEvents): () => void;
  /** Opens posts for `takeLaunched`. */
  launch(paths: string[], options?: ReviewOptions): Promise<void>;
  /** Stops every run and ends workers and child processes. */
  close(): Promise<void>;
}

export interface CheckedFile extends FileReport {
  /** The post as it is and with every fix; absent after an error. */
  text?: string;
  fixed?: string;
  form?: FileForm;
}

export interface BatchRequest {
  paths: string[];
  options: ReviewOptions;
  home?: string;
  /** Saves the fixes into each post. */
  write?: boolean;
  /** `share` is of all the work, by the posts' sizes, and counts the posts that are partly read. */
  onProgress?: (done: number, total: number, share: number) => void;
  /** Told what is about to happen, before a post's code runs or its text goes to a model. */
  onNotice?: (message: string) => void;
  signal?: AbortSignal;
}
