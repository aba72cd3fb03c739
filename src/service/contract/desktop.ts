import type { ExportedFile } from './handing-back.ts';

/** Each menu item that the window carries out. */
export type MenuCommand =
  | 'open'
  | 'open-folder'
  | 'open-pull-request'
  | 'save'
  | 'save-as'
  | 'export'
  | 'undo'
  | 'redo'
  | 'settings'
  | 'shortcuts'
  | 'sample';

/**
 * What Electron's preload puts on `window.stet`; in a browser there is none.
 * After `connect()`, the window gets the message `'stet:port'` with the service's `MessagePort`, and gets
 * another whenever the service has been restarted.
 */
export interface DesktopBridge {
  connect(): void;
  pathOf(file: File): string;
  chooseToOpen(kind: 'files' | 'folder'): Promise<string[]>;
  chooseToSave(suggestedName: string): Promise<string | null>;
  /** Asks where, and writes the file. Resolves to its path, or `null` if cancelled. */
  saveExport(file: ExportedFile): Promise<string | null>;
  onMenu(listener: (command: MenuCommand) => void): void;
}
