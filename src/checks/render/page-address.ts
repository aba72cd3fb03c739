import { posix } from 'node:path';
import type { Page } from './page.ts';
import { INDEX, sitePaths } from './site-paths.ts';

/** A source file that is served at the address; or else where the pages of that name are served. */
export type Served = { path: string } | { instead: string[] } | null;

/** Servers forgive a missing slash or `.html`. */
function comparable(address: string): string {
  return address.toLowerCase().replace(/(?:\/index)?\.html?$|\/+$/, '');
}

/** A post written near midnight is filed under the day of the machine that builds it. */
function isSame(a: string, b: string): boolean {
  const [first, second] = [a, b].map((address) => /^(.*\/\d{4}\/\d\d\/)(\d\d)(\/.*)/.exec(address));
  if (!first || !second) return a === b;
  return (
    first[1] === second[1] && first[3] === second[3] && Math.abs(Number(first[2]) - Number(second[2])) <= 1
  );
}

/** Follows a link by the site's permalinks. `null` if they say nothing of it. */
export function servedAt(page: Page, postPath: string, link: string): Served {
  const { build } = page;
  const own = link.startsWith('/') ? '/' : build?.addressOf(postPath, page.text);
  if (!build || !own) return null;
  const wanted = posix.resolve(own.replace(/[^/]*$/, ''), link);
  const name = wanted.split('/').findLast((step) => step !== '' && !INDEX.test(step));
  if (name === undefined) return null;
  const paths = page.view(sitePaths);
  const named = paths.pagesNamed(name).map((path) => {
    const text = page.files.read(path) ?? '';
    return { path, address: build.addressOf(path, text), aliases: build.aliasesOf(text) };
  });
  const forms = [wanted, build.base + wanted].map(comparable);
  const hit = named.find(({ address, aliases }) =>
    [address ?? [], aliases].flat().some((each) => forms.some((form) => isSame(form, comparable(each)))),
  );
  if (hit) return { path: hit.path };
  const instead = named.flatMap(({ address }) => address ?? []);
  const isKnown = build.quirksOf(postPath, page.text).has('knownAddresses') && !paths.isRouted(name);
  return isKnown && instead.length > 0 && instead.length === named.length ? { instead } : null;
}
