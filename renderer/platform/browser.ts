import { fromBase64 } from './base64.ts';
import {
  type Entry,
  entriesOfFiles,
  entryOfDropped,
  entryOfHandle,
  loosePost,
  postsAmong,
} from './folder-walk.ts';
import type { Picked, PickKind, Platform } from './platform.ts';
import { keepSocket } from './socket.ts';

/** The File System Access API, which only Chromium's browsers have. */
interface Pickers {
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemHandle[]>;
  showDirectoryPicker?(): Promise<FileSystemHandle>;
}

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

async function picked(entries: Entry[]): Promise<Picked> {
  return { paths: [], loose: await postsAmong(entries) };
}

async function entriesOfItem(item: DroppedItem): Promise<Entry[]> {
  const file = item.getAsFile();
  const entry = item.webkitGetAsEntry();
  const handle = await item.getAsFileSystemHandle?.().catch(() => null);
  if (handle) return [entryOfHandle(handle)];
  if (entry?.isDirectory) return [entryOfDropped(entry)];
  return file ? [loosePost(file)] : [];
}

function pickByInput(kind: PickKind): Promise<Picked | null> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.webkitdirectory = kind === 'folder';
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(picked(entriesOfFiles([...(input.files ?? [])]))));
    input.addEventListener('cancel', () => resolve(null));
    input.click();
  });
}

async function pick(kind: PickKind): Promise<Picked | null> {
  const pickers = window as Pickers;
  if (!pickers.showOpenFilePicker || !pickers.showDirectoryPicker) return pickByInput(kind);
  try {
    const handles =
      kind === 'files'
        ? await pickers.showOpenFilePicker({ multiple: true })
        : [await pickers.showDirectoryPicker()];
    return await picked(handles.map(entryOfHandle));
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return null;
    throw error;
  }
}

export const browserPlatform: Platform = {
  connect: keepSocket,
  hasSystemDialogs: false,
  async fromDrop(data) {
    const items = [...data.items].filter(({ kind }) => kind === 'file');
    return picked((await Promise.all(items.map(entriesOfItem))).flat());
  },
  fromInput: (files) => picked(entriesOfFiles(files)),
  pick,
  chooseToSave: async () => null,
  async deliver({ fileName, mediaType, base64 }) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([fromBase64(base64)], { type: mediaType }));
    link.download = fileName.split('/').at(-1) ?? fileName;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    return `Downloaded as ${link.download}.`;
  },
  onMenu: () => undefined,
};
