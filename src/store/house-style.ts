import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore from 'ignore';
import { NO_HOUSE_STYLE, type HouseStyle } from '../document/house-style.ts';
import { messageOf } from '../document/stet-error.ts';
import { configSchema, type Config } from './config-schema.ts';
import { parseSettings, readSettings, readWordLists } from './word-lists.ts';

const CONFIG_NAME = 'stet.config.json';

interface Folder {
  path: string;
  names: string[];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The folders above a path, nearest first. */
function* foldersAbove(path: string): Generator<Folder> {
  for (let child = resolve(path); dirname(child) !== child; child = dirname(child)) {
    yield { path: dirname(child), names: namesIn(dirname(child)) };
  }
}

/** A faulty setting is reported and left out; the others still hold. */
function readConfig(folder: string): { config: Config; failures: string[] } {
  const path = join(folder, CONFIG_NAME);
  let settings: unknown;
  try {
    settings = parseSettings(readSettings(path) ?? '{}');
    if (typeof settings !== 'object' || !settings || Array.isArray(settings))
      throw new Error('it is not an object');
  } catch (error) {
    return { config: {}, failures: [`The house style in ${path} was not used: ${messageOf(error)}.`] };
  }
  const config: Config = {};
  const failures: string[] = [];
  for (const [key, value] of Object.entries(settings)) {
    const result = configSchema.safeParse({ [key]: value });
    const [issue] = result.error?.issues ?? [];
    const reason = issue?.code === 'unrecognized_keys' ? 'there is no such setting' : issue?.message;
    if (reason) failures.push(`“${key}” in ${path} was not used: ${reason.replace(/^Invalid \w+: /, '')}.`);
    else Object.assign(config, result.data);
  }
  return { config, failures };
}

/** The nearest `stet.config.json` above the post, and other tools' word lists up to the repository's root. */
export function loadHouseStyle(postPath: string | null): {
  style: HouseStyle;
  notes: string[];
  failures: string[];
} {
  if (postPath === null) return { style: structuredClone(NO_HOUSE_STYLE), notes: [], failures: [] };
  const folders = [...foldersAbove(postPath)];
  const home = folders.find(({ names }) => names.includes(CONFIG_NAME));
  const { config, failures } = home ? readConfig(home.path) : { config: {} as Config, failures: [] };
  const root = folders.findIndex(({ names }) => names.includes('.git'));
  const lists = folders
    .slice(0, root < 0 ? undefined : root + 1)
    .map(({ path, names }) => readWordLists(path, names));
  const style: HouseStyle = {
    ...(config.dialect && { dialect: config.dialect }),
    ...(config.flavour && { flavour: config.flavour }),
    ...(config.conventions && { conventions: config.conventions }),
    words: [...new Set([...(config.words ?? []), ...lists.flatMap((list) => list.words)])],
    terms: config.terms ?? {},
    rules: config.rules ?? {},
    never: [],
  };
  return { style, notes: lists.flatMap((list) => list.notes), failures };
}

/** The config that holds for a post, or where one belongs: at the site's root, the repository's, or beside the post. */
export function configPathFor(postPath: string, siteRoot: string | null): string {
  const folders = [...foldersAbove(postPath)];
  const holding = (name: string): string | undefined =>
    folders.find(({ names }) => names.includes(name))?.path;
  return join(holding(CONFIG_NAME) ?? siteRoot ?? holding('.git') ?? dirname(resolve(postPath)), CONFIG_NAME);
}

export function isIgnoredByConfig(path: string): boolean {
  // This is asked of every post of a blog, so it lists no folder.
  let home = dirname(resolve(path));
  while (!existsSync(join(home, CONFIG_NAME)) && home !== dirname(home)) home = dirname(home);
  const patterns = readConfig(home).config.ignore;
  if (!patterns) return false;
  const inner = relative(home, resolve(path)).split(sep).join('/');
  return ignore({ allowRelativePaths: true }).add(patterns).ignores(inner);
}
