/** The built main process, preload and service, against a fake of Electron's binary. */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { copyApp } from '../cli/copy-app.ts';
import { scratch } from '../cli/scratch.ts';
import { overPort } from '../server/connect.ts';
import { fakeElectron } from './fake-electron.ts';
import { openPage } from './fake-page.ts';
import { connectPage, loadMain, quit } from './load-main.ts';

const WAIT = 60_000;

async function start({ home = scratch(), args = [] as string[], fake = fakeElectron() } = {}) {
  loadMain(copyApp(), fake, { home, args });
  await fake.becomeReady();
  return { fake, home, ...fake.electron, window: fake.windows[0]! };
}

async function launchedIn({ service }: ReturnType<typeof connectPage>, count: number) {
  const threads: { thread: string; name: string }[] = [];
  await vi.waitUntil(async () => threads.push(...(await service.takeLaunched()).threads) >= count, WAIT);
  return threads;
}

function menuItems({ Menu }: Awaited<ReturnType<typeof start>>): any[] {
  return Menu.buildFromTemplate.mock.calls[0]![0].flatMap((menu) => (menu.submenu as unknown[]) ?? []);
}

it('reaches a model through the system’s proxy', async () => {
  const proxy = createServer(({ url }, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify([{ id: url }])),
  );
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close().closeAllConnections());
  const { fake, session } = await start();
  session.defaultSession.resolveProxy.mockResolvedValue(
    `PROXY 127.0.0.1:${(proxy.address() as AddressInfo).port}`,
  );
  const models = await connectPage(fake).service.listModels({ baseUrl: 'http://models.test/v1' });
  expect(models).toEqual(['http://models.test/v1/models']);
});

describe('the window', () => {
  it('is sandboxed and isolated, is given only the bridge, and gets no permissions', async () => {
    const { fake, window, session } = await start();
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    const { globals, bridge } = openPage(fake);
    expect(Object.keys(globals)).toEqual(['stet']);
    expect(Object.keys(bridge)).toEqual([
      'connect',
      'pathOf',
      'chooseToOpen',
      'chooseToSave',
      'saveExport',
      'onMenu',
    ]);
    expect(bridge.pathOf(new File([], 'post.md'))).toBe('/dropped/post.md');
    const answer = vi.fn();
    session.defaultSession.setPermissionRequestHandler.mock.calls[0]![0]!(
      null as never,
      'media',
      answer,
      {} as never,
    );
    expect(answer).toHaveBeenCalledWith(false);
    expect(session.defaultSession.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
  });

  it('is served with a strict policy, from its own folder alone', async () => {
    const { protocol, window } = await start();
    const get = async (url: string) => protocol.handle.mock.calls[0]![1](new Request(url));
    const page = await get(window.loadURL.mock.calls[0]![0]);
    expect(page.headers.get('content-security-policy')).toMatch(
      /default-src 'none'.*script-src 'self';.*connect-src 'none'/,
    );
    const script = await get(`stet://app/${/<script[^>]* src="(.*?)"/.exec(await page.text())![1]}`);
    expect([script.status, script.headers.get('content-type')]).toEqual([200, 'text/javascript']);
    expect((await get('stet://app/..%2fpreload.cjs')).status).toBe(403);
    expect((await get('stet://other/index.html')).status).toBe(403);
    expect((await get('stet://app/%')).status).toBe(404);
  });

  it('never navigates, and hands only web and mail links to the system', async () => {
    const { window, shell } = await start();
    const isStopped = (url: string, isMainFrame: boolean) => {
      const preventDefault = vi.fn();
      window.webContents.emit('will-frame-navigate', { url, isMainFrame, preventDefault });
      return preventDefault.mock.calls.length > 0;
    };
    const allowed = ['https://blog.test/', 'http://blog.test/', 'mailto:editor@blog.test'];
    for (const url of [
      ...allowed,
      'file:///post.md',
      'javascript:1',
      'smb://blog.test/x',
      'stet://app/other',
      '',
    ]) {
      expect(window.webContents.setWindowOpenHandler.mock.calls[0]![0]({ url } as never)).toEqual({
        action: 'deny',
      });
      expect([isStopped(url, true), isStopped(url, false)]).toEqual([true, true]);
    }
    expect([...new Set(shell.openExternal.mock.calls.flat())]).toEqual(allowed);
    expect([isStopped('stet://app/preview.html', false), isStopped('stet://app/preview.html', true)]).toEqual(
      [false, true],
    );
  });

  it('is reloaded after a crash, but not over and over', async () => {
    const { window } = await start();
    for (let crash = 0; crash < 3; crash++)
      window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
    await new Promise(setImmediate);
    expect(window.webContents.reload).toHaveBeenCalledOnce();
  });

  it('gets the menu’s commands, and the dialogs that it asks for', async () => {
    const desktop = await start();
    const { bridge } = openPage(desktop.fake);
    const commands: string[] = [];
    bridge.onMenu((command) => commands.push(command));
    for (const item of menuItems(desktop)) item.click?.();
    expect(commands.sort()).toEqual([
      'export',
      'open',
      'open-folder',
      'open-pull-request',
      'redo',
      'sample',
      'save',
      'save-as',
      'settings',
      'shortcuts',
      'undo',
    ]);
    expect(existsSync(desktop.shell.openPath.mock.calls[0]![0])).toBe(true);

    desktop.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: ['/blog/a.md'] });
    expect(await bridge.chooseToOpen('files')).toEqual(['/blog/a.md']);
    const filePath = join(scratch(), 'chosen.patch');
    const file = { fileName: '../elsewhere.patch', mediaType: 'text/plain', base64: btoa('patch') };
    desktop.dialog.showSaveDialog
      .mockResolvedValueOnce({ canceled: true, filePath: '' })
      .mockResolvedValue({ canceled: false, filePath });
    expect([await bridge.saveExport(file), await bridge.saveExport(file)]).toEqual([null, filePath]);
    expect(readFileSync(filePath, 'utf8')).toBe('patch');
  });

  it('is the only frame that the main process answers', async () => {
    const { fake } = await start();
    for (const frame of [{ url: 'https://blog.test/' }, { parent: {} as never }]) {
      const { bridge, ports } = openPage(fake, frame);
      bridge.connect();
      expect(ports).toEqual([]);
      await expect(bridge.chooseToSave('post.md')).rejects.toThrow(/own page/);
    }
  });
});

