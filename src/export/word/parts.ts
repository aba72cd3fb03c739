/** Opens a Word file's XML, within limits. Nothing else in the file is unpacked. */
import { crc32 } from 'node:zlib';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { StetError } from '../../document/stet-error.ts';

/** Of all the parts that are read, together. */
export const MAX_UNPACKED_BYTES = 50_000_000;

export type Part = (name: string) => XmlElement | undefined;

const WANTED =
  /^(?:word\/(?:_rels\/)?(?:document\d*|comments|commentsExtended|styles|footnotes|endnotes)|docProps\/core)\.xml(?:\.rels)?$/;

export function damaged(name: string): StetError {
  return new StetError(`${name} is damaged, or is not a Word file (.docx): ask the author to save it again.`);
}

/** The unzipper verifies no checksum and gives none out, but a sound file holds that of each of its parts. */
function hasChecksumOf(file: Uint8Array, part: Uint8Array): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(part));
  return Buffer.from(file.buffer, file.byteOffset, file.length).lastIndexOf(checksum) >= 0;
}

export function partsOf(bytes: Uint8Array, name: string): Part {
  if (Buffer.from(bytes.subarray(0, 4)).toString('hex') === 'd0cf11e0')
    throw new StetError(`${name} has a password, or is an old .doc file: ask for it as a plain .docx.`);
  let room = MAX_UNPACKED_BYTES;
  try {
    const files = unzipSync(bytes, {
      filter({ name: path, originalSize, size }) {
        if (!WANTED.test(path)) return false;
        if ((room -= Math.max(size, originalSize)) >= 0) return true;
        throw new StetError(
          `${name} unpacks to more than the ${MAX_UNPACKED_BYTES / 1e6} MB of text that Stet reads.`,
        );
      },
    });
    if (!Object.values(files).every((xml) => hasChecksumOf(bytes, xml))) throw damaged(name);
    const parts = new Map(
      Object.entries(files).map(([path, xml]) => [
        path.replace(/document\d+/, 'document'),
        parseXml(new TextDecoder().decode(xml)).root ?? undefined,
      ]),
    );
    return (path) => parts.get(path);
  } catch (error) {
    throw error instanceof StetError ? error : damaged(name);
  }
}

/** Programs choose their own prefixes, so names are compared without them. */
export function nameOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

export function attribute(element: XmlElement | undefined, name: string): string | undefined {
  return Object.entries(element?.attributes ?? {}).find(
    ([key]) => key.slice(key.indexOf(':') + 1) === name,
  )?.[1];
}

export function childrenOf(element: XmlElement | undefined, name?: string): XmlElement[] {
  const children = element?.children.filter((child) => child instanceof XmlElement) ?? [];
  return name === undefined ? children : children.filter((child) => nameOf(child) === name);
}

/** The first element down a path of names. */
export function within(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => childrenOf(parent, name)[0], element);
}

export function descendants(element: XmlElement | undefined, name: string): XmlElement[] {
  return childrenOf(element).flatMap((child) =>
    nameOf(child) === name ? [child] : descendants(child, name),
  );
}
