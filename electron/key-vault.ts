/** A secret, such as the model's key, encrypted by the system's keychain. */
import { readFile, rm, writeFile } from 'node:fs/promises';
import { safeStorage } from 'electron';
import type { KeyVault } from '../src/service/host.ts';

/** With no keyring, Linux falls back on a password that is the same everywhere, and marks the result `v10`. */
function isProtected(encrypted: Buffer): boolean {
  if (process.platform !== 'linux') return true;
  return (
    safeStorage.getSelectedStorageBackend() !== 'basic_text' && encrypted.toString('latin1', 0, 3) !== 'v10'
  );
}

export function createKeyVault(path: string): KeyVault {
  async function keep(key: string): Promise<boolean> {
    if (!(await safeStorage.isAsyncEncryptionAvailable())) return false;
    const encrypted = await safeStorage.encryptStringAsync(key);
    if (!isProtected(encrypted)) return false;
    await writeFile(path, encrypted, { mode: 0o600 });
    return true;
  }

  return {
    async load() {
      try {
        // The file is read first, so that a user with no key is never asked to unlock a keychain.
        const { result, shouldReEncrypt } = await safeStorage.decryptStringAsync(await readFile(path));
        if (shouldReEncrypt) await keep(result).catch(() => false);
        return result;
      } catch {
        return null;
      }
    },
    async store(key) {
      // An older key must not come back at the next start, even if this one cannot be kept.
      await rm(path, { force: true });
      return key === null || keep(key).catch(() => false);
    },
  };
}
