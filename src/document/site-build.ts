import { type Data, textsAt } from './generators/data.ts';
import type { Generator, SourceFile } from './generators/generator.ts';
import { generatorNamed } from './generators/index.ts';
import type { Quirk } from './generators/quirks.ts';
import { frontMatterOf, readConfig } from './site-config.ts';
import type { Site, SiteFiles } from './site.ts';

/** The keys under which generators take a page's earlier addresses. */
const ALIASES = ['aliases', 'alias', 'redirect_from'];

/** How a site is built: its generator, as its own config sets it up. */
export class SiteBuild {
  readonly root: string;
  readonly generator: Generator;
  /** `false` if the config does not parse. It then decides nothing. */
  readonly isRead: boolean;
  readonly config: Data;
  /** Such as `https://example.org`; empty if the config does not say. */
  readonly origin: string;
  /** The folder that the site is served from, such as `/blog`; empty at the top of its domain. */
  readonly base: string;

  private constructor(root: string, generator: Generator, files: SiteFiles) {
    const config = readConfig(root, generator, files);
    this.root = root;
    this.generator = generator;
    this.isRead = config !== null;
    this.config = config ?? {};
    const [, origin = '', base = ''] =
      /^((?:https?:)?\/\/[^/]+)?(\/.*)?$/.exec(generator.home?.(this.config) ?? '') ?? [];
    this.origin = origin;
    this.base = base.replace(/\/+$/, '');
  }

  /** `null` where no generator's config was found. */
  static of({ root, generator: id }: Site, files: SiteFiles): SiteBuild | null {
    const generator = generatorNamed(id);
    return root !== null && generator ? new SiteBuild(root, generator, files) : null;
  }

  quirksOf(path: string, text: string): Set<Quirk> {
    const quirks = new Set(this.generator.quirks);
    const switches = this.isRead
      ? this.generator.configure?.(this.config, this.sourceOf(path, text))
      : { knownAddresses: false, anyIds: true };
    for (const [quirk, on] of Object.entries(switches ?? {}) as [Quirk, boolean | undefined][]) {
      if (on) quirks.add(quirk);
      else if (on === false) quirks.delete(quirk);
    }
    return quirks;
  }

  /** Where the post at this absolute path is served, from the first slash and with `base`; `null` if not known. */
  addressOf(path: string, text: string): string | null {
    const address = this.isRead ? this.generator.address?.(this.config, this.sourceOf(path, text)) : null;
    return address ? this.whole(address) : null;
  }

  /** Earlier addresses that still lead to a post. */
  aliasesOf(text: string): string[] {
    const settings = frontMatterOf(text);
    return ALIASES.flatMap((key) => textsAt(settings, key)).map((alias) => this.whole(alias));
  }

  private whole(address: string): string {
    return `${this.base}/${address}`.replace(/\/{2,}/g, '/').replace(/\/index\.html$/, '/');
  }

  private sourceOf(path: string, text: string): SourceFile {
    const below = path.slice(this.root.length).replaceAll('\\', '/').replace(/^\//, '');
    return { path: below, settings: frontMatterOf(text) };
  }
}
