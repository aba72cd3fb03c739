import type { KeyPlace } from '../../review/model-key.ts';
import type { Settings } from '../../review/settings.ts';

export type { Settings };

export interface SettingsView extends Settings {
  /** Where the key is. The key itself never leaves the service. */
  key: KeyPlace;
  /** The reviewer's own dictionary, and the suggestions that they silenced. */
  words: string[];
  never: { rule: string; original: string }[];
}

export interface SettingsMethods {
  settings(): Promise<SettingsView>;
  updateSettings(input: Partial<Settings & Pick<SettingsView, 'words' | 'never'>>): Promise<SettingsView>;
  /** `null` forgets the key. */
  setKey(input: { key: string | null }): Promise<SettingsView>;
  listModels(input: { baseUrl: string }): Promise<string[]>;
  testModel(input: { baseUrl: string; name: string }): Promise<{ ok: boolean; message: string }>;
}
