import type { ReviewService, SettingsView } from '../contract.ts';
import { ownStyleIn, settingsIn } from '../../review/settings.ts';
import { webFetch } from '../../web/network.ts';
import type { Desk } from './desk.ts';

type Methods = Pick<ReviewService, 'settings' | 'updateSettings' | 'setKey' | 'listModels' | 'testModel'>;

export function configuring({ store, key }: Desk): Methods {
  async function settings(): Promise<SettingsView> {
    return { ...settingsIn(store), ...ownStyleIn(store), key: (await key.get()).place };
  }

  return {
    settings,

    updateSettings(input) {
      store.durably(() => {
        const before = settingsIn(store).model;
        const { model } = input;
        // Consent was given for one server, and does not pass to the next.
        const isMoved = model && before.enabled && model.baseUrl !== before.baseUrl;
        const changes = isMoved ? { ...input, model: { ...model, enabled: false } } : input;
        for (const [name, value] of Object.entries(changes))
          if (value !== undefined) store.setSetting(name, value);
      });
      return settings();
    },

    async setKey(input) {
      await key.set(input.key?.trim() || null);
      return settings();
    },

    async listModels({ baseUrl }) {
      const { listModels } = await import('../../model/index.ts');
      return listModels({ baseUrl, key: (await key.get()).key, fetch: webFetch });
    },

    async testModel({ baseUrl, name }) {
      const { testConnection } = await import('../../model/index.ts');
      return testConnection({ baseUrl, name, key: (await key.get()).key, fetch: webFetch });
    },
  };
}
