import type { Flavour } from '../flavour.ts';
import type { GeneratorId } from '../site.ts';
import type { SlugStyle } from '../syntax/slug-styles.ts';
import type { Data } from './data.ts';
import type { Quirk, Switches } from './quirks.ts';

/** Where to look for a sign: in the front matter, the body less code and math, or each fence's first line. */
export type Sign = [part: 'settings' | 'body' | 'fences', pattern: RegExp];

/** A page's source. Its path starts at the site's root, with forward slashes. */
export interface SourceFile {
  path: string;
  settings: Data;
}

/** All that Stet knows of one generator. Only `id`, `name`, `flavour`, `quirks` and `slugs` are needed. */
export interface Generator {
  id: GeneratorId;
  /** As a message names it. */
  name: string;
  flavour: Flavour;
  quirks: readonly Quirk[];
  slugs: SlugStyle;
  /** Files that mark a site's root. Where generators share a name, `holds` tells them apart. */
  marks?: { name: RegExp; holds?: RegExp }[];
  /** Folders under the root that hold more of the config, and the names of the files there. */
  moreConfig?: { folder: string; name: RegExp }[];
  /** Syntax that gives it away, and syntax that other generators share. */
  signs?: Sign[];
  hints?: Sign[];
  /** Its own syntax. A `value` stands for words, and what is `silent` adds none to its sentence. */
  syntax?: { value?: RegExp; silent?: RegExp };
  /** The port of its preview server. */
  port?: number;
  /** What the site's config changes, for this page. */
  configure?(config: Data, page: SourceFile): Switches;
  /** The folders whose files are served from the top of the site. */
  served?(config: Data): string[];
  /** The site's own address, whole or from its first slash. */
  home?(config: Data): string | undefined;
  /** A page's address below `home`; `null` if it has none, or none that can be told. */
  address?(config: Data, page: SourceFile): string | null;
  /** For a link in a form of its own, the file that it names: from the root with a first slash, else from the post. */
  linkedFile?(url: string, config: Data): string | null;
}
