/** Every name here is answered by the test: no look-up and no connection leaves loopback. */
import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import timers from 'undici/lib/util/timers.js';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { NO_CACHE } from '../../src/document/cache.ts';
import { checkWebLinks } from '../../src/web/check-links.ts';
import { webFetch } from '../../src/web/network.ts';
import { proxyFor, useSystemProxy } from '../../src/web/proxy.ts';
import { scratch } from '../cli/scratch.ts';

vi.mock('node:dns', () => ({
  lookup: (name, _options, done) =>
    name === 'inner.test' ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(new Error('unknown')),
}));

afterEach(() => {
  vi.unstubAllEnvs();
  useSystemProxy(undefined);
});

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server.address().port;
}

function setProxies(variables) {
  for (const name of ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy'])
    vi.stubEnv(name, '').stubEnv(name.toUpperCase(), '');
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}

test.each([
  [{ HTTPS_PROXY: 'cache:3128' }, 'https://a.test/', 'http://cache:3128'],
  [{ HTTPS_PROXY: 'cache:3128' }, 'http://a.test/', null],
  [{ ALL_PROXY: 'socks5h://cache:1080' }, 'http://a.test/', 'socks5://cache:1080'],
  [{ http_proxy: 'cache:1' }, 'http://localhost:11434/', null],
  [{ http_proxy: 'cache:1' }, 'http://[::1]:11434/', null],
  [{ http_proxy: 'cache:1', NO_PROXY: 'b.test, a.test' }, 'http://www.a.test/', null],
  [{ http_proxy: 'cache:1', NO_PROXY: '.a.test' }, 'http://data.test/', 'http://cache:1'],
  [{ http_proxy: 'cache:1', NO_PROXY: 'a.test:8080' }, 'http://a.test/', 'http://cache:1'],
  [{ http_proxy: 'cache:1', NO_PROXY: '192.0.2.0/24' }, 'http://192.0.2.7/', null],
  [{ http_proxy: 'cache:1', NO_PROXY: '*' }, 'http://a.test/', null],
])('with %o, the way to %s is %s', async (variables, url, proxy) => {
  setProxies(variables);
  expect(await proxyFor(new URL(url))).toBe(proxy);
});

test('the system’s proxy counts where the environment names none', async () => {
  setProxies({ HTTP_PROXY: 'named:1' });
  useSystemProxy(async (url) => (url.includes('near') ? 'DIRECT' : 'PROXY system:2; DIRECT'));
  const ways = ['http://a.test', 'https://a.test', 'https://near.test'].map((url) => proxyFor(new URL(url)));
  expect(await Promise.all(ways)).toEqual(['http://named:1', 'http://system:2', null]);
});

test('links go through the proxy, but for a name that is known to be private', async () => {
  const seen = [];
  const port = await listen(
    createServer(({ url }, response) => (seen.push(url), response.writeHead(404).end())),
  );
  setProxies({ HTTP_PROXY: `http://127.0.0.1:${port}` });
  const links = ['http://blog.test/gone', 'http://inner.test/'].map((url) => ({ url, start: 0, end: 1 }));
  const options = { cache: NO_CACHE, allowPrivate: false, signal: new AbortController().signal };
  expect(await checkWebLinks(links, options)).toMatchObject({
    flags: [{ rule: 'link/dead' }],
    notes: [expect.stringContaining('private address')],
  });
  expect(seen).toEqual(['http://blog.test/gone', 'http://blog.test/gone']);
});

test('an answer may take longer than 300 s', async () => {
  const port = await listen(
    createServer(async (_, response) => {
      // The client keeps a coarse clock of its own, which this moves on by ten minutes.
      for (let minute = 0; minute < 10; minute++) timers.tick(60_000);
      response.end('late');
    }),
  );
  expect(await (await webFetch(`http://127.0.0.1:${port}/`)).text()).toBe('late');
});

test.runIf(process.platform === 'linux')('a company’s proxy and root certificate are used', async () => {
  const folder = scratch({});
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'root.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=models.test';
  const names = ['-addext', 'subjectAltName=DNS:models.test', '-keyout', key, '-out', cert];
  execFileSync('openssl', [...request.split(' '), ...names], { stdio: 'ignore' });
  const site = await listen(
    createSecureServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_, response) =>
      response.end('hello'),
    ),
  );
  const proxy = await listen(
    createServer().on('connect', (_, socket) => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = connect(site, '127.0.0.1').on('error', () => undefined);
      socket
        .on('error', () => undefined)
        .pipe(onward)
        .pipe(socket);
    }),
  );
  const script = `import { webFetch } from '${new URL('../../src/web/network.ts', import.meta.url)}';
    console.log(await webFetch('https://models.test/').then((reply) => reply.text(), (error) => error.cause.code));`;
  const fetchWith = async (env) => {
    const options = { env: { HTTPS_PROXY: `http://127.0.0.1:${proxy}`, ...env } };
    return (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], options))
      .stdout;
  };
  expect(await fetchWith({})).toBe('DEPTH_ZERO_SELF_SIGNED_CERT\n');
  // This is how Linux is told where the system's certificates are.
  expect(await fetchWith({ SSL_CERT_FILE: cert })).toBe('hello\n');
});
