import type { ReviewService, SettingsView } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { desk, setDesk, type Theme } from './desk.ts';
import { attempt } from './notices.ts';
import { remember } from './remembered.ts';

export async function loadSettings(): Promise<void> {
  await attempt(async () => setDesk({ settings: await ask((service) => service.settings()) }));
}

let latestChange = 0;

/** Shows the change at once, and then what the service made of it. */
export async function changeSettings(change: Parameters<ReviewService['updateSettings']>[0]): Promise<void> {
  const { settings } = desk();
  if (settings) setDesk({ settings: { ...settings, ...change } satisfies SettingsView });
  const mine = ++latestChange;
  const stored = await attempt(() => ask((service) => service.updateSettings(change)));
  if (!stored) await loadSettings();
  else if (mine === latestChange) setDesk({ settings: stored });
}

export async function setKey(key: string | null): Promise<void> {
  await attempt(async () => setDesk({ settings: await ask((service) => service.setKey({ key })) }));
}

export function setTheme(theme: Theme): void {
  remember('theme', theme);
  setDesk({ theme });
  document.documentElement.dataset.theme = theme;
}

export function showSource(showsSource: boolean): void {
  remember('source', showsSource);
  setDesk({ showsSource });
}

export function setFolding(folding: boolean): void {
  remember('folding', folding);
  setDesk({ folding });
}
