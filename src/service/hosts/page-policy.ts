/** What the window's pages may load, in Electron and in a browser alike. */

/** The editor and the maths set inline styles. Nothing else is inline, and nothing comes from the web. */
const APP = [
  "script-src 'self'",
  "font-src 'self' data:",
  "img-src 'self' data:",
  "frame-src 'self'",
  "frame-ancestors 'none'",
];

/** This page holds the preview once the reviewer has allowed remote images. It runs no script. */
export const REMOTE_PREVIEW_PATH = '/preview.html';
const REMOTE_PREVIEW = [
  'font-src data:',
  'img-src data: https: http:',
  'media-src https: http:',
  "frame-ancestors 'self'",
];

const BOTH = [
  "default-src 'none'",
  "style-src 'self' 'unsafe-inline'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** The headers for one of the window's files. `socket` is the service's WebSocket origin, where there is one. */
export function pageHeaders(path: string, socket?: string): Map<string, string> {
  const own = path === REMOTE_PREVIEW_PATH ? REMOTE_PREVIEW : [...APP, `connect-src ${socket ?? "'none'"}`];
  return new Map([
    ['Content-Security-Policy', [...BOTH, ...own].join('; ')],
    ['Referrer-Policy', 'no-referrer'],
    ['X-Content-Type-Options', 'nosniff'],
  ]);
}
