import type { ExportedFile, Flavour, MenuCommand } from '../../src/service/contract.ts';
import type { Channel } from '../../src/service/wire.ts';

/** A post that came with no path. With a handle, it can be saved in place all the same. */
export interface LoosePost {
  name: string;
  read(): Promise<File>;
  handle: FileSystemFileHandle | null;
  /** What the config of the folder that it came in says. */
  flavour?: Flavour;
  /** It came in a folder, and does not look like one of its posts. */
  isLeftOut?: boolean;
}

export interface Picked {
  paths: string[];
  loose: LoosePost[];
}

export type PickKind = 'files' | 'folder';

/** All that differs between Electron and a browser. */
export interface Platform {
  /** Calls `opened` for the first channel to the service and for each later one. */
  connect(opened: (channel: Channel) => void, lost: () => void): void;
  /** With no system dialogs, paths on disk are typed. */
  hasSystemDialogs: boolean;
  /** Must be called during the drop event, after which the browser forgets its items. */
  fromDrop(data: DataTransfer): Promise<Picked>;
  fromInput(files: File[]): Promise<Picked>;
  /** Resolves to `null` if cancelled. */
  pick(kind: PickKind): Promise<Picked | null>;
  chooseToSave(suggestedName: string): Promise<string | null>;
  /** Hands a file to the reviewer. Resolves to a sentence on where it went, or `null` if cancelled. */
  deliver(file: ExportedFile): Promise<string | null>;
  onMenu(listener: (command: MenuCommand) => void): void;
}
