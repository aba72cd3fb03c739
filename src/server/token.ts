import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SECRET_BYTES = 32;

function secretOf(home: string): Buffer {
  const path = join(home, 'serve-secret');
  const fresh = randomBytes(SECRET_BYTES);
  try {
    writeFileSync(path, fresh, { flag: 'wx', mode: 0o600 });
  } catch {
    try {
      const kept = readFileSync(path);
      if (kept.length === SECRET_BYTES) return kept;
    } catch {
      // With no secret on disk, the token lasts for this run alone.
    }
  }
  return fresh;
}

/** The same for one data folder and port, so that a page left open finds the server again after a restart. */
export function tokenFor(home: string, port: number): string {
  return createHmac('sha256', secretOf(home)).update(String(port)).digest('hex').slice(0, 48);
}

export function isToken(given: string | null, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}
