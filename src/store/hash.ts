import { hash } from 'node:crypto';

/** 128 bits of SHA-256: the name under which a text is stored. */
export function hashOf(content: string | Uint8Array): string {
  return hash('sha256', content, 'hex').slice(0, 32);
}
