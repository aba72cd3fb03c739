import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode, strayBytesIn } from '../../src/document/encoding.ts';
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

  it.each([
    ['one stray byte', 'Café: it', [0x92], '’'],
    ['more stray bytes than accents', 'Café: ', [0x93, 0xe9, 0x94], '“é”'],
    ['a character cut short', '日本語のテキスト', [0xe3, 0x81], 'ã\x81'],
    ['a BOM and a stray byte', '\uFEFFIt', [0x92], '’'],
  ])('reads UTF-8 with %s as UTF-8, keeps the bytes and points at them', (_, before, stray, in1252) => {
    const bytes = Buffer.concat([Buffer.from(before), Buffer.from(stray), Buffer.from('s\n')]);
    const { text, form } = decode(bytes, 'post.md');
    const start = before.replace('\uFEFF', '').length;
    expect([text.slice(0, start), form.encoding]).toEqual([before.slice(-start), 'utf-8']);
    expect(strayBytesIn(text)).toMatchObject([{ start, end: start + stray.length, in1252 }]);
    expect(Buffer.from(encode(`${text}é`, form))).toEqual(Buffer.concat([bytes, Buffer.from('é')]));
  });

  it.each([
    'Der \x84Fuß\x93 ist groß.',
    'La célébration générale a été créée \x97\x97\x97 «\xa0à l\x92été\xa0».',
    'A informação não está disponível.',
    'Hääyöaie, päättää.',
  ])('still reads Windows-1252 such as %s', (text) => {
    expect(decode(Buffer.from(text, 'latin1'), 'post.md').form.encoding).toBe('windows-1252');
  });

  it.each([
    ['GBK', 'd5e2cac7d2bbc6aab9d8d3dab1e0b3ccb5c4cec4d5c2a1a3'],
    ['Big5', 'b36fac4fa440bd67c3f6a9f3b57ba6a1aabaa4e5b3b9a143'],
    ['Shift-JIS', '82b182ea82cd93fa967b8cea82cc8b4c8e9682c582b78142'],
    ['EUC-KR', 'c0ccb0cdc0ba20c7d1b1b9beee20b1dbc0d4b4cfb4d92e'],
    ['Windows-1251', 'ddf2ee20f1f2e0f2fcff20ee20eff0eee3f0e0ecece8f0eee2e0ede8e82e'],
  ])('says that a file seems to be in %s', (name, hex) => {
    const bytes = Buffer.concat([Buffer.from('# Notes on `npm`\n\n'), Buffer.from(hex, 'hex')]);
    expect(() => decode(bytes, 'a.md')).toThrow(`a.md seems to be in ${name}`);
  });

  it('refuses a binary file', () => {
    const png = Buffer.from('89504e470d0a1a0a0000000d4948445200000001000000010806', 'hex');
    expect(() => decode(png, 'a.md')).toThrow('a.md is a binary file');
  });

  it('refuses a character that the encoding cannot hold', () => {
    expect(() => encode('a → b', { encoding: 'windows-1252', bom: false })).toThrow('“→”');
  });
});
