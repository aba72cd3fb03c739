/** What a page may not do, whatever a post has put in it. */
import { type Session, shell, type WebContents } from 'electron';
import { isAppPage, isPreviewFrame } from './app-scheme.ts';

function openOutside(address: string): void {
  const url = URL.parse(address);
  if (url && ['http:', 'https:', 'mailto:'].includes(url.protocol)) {
    shell.openExternal(url.href).catch((error: unknown) => console.error(error));
  }
}

export function guardContents(contents: WebContents): void {
  contents.setWindowOpenHandler(({ url }) => {
    openOutside(url);
    return { action: 'deny' };
  });
  contents.on('will-frame-navigate', (event) => {
    // The page may reload itself, and fill the preview's frames.
    if (event.isMainFrame ? isAppPage(event.url) : isPreviewFrame(event.url)) return;
    event.preventDefault();
    openOutside(event.url);
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
}

export function guardSession(session: Session): void {
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  session.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  // Chromium's own spell checker fetches its dictionaries from the web, for as long as it has a language.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}
