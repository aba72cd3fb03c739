/** The window's files, under an origin of their own. A `file:` page could read the whole disk. */
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { protocol } from 'electron';
import { pageHeaders, REMOTE_PREVIEW_PATH } from '../src/service/hosts/page-policy.ts';

export const APP_PAGE = 'stet://app/index.html';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export function isAppPage(url: string): boolean {
  return url.split(/[?#]/, 1)[0] === APP_PAGE;
}

/** What the page may load into a frame: the preview, with or without remote images. */
export function isPreviewFrame(url: string): boolean {
  return url === 'about:srcdoc' || url.split(/[?#]/, 1)[0] === `stet://app${REMOTE_PREVIEW_PATH}`;
}

/** Electron takes this only before it is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'stet', privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

async function respond(folder: string, address: string): Promise<Response> {
  const { host, pathname } = new URL(address);
  const path = join(folder, decodeURIComponent(pathname));
  if (host !== 'app' || !path.startsWith(folder + sep)) return new Response(null, { status: 403 });
  const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
  return new Response(await readFile(path), { headers: [['Content-Type', type], ...pageHeaders(pathname)] });
}

export function serveAppScheme(folder: string): void {
  protocol.handle('stet', ({ url }) => respond(folder, url).catch(() => new Response(null, { status: 404 })));
}
