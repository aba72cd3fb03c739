/** Which licences an MIT app may ship under. */
import satisfies from 'spdx-satisfies';

/** MPL-2.0 binds only its own files, which are shipped unchanged and with the address of their source. */
const ALLOWED = [
  '0BSD',
  'Apache-2.0',
  'BlueOak-1.0.0',
  'BSD-2-Clause',
  'BSD-3-Clause',
  'CC-BY-3.0',
  'CC-BY-4.0',
  'CC0-1.0',
  'ISC',
  'MIT',
  'MIT-0',
  'MPL-2.0',
  'OFL-1.1',
  'Python-2.0',
  'Unlicense',
  'Zlib',
];

/** A missing or unreadable licence is refused. */
export function mayShip(expression: string): boolean {
  try {
    return satisfies(expression, ALLOWED);
  } catch {
    return false;
  }
}

const FORBIDDEN =
  /GNU\s+(?:\w+\s+)?General\s+Public\s+Licen[cs]e|\b[AL]?GPL|\bCC[- ]BY-N[CD]\b|Non-?Commercial\b|NoDeriv/i;
const NAMED = /licen[cs]e|public domain|permission/i;

/** Why a resource's NOTICE.md does not let it be shipped, if it does not. */
export function faultOfNotice(text: string): string | null {
  // Only the notice's own words count: a permissive licence, quoted in full, may well mention the GPL.
  const statement = text.replace(/^(`{3,})[^]*?^\1/gm, '');
  const titles = Array.from(text.matchAll(/^`{3,}.*\n\s*(.*)/gm), ([, title]) => title).join('\n');
  const forbidden = FORBIDDEN.exec(`${statement}\n${titles}`);
  if (forbidden) return `it names “${forbidden[0]}”`;
  return NAMED.test(text) ? null : 'it names no licence';
}
