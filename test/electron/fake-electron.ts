/**
 * Stands in for Electron's binary. Each member is held to Electron's own types by `npm run typecheck`, and it
 * throws where Electron's docs say that a call comes too early or too late.
 */
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import type * as Electron from 'electron';
import { vi } from 'vitest';
import { FakeChannel, FakeProcess } from './fake-process.ts';

type Main = typeof Electron;

/** An emitter with some of the members of `T`. */
function emitter<T>() {
  return <Members extends Partial<T>>(members: Members & Record<Exclude<keyof Members, keyof T>, never>) =>
    Object.assign(new EventEmitter(), members as Members);
}

export function fakeElectron() {
  let isReady = false;
  const readiness = Promise.withResolvers<void>();
  const paths = new Map<string, string>([['documents', '/documents']]);
  const windows: BrowserWindow[] = [];
  const processes: FakeProcess[] = [];
  const handlers = new Map<string, Parameters<Electron.IpcMain['handle']>[1]>();

  function when<Args extends unknown[], Result>(time: 'before' | 'after', call: (...args: Args) => Result) {
    return vi.fn((...args: Args) => {
      if (isReady !== (time === 'after'))
        throw new Error(`Electron takes this call only ${time} it is ready.`);
      return call(...args);
    });
  }

  const app = emitter<Electron.App>()({
    name: 'Stet',
    isPackaged: true,
    getVersion: () => '0.0.0',
    getPath: (name: Parameters<Electron.App['getPath']>[0]) => paths.get(name)!,
    setPath: when('before', (name: string, path: string) => {
      if (!existsSync(path)) throw new Error('The folder must exist.');
      paths.set(name, path);
    }),
    requestSingleInstanceLock: vi.fn<Electron.App['requestSingleInstanceLock']>(() => true),
    setAboutPanelOptions: vi.fn<Electron.App['setAboutPanelOptions']>(),
    whenReady: () => readiness.promise,
    quit: vi.fn<Electron.App['quit']>(),
    exit: vi.fn<Electron.App['exit']>(),
  });

  class BrowserWindow implements Pick<
    Electron.BrowserWindow,
    'loadURL' | 'focus' | 'restore' | 'isMinimized' | 'isDestroyed'
  > {
    static getAllWindows = () => [...windows];
    readonly options: Electron.BrowserWindowConstructorOptions;
    readonly webContents = emitter<Electron.WebContents>()({
      send: vi.fn<Electron.WebContents['send']>(),
      postMessage: vi.fn<Electron.WebContents['postMessage']>(),
      setWindowOpenHandler: vi.fn<Electron.WebContents['setWindowOpenHandler']>(),
      isLoadingMainFrame: vi.fn<Electron.WebContents['isLoadingMainFrame']>(() => false),
      isDestroyed: () => this.isDestroyed(),
      reload: vi.fn<Electron.WebContents['reload']>(),
    });
    loadURL = vi.fn<Electron.BrowserWindow['loadURL']>(async () => undefined);
    focus = vi.fn<Electron.BrowserWindow['focus']>();
    restore = vi.fn<Electron.BrowserWindow['restore']>();
    isMinimized = vi.fn<Electron.BrowserWindow['isMinimized']>(() => false);
    isDestroyed = (): boolean => !windows.includes(this);

    constructor(options: Electron.BrowserWindowConstructorOptions) {
      this.options = when('after', () => options)();
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
  }

  const defaultSession = {
    setPermissionCheckHandler: vi.fn<Electron.Session['setPermissionCheckHandler']>(),
    setPermissionRequestHandler: vi.fn<Electron.Session['setPermissionRequestHandler']>(),
    setSpellCheckerEnabled: vi.fn<Electron.Session['setSpellCheckerEnabled']>(),
    setSpellCheckerLanguages: vi.fn<Electron.Session['setSpellCheckerLanguages']>(),
    resolveProxy: vi.fn<Electron.Session['resolveProxy']>(async () => 'DIRECT'),
  } satisfies Partial<Electron.Session>;

  const electron = {
    app,
    BrowserWindow,
    MessageChannelMain: FakeChannel,
    utilityProcess: {
      fork: when('after', (...[script]: Parameters<Main['utilityProcess']['fork']>) => {
        processes.push(new FakeProcess(script));
        return processes.at(-1);
      }),
    },
    ipcMain: emitter<Electron.IpcMain>()({
      handle: vi.fn<Electron.IpcMain['handle']>((channel, handler) => void handlers.set(channel, handler)),
    }),
    protocol: {
      registerSchemesAsPrivileged: when('before', (_schemes: Electron.CustomScheme[]) => undefined),
      handle: when('after', (..._args: Parameters<Electron.Protocol['handle']>) => undefined),
    } satisfies Partial<Electron.Protocol>,
    session: {
      get defaultSession() {
        return when('after', () => defaultSession)();
      },
    },
    dialog: {
      showErrorBox: vi.fn<Electron.Dialog['showErrorBox']>(),
      showOpenDialog: vi.fn<() => ReturnType<Electron.Dialog['showOpenDialog']>>(),
      showSaveDialog: vi.fn<() => ReturnType<Electron.Dialog['showSaveDialog']>>(),
    } satisfies Partial<Electron.Dialog>,
    shell: {
      openExternal: vi.fn<Electron.Shell['openExternal']>(async () => undefined),
      openPath: vi.fn<Electron.Shell['openPath']>(async () => ''),
    } satisfies Partial<Electron.Shell>,
    safeStorage: {
      isAsyncEncryptionAvailable: when('after', async () => true),
      getSelectedStorageBackend: vi.fn<Electron.SafeStorage['getSelectedStorageBackend']>(
        () => 'gnome_libsecret',
      ),
      encryptStringAsync: when('after', async (text: string) => Buffer.from(`v11${btoa(text)}`)),
      decryptStringAsync: when('after', async (data: Buffer) => ({
        result: atob(String(data).slice(3)),
        shouldReEncrypt: false,
      })),
    } satisfies Partial<Electron.SafeStorage>,
    nativeTheme: { shouldUseDarkColors: false } satisfies Partial<Electron.NativeTheme>,
    Menu: {
      buildFromTemplate: vi.fn((template: Electron.MenuItemConstructorOptions[]) => ({
        template,
        popup: vi.fn<Electron.Menu['popup']>(),
      })),
      setApplicationMenu: vi.fn<Main['Menu']['setApplicationMenu']>(),
    } satisfies Partial<Record<keyof Main['Menu'], unknown>>,
  } satisfies Partial<Record<keyof Main, unknown>>;

  return {
    electron,
    windows,
    processes,
    handlers,
    async becomeReady() {
      isReady = true;
      readiness.resolve();
      await new Promise(setImmediate);
    },
  };
}

export type FakeElectron = ReturnType<typeof fakeElectron>;
