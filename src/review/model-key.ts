export type KeyPlace = 'none' | 'environment' | 'memory' | 'keychain';

/** A place that really protects the model's key. Only Electron has one. */
export interface KeyVault {
  load(): Promise<string | null>;
  /** Resolves to `false` where the system cannot protect it; the key then lives in memory. */
  store(key: string | null): Promise<boolean>;
}

export function environmentKey(): string | null {
  return process.env.OPENAI_API_KEY?.trim() || null;
}

/** Holds the model's key. It is never written anywhere but to the vault. */
export class ModelKey {
  private readonly vault: KeyVault | undefined;
  private held: Promise<{ key: string | null; place: KeyPlace }> | undefined;

  constructor(vault: KeyVault | undefined) {
    this.vault = vault;
  }

  async get(): Promise<{ key: string | null; place: KeyPlace }> {
    this.held ??= (async () => ({
      key: (await this.vault?.load().catch(() => null)) ?? null,
      place: 'keychain',
    }))();
    const held = await this.held;
    if (held.key) return held;
    const key = environmentKey();
    return { key, place: key ? 'environment' : 'none' };
  }

  async set(key: string | null): Promise<void> {
    const isKept = await this.vault?.store(key).catch(() => false);
    this.held = Promise.resolve({ key, place: isKept ? 'keychain' : 'memory' });
  }
}
