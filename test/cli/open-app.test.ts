/** `stet` with no command, which is also `npm start`. Electron's installer is pointed at a server of the test's own. */
import { once } from 'node:events';
import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasDisplay } from '../../src/cli/desktop/display.ts';
import { copyApp, linkInto } from './copy-app.ts';
import { ROOT, serveStet, stet } from './run-stet.ts';
import { scratch } from './scratch.ts';

function script(path: string, body: string): void {
  writeFileSync(path, `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
}

/** An app whose Electron has no binary yet, on a desktop whose browser only notes its address. */
async function desktop(answer: RequestListener = (request) => request.socket.destroy()) {
  const app = copyApp();
  const electron = join(app, 'node_modules/electron');
  mkdirSync(join(electron, 'dist'), { recursive: true });
  for (const name of ['package.json', 'install.js', 'checksums.json']) {
    copyFileSync(join(ROOT, 'node_modules/electron', name), join(electron, name));
  }
  linkInto(app, 'node_modules/@electron');

  const requests = vi.fn(answer);
  const mirror = createServer(requests).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  onTestFinished(() => mirror.close().closeAllConnections());

  const cwd = scratch({ 'post.md': '' });
  script(join(cwd, 'xdg-open'), `echo "$1" > '${cwd}/opened'`);
  const env = {
    DISPLAY: ':none',
    PATH: cwd + delimiter + process.env.PATH,
    // Of all the ways to name a mirror, the installer looks at this one first.
    npm_config_electron_mirror: `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`,
    electron_config_cache: join(cwd, 'cache'),
    ELECTRON_GET_USE_PROXY: undefined,
    NODE_USE_ENV_PROXY: undefined,
    ELECTRON_OVERRIDE_DIST_PATH: undefined,
  };
  return {
    app,
    cwd,
    requests,
    start: (more = {}) => ({
      cwd,
      env: { ...env, ...more },
      command: [process.execPath, join(app, 'dist/stet.js')],
    }),
    expectBrowserAt: (address: string) =>
      vi.waitFor(() => expect(readFileSync(join(cwd, 'opened'), 'utf8').trim()).toBe(address), 20_000),
    installElectron(body: string) {
      script(join(electron, 'dist/electron'), body);
      writeFileSync(join(electron, 'path.txt'), 'electron');
    },
  };
}

describe.runIf(process.platform === 'linux' && !process.env.WSL_DISTRO_NAME)('opening the app', () => {
  it('with no display prints the address, and tries neither the download nor a browser', async () => {
    const { start, requests, cwd } = await desktop();
    const { address, seen } = await serveStet([], start({ DISPLAY: undefined }));
    expect((await fetch(address)).status).toBe(200);
    expect(seen.stderr).toMatch(/^There is no display[^\n]*\n$/);
    expect([requests.mock.calls, existsSync(join(cwd, 'opened'))]).toEqual([[], false]);
  });

  it('with STET_BROWSER=1 goes straight to the browser', async () => {
    const { start, requests, expectBrowserAt } = await desktop();
    const { address, seen } = await serveStet([], start({ STET_BROWSER: '1' }));
    await expectBrowserAt(address);
    expect([requests.mock.calls, seen.stderr]).toEqual([[], '']);
  });

  it.each<[string, RequestListener]>([
    ['is refused', (_request, response) => response.writeHead(403).end()],
    ['hangs', () => undefined],
  ])('says in one line that the download %s, and opens the browser', async (_how, answer) => {
    const { start, requests, expectBrowserAt } = await desktop(answer);
    const { address, seen } = await serveStet([], start());
    await expectBrowserAt(address);
    expect(requests).toHaveBeenCalled();
    expect(seen.stderr).toBe('Electron could not be downloaded, so Stet opens in your browser.\n');
  });

  it('waits for a slow download for as long as it moves, and refuses a file with the wrong checksum', async () => {
    let finished = false;
    const { start } = await desktop(async (_request, response) => {
      for (let part = 0; part < 16; part++) {
        response.write('not Electron');
        await new Promise((resolve) => setTimeout(resolve, 500));
      }
      finished = !response.destroyed;
      response.end();
    });
    const { seen } = await serveStet([], start());
    expect(seen.stderr).toMatch(/^Downloading Electron.*\nElectron could not be downloaded.*\n$/);
    expect(finished).toBe(true);
  });

  it('hands the posts and the options to an Electron that is there', async () => {
    const { start, installElectron, app, cwd } = await desktop();
    installElectron(`printf '%s\\n' "$@" "$STET_LAUNCH_OPTIONS" "\${ELECTRON_RUN_AS_NODE-unset}"`);
    const { code, stdout } = await stet(
      ['post.md', '--dialect', 'en-GB'],
      start({ ELECTRON_RUN_AS_NODE: '1' }),
    );
    expect([code, stdout]).toEqual([0, `${app}\n${join(cwd, 'post.md')}\n{"dialect":"en-GB"}\nunset\n`]);
  });

  it('opens the browser when Electron is there but will not start', async () => {
    const { start, installElectron, expectBrowserAt } = await desktop();
    installElectron('exit 127');
    const { address, seen } = await serveStet([], start());
    await expectBrowserAt(address);
    expect(seen.stderr).toBe('Electron would not start, so Stet opens in your browser.\n');
  });
});

it('counts on a display on macOS and Windows, but not in a remote shell', () => {
  expect([
    hasDisplay({}, 'darwin'),
    hasDisplay({}, 'win32'),
    hasDisplay({ WAYLAND_DISPLAY: 'wayland-0' }, 'linux'),
  ]).toEqual([true, true, true]);
  expect([hasDisplay({ SSH_CONNECTION: 'yes' }, 'darwin'), hasDisplay({}, 'linux')]).toEqual([false, false]);
});
