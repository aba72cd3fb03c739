import type { Range } from './finding.ts';
import { foreignEncoding } from './foreign-encoding.ts';
import { StetError } from './stet-error.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** All that is needed, beside the text, to give a file's bytes back. */
export interface FileForm {
  encoding: Encoding;
  bom: boolean;
}

export const UTF8: FileForm = { encoding: 'utf-8', bom: false };

/** Windows-1252's bytes 0x80 to 0x9F. Its five unassigned bytes keep their own code, so that all round-trip. */
const HIGH_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

function byteIn1252(character: string): number | null {
  const high = HIGH_1252.indexOf(character);
  if (high >= 0) return 0x80 + high;
  const code = character.codePointAt(0) ?? 0;
  return code < 0x80 || (code >= 0xa0 && code <= 0xff) ? code : null;
}

function in1252(byte: number): string {
  return HIGH_1252[byte - 0x80] ?? String.fromCharCode(byte);
}

/** In a UTF-8 post, a byte that is no part of a character is kept as this plus the byte: half a pair, alone. */
const STRAY = 0xdc00;
const STRAYS = /([\uDC80-\uDCFF]+)/gu;

function bytesOfStrays(strays: string): number[] {
  return Array.from(strays, (each) => each.charCodeAt(0) - STRAY);
}

/** Each run of stray bytes, with what it would be in Windows-1252, from which most are pasted. */
export function strayBytesIn(text: string): (Range & { hex: string; in1252: string })[] {
  return Array.from(text.matchAll(STRAYS), ({ 0: strays, index: start }) => ({
    start,
    end: start + strays.length,
    hex: bytesOfStrays(strays.slice(0, 8))
      .map((byte) => `0x${byte.toString(16).toUpperCase()}`)
      .join(' '),
    in1252: bytesOfStrays(strays).map(in1252).join(''),
  }));
}

/** UTF-16 with no BOM shows as a zero in most of the odd bytes, or most of the even ones. */
function sniff(bytes: Uint8Array): FileForm {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: 'utf-8', bom: true };
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', bom: true };
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', bom: true };
  const head = bytes.subarray(0, 2048);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4) return { encoding: 'utf-16le', bom: false };
  if (zeros(0) > head.length / 4) return { encoding: 'utf-16be', bom: false };
  return UTF8;
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function decodeKeepingStrays(bytes: Uint8Array): string {
  const oneForEachByte = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  // A character of two, three or four bytes, with no form that is overlong or past Unicode; or else one byte.
  const sequences =
    /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return oneForEachByte.replace(sequences, (found, at: number) =>
    found.length === 1
      ? String.fromCharCode(STRAY + found.charCodeAt(0))
      : decoder.decode(bytes.subarray(at, at + found.length)),
  );
}

/** Bytes that are not wholly UTF-8: that with a few strays, or Windows-1252, or an encoding that is refused. */
function decodeDoubtful(bytes: Uint8Array, bom: boolean, name: string): { text: string; form: FileForm } {
  const text = decodeKeepingStrays(bytes.subarray(bom ? 3 : 0));
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const strays = count(/\p{Surrogate}/gu);
  const asUtf8 = { text, form: { encoding: 'utf-8', bom } } as const;
  if (looksBinary(text) || count(/[^\p{ASCII}\p{Surrogate}]/gu) >= 2 * strays) return asUtf8;
  const foreign = foreignEncoding(bytes);
  if (foreign !== null) {
    throw new StetError(
      `${name} seems to be in ${foreign}, which Stet does not read: save it again as UTF-8.`,
    );
  }
  // In Windows-1252 each of these would read as “Ã©” or “â€™” does, which nobody writes.
  const telling = count(/[\u00a0-\u017f\u2000-\u2fff\u{10000}-\u{1ffff}]/gu);
  if (bom || telling * 10 >= strays) return asUtf8;
  return { text: Array.from(bytes, in1252).join(''), form: { encoding: 'windows-1252', bom } };
}

function looksBinary(text: string): boolean {
  // oxlint-disable-next-line no-control-regex
  const controls = text.match(/[\x01-\x06\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return text.includes('\0') || controls > Math.max(2, text.length / 50);
}

/** `encode(text, form)` of the result gives the same bytes again. */
export function decode(bytes: Uint8Array, name: string): { text: string; form: FileForm } {
  let form = sniff(bytes);
  let text = decodeStrictly(bytes, form.encoding);
  if (text === null && form.encoding === 'utf-8') ({ text, form } = decodeDoubtful(bytes, form.bom, name));
  if (text === null && form.bom) {
    throw new StetError(
      `${name} is marked as ${form.encoding.toUpperCase()} but is not: save it again as UTF-8.`,
    );
  }
  if (text === null || looksBinary(text))
    throw new StetError(`${name} is a binary file, not a Markdown post.`);
  return { text, form };
}

/** The first character of the text that the encoding cannot hold, if any. */
export function misfit(text: string, encoding: Encoding): string | null {
  if (encoding === 'utf-8') return /(?![\uDC80-\uDCFF])\p{Surrogate}/u.exec(text)?.[0] ?? null;
  if (encoding !== 'windows-1252') return /\p{Surrogate}/u.exec(text)?.[0] ?? null;
  for (const character of text) if (byteIn1252(character) === null) return character;
  return null;
}

function encodeKeepingStrays(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const pieces = text.split(STRAYS);
  return Uint8Array.from(
    pieces.flatMap((piece, at) => (at % 2 ? bytesOfStrays(piece) : [...encoder.encode(piece)])),
  );
}

export function encode(text: string, { encoding, bom }: FileForm): Uint8Array {
  const character = misfit(text, encoding);
  if (character !== null) {
    throw new StetError(`“${character}” cannot be written in this file's encoding (${encoding}).`);
  }
  const whole = bom ? `\uFEFF${text}` : text;
  if (encoding === 'utf-8') return encodeKeepingStrays(whole);
  if (encoding === 'windows-1252') return Uint8Array.from(whole, (each) => byteIn1252(each) ?? 0);
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let at = 0; at < whole.length; at++)
    view.setUint16(at * 2, whole.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
