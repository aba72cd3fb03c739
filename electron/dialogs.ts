/** The file dialogs that the window asks for. Only a path that the user picked is ever written to. */
import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { app, dialog, ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as z from 'zod/mini';
import { isAppPage } from './app-scheme.ts';
import { IPC } from './messages.ts';
import { showWindow } from './window.ts';

const POST_FILTERS = [
  { name: 'Markdown posts', extensions: ['md', 'markdown', 'mdx', 'qmd', 'Rmd', 'ipynb'] },
  { name: 'All files', extensions: ['*'] },
];

const exportedFile = z.object({ fileName: z.string(), base64: z.string() });

/** A frame inside the page, such as the preview's, gets no answer. */
export function isFromApp({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame !== null && senderFrame.parent === null && isAppPage(senderFrame.url);
}

function answer<T>(channel: string, schema: z.ZodMiniType<T>, handle: (input: T) => Promise<unknown>): void {
  ipcMain.handle(channel, (event, input: unknown) => {
    if (!isFromApp(event)) throw new Error('Only Stet’s own page may ask for a dialog.');
    return handle(schema.parse(input));
  });
}

export function answerDialogs(): void {
  let lastFolder: string | null = null;
  const folder = (): string => lastFolder ?? app.getPath('documents');

  async function chooseToSave(name: string): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(showWindow(), {
      defaultPath: join(folder(), basename(name)),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return null;
    lastFolder = dirname(filePath);
    return filePath;
  }

  answer(IPC.chooseToOpen, z.enum(['files', 'folder']), async (kind) => {
    const { filePaths } = await dialog.showOpenDialog(showWindow(), {
      defaultPath: folder(),
      properties: [kind === 'files' ? 'openFile' : 'openDirectory', 'multiSelections'],
      filters: kind === 'files' ? POST_FILTERS : [],
    });
    if (filePaths[0]) lastFolder = dirname(filePaths[0]);
    return filePaths;
  });

  answer(IPC.chooseToSave, z.string(), chooseToSave);

  answer(IPC.saveExport, exportedFile, async ({ fileName, base64 }) => {
    const path = await chooseToSave(fileName);
    if (path === null) return null;
    try {
      await writeFile(path, Buffer.from(base64, 'base64'));
      return path;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      dialog.showErrorBox('Not exported', `${path} could not be written (${code}): choose another place.`);
      return null;
    }
  });
}
