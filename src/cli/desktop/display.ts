import { tell } from '../print/output.ts';

/** Whether a window opened here would be seen. On macOS and Windows, only a remote shell has none. */
export function hasDisplay(env = process.env, platform = process.platform): boolean {
  if (platform === 'darwin' || platform === 'win32') return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

export async function openBrowser(address: string): Promise<void> {
  const advise = (): void => tell('No browser could be started: open that address yourself.');
  try {
    const { default: open } = await import('open');
    const opener = await open(address);
    opener.on('error', advise).on('exit', (code) => code && advise());
  } catch {
    advise();
  }
}
