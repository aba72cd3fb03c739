import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { webLinks } from '../../src/checks/render/index.ts';
import { NO_CACHE } from '../../src/document/cache.ts';
import { parsePost } from '../../src/document/parse.ts';
import { checkWebLinks } from '../../src/web/check-links.ts';
import { isPrivateAddress } from '../../src/web/private-address.ts';

/** A loopback server of the test's own. By default a path's number is its status. */
async function serve(
  answer = (request, response) => response.writeHead(Number(request.url.slice(1, 4))).end(),
) {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(`${request.method} ${request.url}`);
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  return { seen, port, url: (path) => `http://127.0.0.1:${port}${path}` };
}

function check(urls, options = {}) {
  const links = urls.map((url, start) => ({ url, start, end: start + 1 }));
  return checkWebLinks(links, {
    cache: NO_CACHE,
    allowPrivate: true,
    signal: new AbortController().signal,
    ...options,
  });
}

test('404 and 410 are dead, and 403 and 500 could not be verified', async () => {
  const { url } = await serve();
  const { flags, notes } = await check(['/200', '/404', '/410', '/403', '/500'].map(url));
  expect(flags.map(({ start, rule }) => [start, rule])).toEqual([
    [1, 'link/dead'],
    [2, 'link/dead'],
  ]);
  expect(notes).toEqual(
    [403, 500].map((status) => `Could not verify ${url(`/${status}`)}: the server answered ${status}.`),
  );
});

test('a server that only answers GET is not condemned', async () => {
  const { url } = await serve((request, response) =>
    response.writeHead(request.method === 'GET' ? 200 : 404).end(),
  );
  expect(await check([url('/')])).toEqual({ flags: [], notes: [] });
});

test.each([
  [
    'answers 404 unless it is asked for HTML',
    ({ headers }, response) => response.writeHead(headers.accept.includes('text/html') ? 200 : 404).end(),
  ],
  [
    'redirects to a path in raw UTF-8',
    ({ url, socket }, response) =>
      url === '/'
        ? socket.end('HTTP/1.1 301 Moved\r\nLocation: /café\r\nContent-Length: 0\r\n\r\n')
        : response.writeHead(url === '/caf%C3%A9' ? 200 : 404).end(),
  ],
  [
    'redirects HEAD alone to an error page',
    ({ method, url }, response) =>
      response.writeHead(url === '/lost' ? 404 : method === 'HEAD' ? 302 : 200, { location: '/lost' }).end(),
  ],
  ['hangs up on HEAD', ({ method }, response) => (method === 'HEAD' ? response.destroy() : response.end())],
  ['sends 100 KB of headers', (_, response) => response.writeHead(200, { link: 'x'.repeat(100_000) }).end()],
])('a link is alive whose server %s', async (_, answer) => {
  const { url } = await serve(answer);
  expect(await check([url('/')])).toEqual({ flags: [], notes: [] });
});

test('a host that answers 429 is asked no more', async () => {
  const { url, seen } = await serve();
  expect((await check([url('/429'), url('/404')])).notes).toHaveLength(2);
  expect(seen).toEqual(['HEAD /429']);
});

test('a host gets one request at a time, and each address once', async () => {
  let [open, most] = [0, 0];
  const { url, seen } = await serve((_, response) => {
    most = Math.max(most, ++open);
    setTimeout(() => (open--, response.end()), 20);
  });
  await check(['/a', '/b', '/a#part', '/c'].map(url));
  expect([most, seen.length]).toEqual([1, 3]);
});

test('a silent server and a loop of redirects could not be verified', async () => {
  const silent = await serve(() => {});
  const loop = await serve((_, response) => response.writeHead(302, { location: '/again' }).end());
  expect((await check([silent.url('/')], { timeout: 50 })).notes).toEqual([
    expect.stringContaining('did not answer in time'),
  ]);
  expect((await check([loop.url('/')])).notes).toEqual([expect.stringContaining('redirects too many times')]);
});

test('settled answers are cached, and doubtful ones are asked again', async () => {
  const { url, seen } = await serve();
  const cache = new Map();
  const first = await check(['/200', '/404', '/503'].map(url), { cache });
  seen.length = 0;
  expect(await check(['/200', '/404', '/503'].map(url), { cache })).toEqual(first);
  expect(seen).toEqual(['HEAD /503', 'GET /503']);
});

test('a private address is not called unless that is allowed, by number or by name', async () => {
  const { url, port, seen } = await serve();
  const { flags, notes } = await check([url('/404'), `http://localhost:${port}/404`], {
    allowPrivate: false,
  });
  expect([flags, seen]).toEqual([[], []]);
  expect(notes).toEqual([
    expect.stringContaining('private address'),
    expect.stringContaining('private address'),
  ]);
});

test('a redirect to a private address is not followed', async () => {
  const inner = await serve();
  const outer = await serve((_, response) => response.writeHead(302, { location: inner.url('/200') }).end());
  // Both servers are on loopback, so the address counts as public only until the first has been asked.
  const { notes } = await check([outer.url('/')], {
    allowPrivate: false,
    isPrivate: () => outer.seen.length > 0,
  });
  expect([outer.seen, inner.seen]).toEqual([['HEAD /'], []]);
  expect(notes).toEqual([expect.stringContaining('private address')]);
});

test('stopping the review stops the check', async () => {
  const stop = new AbortController();
  const { url } = await serve(() => stop.abort());
  await expect(check([url('/')], { signal: stop.signal })).rejects.toThrow(/abort/);
});

test.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.0.1',
  '100.64.0.1',
  '0.0.0.0',
  '224.0.0.1',
  '::1',
  '::',
  'fd00::1',
  'fe80::1',
  '::ffff:10.0.0.1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
  'nonsense',
])('the classifier calls %s private', (address) => expect(isPrivateAddress(address)).toBe(true));

test.each(['93.184.216.34', '172.32.0.1', '2606:2800:220::1', '::ffff:93.184.216.34', '64:ff9b::5db8:d822'])(
  'the classifier calls %s public',
  (address) => {
    expect(isPrivateAddress(address)).toBe(false);
  },
);

test('web links come from Markdown and HTML, but not from code, comments, templates or example hosts', () => {
  const text =
    '[A](https://a.test/1) https://a.test/2 <img src="//a.test/3"> `https://a.test/4` <!-- <a href="https://a.test/5"> --> [B](https://a.test/{{ v }}) <https://example.org>';
  expect(webLinks(parsePost(text, 'jekyll')).map(({ url }) => url)).toEqual([
    'https://a.test/1',
    'https://a.test/2',
    'https://a.test/3',
  ]);
});
