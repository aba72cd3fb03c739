import type { Flavour } from './flavour.ts';

/** Each has a file in `generators/`. */
export type GeneratorId =
  Exclude<Flavour, 'gfm'> | 'github' | 'unknown' | 'docusaurus' | 'gatsby' | 'next' | 'franklin';

/** Where a post lives, as plain data. Paths are absolute. */
export interface Site {
  /** `null` for a post that was dropped into a browser, and so has no place on disk. */
  postPath: string | null;
  /** The folder of the generator's config, or else of the repository, where one was found. */
  root: string | null;
  /** The flavour that the config files imply. */
  flavour: Flavour | null;
  /** The generator that they name, where there are any. */
  generator?: GeneratorId;
}

export const NO_SITE: Site = { postPath: null, root: null, flavour: null };

/** The only way that a check sees the disk. Its calls are recorded, to know when a cached result is stale. */
export interface SiteFiles {
  /** The names in a folder, in their exact case; `null` if it is no readable folder. */
  list(folder: string): string[] | null;
  /** A small text file; `null` if there is none. */
  read(path: string): string | null;
}

export const NO_FILES: SiteFiles = { list: () => null, read: () => null };