describe('the app', () => {
  it('opens posts from its arguments, from the system before it is ready, and from a second start', async () => {
    const folder = scratch({ 'a b.md': '', 'url é.md': '', 'finder.md': '', 'second.md': '' });
    const fake = fakeElectron();
    const args = ['--some-switch', join(folder, 'a b.md'), pathToFileURL(join(folder, 'url é.md')).href];
    loadMain(copyApp(), fake, { home: scratch(), args });
    fake.electron.app.emit('open-file', { preventDefault: vi.fn() }, join(folder, 'finder.md'));
    await fake.becomeReady();

    const second = fakeElectron();
    second.electron.app.requestSingleInstanceLock.mockReturnValue(false);
    await start({ fake: second, args: [join(folder, 'second.md')] });
    expect([second.windows, second.processes, second.electron.app.quit.mock.calls]).toEqual([[], [], [[]]]);
    fake.electron.app.emit(
      'second-instance',
      {},
      [],
      '/',
      second.electron.app.requestSingleInstanceLock.mock.calls[0]![0],
    );

    const threads = await launchedIn(connectPage(fake), 4);
    expect(threads.map(({ name }) => name).sort()).toEqual(['a b.md', 'finder.md', 'second.md', 'url é.md']);
    expect(fake.windows).toHaveLength(1);
  });

  it('restarts a crashed service, and the review goes on to the save', async () => {
    const path = join(scratch({ 'post.md': '# Notes\n\n##First\n\nIt is open.\n' }), 'post.md');
    const { fake } = await start({ args: [path] });
    const page = connectPage(fake);
    const { thread } = (await launchedIn(page, 1))[0]!;
    expect((await page.service.proceed({ thread })).status).toBe('paused');
    fake.processes[0]!.kill();
    const { service } = overPort(await vi.waitUntil(() => page.ports[1]!, WAIT));
    expect((await service.save({ thread })).status).toBe('saved');
    expect(readFileSync(path, 'utf8')).toBe('# Notes\n\n## First\n\nIt is open.\n');
  });

  it('stops with a message when the service keeps crashing', async () => {
    const { fake, dialog, app } = await start();
    for (let crash = 0; crash < 4; crash++) (await vi.waitUntil(() => fake.processes[crash], WAIT)).kill();
    await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(1), WAIT);
    expect(dialog.showErrorBox).toHaveBeenCalledWith(
      expect.anything(),
      expect.stringContaining('keeps stopping'),
    );
  });

  it('says why when the store is damaged, and leaves it as it is', async () => {
    const damaged = 'This is not a database. '.repeat(100);
    const { dialog, app, home } = await start({ home: scratch({ 'stet.db': damaged }) });
    await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(1), WAIT);
    expect(dialog.showErrorBox.mock.calls).toEqual([[expect.anything(), expect.stringContaining('stet.db')]]);
    expect(readFileSync(join(home, 'stet.db'), 'utf8')).toBe(damaged);
  });

  it('on macOS outlives its window, and a menu command brings a new one', async () => {
    const { platform } = process;
    Object.defineProperty(process, 'platform', { value: 'darwin' });
    onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
    const desktop = await start();
    desktop.fake.windows.pop();
    desktop.app.emit('window-all-closed');
    expect(desktop.app.quit).not.toHaveBeenCalled();
    desktop.app.on('web-contents-created', (_event, contents) =>
      contents.isLoadingMainFrame.mockReturnValue(true),
    );
    menuItems(desktop)
      .find((item) => item.id === 'open')
      .click();
    const { bridge } = openPage(desktop.fake);
    const listener = vi.fn();
    bridge.onMenu(listener);
    bridge.connect();
    expect(listener.mock.calls).toEqual([['open']]);
  });
});

describe('the model’s key', () => {
  const KEY = 'test-key-0123456789';

  it('is kept encrypted from one start to the next, and never comes back to the window', async () => {
    const { fake, home } = await start();
    expect((await connectPage(fake).service.setKey({ key: KEY })).key).toBe('keychain');
    await quit(fake);
    const path = join(home, 'window', 'model-key');
    expect(readFileSync(path, 'latin1')).not.toContain(KEY);

    const { service } = connectPage((await start({ home })).fake);
    const settings = await service.settings();
    expect(settings.key).toBe('keychain');
    expect(JSON.stringify(settings)).not.toContain(KEY);
    await expect((service as any).load()).rejects.toThrow();
    expect((await service.setKey({ key: null })).key).toBe('none');
    expect(existsSync(path)).toBe(false);
  });

  it.runIf(process.platform === 'linux')('stays in memory on Linux with no keyring', async () => {
    const { fake, home, safeStorage } = await start();
    const { service } = connectPage(fake);
    safeStorage.getSelectedStorageBackend.mockReturnValueOnce('basic_text');
    expect((await service.setKey({ key: KEY })).key).toBe('memory');
    safeStorage.encryptStringAsync.mockResolvedValueOnce(Buffer.from('v10 with the fixed password'));
    expect((await service.setKey({ key: KEY })).key).toBe('memory');
    expect(existsSync(join(home, 'window', 'model-key'))).toBe(false);
  });
});
