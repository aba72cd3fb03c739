import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../src/document/encoding.ts';
import { StetError } from '../../src/document/stet-error.ts';
import { SEEDED } from './arbitrary-edits.ts';

const TEXT = 'A café’s “menu”\r\n';

describe('encodings', () => {
  it.each([
    ['utf-8', false, Buffer.from(TEXT)],
    ['utf-8', true, Buffer.from(`\uFEFF${TEXT}`)],
    ['utf-16le', true, Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['utf-16le', false, Buffer.from(TEXT, 'utf16le')],
    ['utf-16be', true, Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
    ['windows-1252', false, Buffer.from('A caf\xe9\x92s \x93menu\x94\r\n', 'latin1')],
  ])('reads %s (BOM: %s) and writes it back', (encoding, bom, bytes) => {
    expect(decode(bytes, 'post.md')).toEqual({ text: TEXT, form: { encoding, bom } });
    expect(Buffer.from(encode(TEXT, { encoding, bom }))).toEqual(bytes);
  });

  it('gives back any bytes that it accepts', () => {
    const boms = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
    fc.assert(
      fc.property(boms, boms, fc.uint8Array({ maxLength: 6 }), (first, second, rest) => {
        const bytes = Uint8Array.from([...first, ...second, ...rest]);
        let post;
        try {
          post = decode(bytes, 'post.md');
        } catch (error) {
          return error instanceof StetError;
        }
        return Buffer.from(encode(post.text, post.form)).equals(bytes);
      }),
      { ...SEEDED, numRuns: 5000 },
    );
  });

  it('refuses a binary file', () => {
    const png = Buffer.from('89504e470d0a1a0a0000000d4948445200000001000000010806', 'hex');
    expect(() => decode(png, 'a.md')).toThrow('a.md is a binary file');
  });

  it('refuses a character that the encoding cannot hold', () => {
    expect(() => encode('a → b', { encoding: 'windows-1252', bom: false })).toThrow('“→”');
  });
});
