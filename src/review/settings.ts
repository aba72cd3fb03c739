import { realpathSync } from 'node:fs';
import { isInside } from '../store/paths.ts';
import type { OwnStyle } from './checking/setup.ts';
import type { Dialect } from '../document/house-style.ts';
import type { Breakpoint, ReviewOptions } from '../document/thread.ts';

export interface Settings {
  /** The name that the reviewer's comments bear. */
  reviewer: string;
  dialect: Dialect | null;
  python: string | null;
  checkLinks: boolean;
  allowPrivateLinks: boolean;
  breakpoints: Breakpoint[];
  /** Folders whose posts' code runs without asking. */
  trustedFolders: string[];
  model: {
    /** Set only after the reviewer has seen what goes where. A change of `baseUrl` alone turns it off. */
    enabled: boolean;
    preset: 'openai' | 'ollama' | 'lmstudio' | 'other';
    baseUrl: string;
    name: string;
  };
}

interface SettingStore {
  setting<T>(name: string): T | undefined;
}

const DEFAULTS: Settings = {
  reviewer: '',
  dialect: null,
  python: null,
  checkLinks: false,
  allowPrivateLinks: false,
  breakpoints: [],
  trustedFolders: [],
  model: { enabled: false, preset: 'openai', baseUrl: 'https://api.openai.com/v1', name: '' },
};

export function settingsIn(store: SettingStore): Settings {
  const entries = Object.entries(DEFAULTS).map(([name, value]) => [name, store.setting(name) ?? value]);
  return Object.fromEntries(entries) as Settings;
}

export function ownStyleIn(store: SettingStore): OwnStyle {
  return { words: store.setting('words') ?? [], never: store.setting('never') ?? [] };
}

/** By real paths, so that a link in a trusted folder does not lend that trust to a post elsewhere. */
function isTrustedBy(folder: string, path: string): boolean {
  try {
    return isInside(realpathSync(folder), realpathSync(path));
  } catch {
    return false;
  }
}

/** What the settings say for a post, where its thread's own options are silent. */
export function optionsFrom(settings: Settings, path: string | null): ReviewOptions {
  const { dialect, python, checkLinks, allowPrivateLinks, breakpoints, trustedFolders, model } = settings;
  return {
    dialect: dialect ?? undefined,
    python: python ?? undefined,
    checkLinks,
    allowPrivateLinks,
    breakpoints,
    runCode: path !== null && trustedFolders.some((folder) => isTrustedBy(folder, path)),
    ...(model.enabled && model.name ? { model: model.name, baseUrl: model.baseUrl } : {}),
  };
}
