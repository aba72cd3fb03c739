import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse as parseJsonc, type ParseError } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { messageOf } from '../document/stet-error.ts';

const MAX_LIST_BYTES = 4_000_000;

/** A regular file's text; `null` if there is none. A pipe or a device would block, so it counts as none. */
export function readSettings(path: string): string | null {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return null;
  if (stats.size > MAX_LIST_BYTES) throw new Error('it is larger than 4 MB');
  const bytes = readFileSync(path);
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export function parseSettings(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) throw new Error(`line ${text.slice(0, error.offset).split('\n').length} is not valid JSON`);
  return value;
}

function linesOf(path: string): string[] {
  return (readSettings(path) ?? '')
    .split(/[\r\n]+/)
    .map((line) => line.replace(/(?:^|\s)#.*/, '').trim())
    .filter((line) => line !== '' && !line.startsWith('!'));
}

const cspellSettings = z.object({
  words: z.array(z.string()).default([]),
  ignoreWords: z.array(z.string()).default([]),
  dictionaryDefinitions: z.array(z.object({ path: z.string().optional() })).default([]),
});

function cspellWords(path: string, folder: string): string[] {
  const text = readSettings(path);
  if (text === null) return [];
  const settings = cspellSettings.safeParse(/\.ya?ml$/.test(path) ? parseYaml(text) : parseSettings(text));
  if (!settings.success) throw new Error('its word lists are not lists of words');
  const { words, ignoreWords, dictionaryDefinitions } = settings.data;
  const files = dictionaryDefinitions.flatMap((each) => (each.path?.endsWith('.txt') ? [each.path] : []));
  return [...words, ...ignoreWords, ...files.flatMap((file) => linesOf(resolve(folder, file)))];
}

/** Vale's entries are patterns. The common forms are spelt out, so that no pattern from a blog is ever run. */
function spellOut(pattern: string): string[] {
  let forms = [''];
  const parts = /\((?:\?:)?([^()]*)\)(\??)|\[([^\]]*)\](\??)|\\?(.)(\??)/gu;
  for (const match of pattern.replace(/\(\?i\)|\\b|^\^|\$$/g, '').matchAll(parts)) {
    const choices = match[1]?.split('|') ?? Array.from(match[3] ?? match[5] ?? '');
    if (match[2] || match[4] || match[6]) choices.push('');
    forms = forms.flatMap((form) => choices.map((choice) => form + choice)).slice(0, 64);
  }
  return forms.flatMap((form) => form.split('|'));
}

function valeWords(path: string, folder: string): string[] {
  const text = readSettings(path);
  if (text === null) return [];
  const styles = resolve(folder, /^[ \t]*StylesPath[ \t]*=[ \t]*(.*\S)/m.exec(text)?.[1] ?? 'styles');
  const chosen = /^[ \t]*Vocab[ \t]*=[ \t]*(.*\S)/m.exec(text)?.[1]?.split(/\s*,\s*/);
  return [join(styles, 'config', 'vocabularies'), join(styles, 'Vocab')]
    .filter((home) => statSync(home, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((home) => (chosen ?? readdirSync(home)).map((name) => join(home, name, 'accept.txt')))
    .flatMap(linesOf)
    .flatMap(spellOut);
}

const CSPELL_FILES = [
  'cspell.json',
  '.cspell.json',
  'cSpell.json',
  '.cSpell.json',
  'cspell.jsonc',
  '.cspell.jsonc',
]
  .concat('cspell.config.json', 'cspell.config.yaml', 'cspell.config.yml', 'cspell.yaml', 'cspell.yml')
  .concat('.cspell.yaml', '.cspell.yml');

const READERS = new Map<string, (path: string, folder: string) => string[]>([
  ...CSPELL_FILES.map((name) => [name, cspellWords] as const),
  ['.vale.ini', valeWords],
  ['_vale.ini', valeWords],
  ['.harper-dictionary.txt', linesOf],
]);

/** The words that the settings of cspell, Vale and Harper in this folder accept. */
export function readWordLists(folder: string, names: string[]): { words: string[]; notes: string[] } {
  const notes: string[] = [];
  const words = names.flatMap((name) => {
    const path = join(folder, name);
    try {
      return READERS.get(name)?.(path, folder) ?? [];
    } catch (error) {
      notes.push(`The word list of ${path} was not used: ${messageOf(error).split('\n', 1).join('')}.`);
      return [];
    }
  });
  return { words, notes };
}
