import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The data folder, which the app and the command line share. */
export function dataFolder(): string {
  const { STET_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (STET_HOME) return resolve(STET_HOME);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Stet');
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Stet');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'stet');
}
