/** Git's patch format for bytes that are not lines of text. */
import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE_85 = `0123456789${LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`;

function blobId(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** A letter for the count of bytes, then five digits for every four bytes. */
function encodeLine(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let line = LETTERS.charAt(bytes.length - 1);
  for (let at = 0; at < padded.length; at += 4) {
    const word = padded.readUInt32BE(at);
    for (let power = 4; power >= 0; power--) line += BASE_85.charAt(Math.floor(word / 85 ** power) % 85);
  }
  return `${line}\n`;
}

function literal(bytes: Uint8Array): string {
  const packed = deflateSync(bytes);
  let text = `literal ${bytes.length}\n`;
  for (let at = 0; at < packed.length; at += LETTERS.length) {
    text += encodeLine(packed.subarray(at, at + LETTERS.length));
  }
  return `${text}\n`;
}

/** All that follows the `diff --git` line. The second literal is what lets the patch be reversed. */
export function binaryPatch(before: Uint8Array, after: Uint8Array): string {
  return `index ${blobId(before)}..${blobId(after)}\nGIT binary patch\n${literal(after)}${literal(before)}`;
}
