import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
];

function usualPlaces(): string[] {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) =>
        join(folder, `${app}.app`, 'Contents', 'MacOS', app),
      ),
    );
  }
  if (process.platform === 'win32') {
    const programs = [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ];
    return ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
      .flatMap((name) => process.env[name] ?? [])
      .flatMap((folder) => programs.map((program) => join(folder, program)));
  }
  return ['/usr/bin/chromium', '/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

/** The Chromium or Chrome to test in. It downloads nothing: where there is none, it says what to install. */
export function findBrowser(): string {
  const chosen = process.env.STET_CHROME;
  if (chosen && !existsSync(chosen)) throw new Error(`STET_CHROME names ${chosen}, which does not exist.`);
  const ending = process.platform === 'win32' ? '.exe' : '';
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + ending)));
  const found =
    chosen || [...onPath, ...usualPlaces(), chromium.executablePath()].find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    'The window’s tests need Chromium or Chrome. Install one (Debian: `sudo apt-get install chromium`; ' +
      'any system: `npx playwright install chromium`), or set STET_CHROME to its path.',
  );
}
