import { basename, extname, join, parse } from 'node:path';
import type { Address } from '../../document/syntax/addresses.ts';
import { unescaped } from '../../document/syntax/slugs.ts';
import { nearMatches } from './near-match.ts';
import { servedAt } from './page-address.ts';
import type { Page } from './page.ts';
import { type Found, PAGE_EXTENSION, sitePaths } from './site-paths.ts';

export type Target =
  /** `respelt` is the address in the file's own letter case, where that differs. */
  | { kind: 'found'; path: string; respelt?: string }
  | { kind: 'missing'; why: string; near: string[] }
  | { kind: 'unknown'; why: string }
  /** Not a local address, or one that needs no file. */
  | { kind: 'elsewhere' };

const ELSEWHERE: Target = { kind: 'elsewhere' };
const NO_PLACE: Target = {
  kind: 'unknown',
  why: 'Local files and images were not checked, as the post has no place on disk.',
};
const NO_ROOT: Target = {
  kind: 'unknown',
  why: "Links to other parts of the site were not checked, as Stet found no generator's config above the post.",
};
const GENERATED: Target = {
  kind: 'unknown',
  why: 'Some links lead to parts of the site that have no source file here, and were not checked.',
};

const ASSET = /\.(?:png|jpe?g|gif|svg|webp|avif|pdf|mp[34]|webm|mov|zip|gz|csv|xlsx?|ipynb)$/i;
const SOURCE = /\.(?:md|markdown|mdx|qmd|rmd)$/i;
const FILE = /\.(?:py|r|jl|rs|go|[jt]s|sh|c|h|cpp|java|txt|json|ya?ml|toml|docx?|pptx?)$/i;
const LISTING =
  /^(?:tags?|categor(?:y|ies)|authors?|archives?|page|series|search|feed|rss|atom|sitemap|\d+)(?:\.\w+)?$/;

/** The site's own address before a path, in the forms that Liquid and Hugo give it. */
function withoutSiteRoot(url: string): string {
  return url
    .replace(/^(?:\{\{-?\s*site\.(?:baseurl|url)\s*-?\}\})+(?=\/)/, '')
    .replace(/^\{\{\s*["']\/?([^"']+)["']\s*\|\s*(?:relative|absolute)_url\s*\}\}/, '/$1');
}

function byTag(page: Page, url: string): Target {
  const name =
    /(?:\{\{[<%]\s*(?:rel)?ref\s+"|\{%\s*(?:post_url|post_link|post_path|link)\s+(?!["']))([^"\s#%]+)/.exec(
      url,
    )?.[1];
  if (!name || !page.site.generator) return ELSEWHERE;
  const last = name.split('/').findLast((step) => step !== '' && !/^_?index\./.test(step)) ?? '';
  if (!last || ASSET.test(last) || page.view(sitePaths).hasPageNamed(last) !== false) return ELSEWHERE;
  return { kind: 'missing', why: `The site has no page “${name}” and its build will stop`, near: [] };
}

/** Where a path may start from: each folder with the steps that are left. */
function startsOf(page: Page, postPath: string, steps: string[]): { from: string; skip: number }[] {
  const { served } = page.view(sitePaths);
  if (steps[0] === '') {
    const base = page.build?.base ?? '';
    const skips = base && steps.join('/').startsWith(`${base}/`) ? [base.split('/').length, 1] : [1];
    return skips.flatMap((skip) => served.map((from) => ({ from, skip })));
  }
  const { dir, name } = parse(postPath);
  // With pretty addresses, a post is served from a folder of its own name.
  const hasPretty = page.build !== null || !page.may('showsSourceFiles');
  const own = [dir, ...(hasPretty ? [join(dir, name)] : [])];
  const climbs = steps.findIndex((step) => step !== '..' && step !== '.');
  const fromTop = page.site.generator && climbs > 0 && steps[0] === '..' ? served : [];
  return [...own.map((from) => ({ from, skip: 0 })), ...fromTop.map((from) => ({ from, skip: climbs }))];
}

function isListing(steps: string[]): boolean {
  return (
    LISTING.test(steps.findLast(Boolean) ?? '') ||
    steps.some((step) => /^(?:tags?|categor(?:y|ies)|authors?)$/.test(step))
  );
}

/** Another program may serve other parts of the same domain. */
function isOnThisSite(page: Page, steps: string[]): boolean {
  const [section = '', ...below] = steps.filter(Boolean);
  const isOwnSection = /^\d{4}$/.test(section) || page.view(sitePaths).hasPageNamed(section) === true;
  return steps[0] !== '' || below.length === 0 || isOwnSection;
}

function judgeMiss(page: Page, steps: string[], near: string[]): Target {
  const { generator } = page.site;
  const last = steps.findLast(Boolean) ?? '';
  const isAbsolute = steps[0] === '';
  const isFile = ASSET.test(last) || SOURCE.test(last) || (!isAbsolute && FILE.test(last));
  if (!generator && (isAbsolute || (steps[0] === '..' && page.post.frontMatter && !SOURCE.test(last))))
    return NO_ROOT;
  if (isFile) {
    // Running the post's code writes its figures.
    if (page.may('chunks') && steps.some((step) => step.endsWith('_files'))) return GENERATED;
    return { kind: 'missing', why: `There is no file “${last}” at this address`, near };
  }
  if (!generator)
    return near.length > 0 && extname(last)
      ? { kind: 'missing', why: `There is no file “${last}” at this address`, near }
      : NO_ROOT;
  if (!page.build?.generator.quirks.includes('knownAddresses') || isListing(steps)) return GENERATED;
  if (extname(last) && !PAGE_EXTENSION.test(last) && !/\d$/.test(last)) return GENERATED;
  const isNamed = page.view(sitePaths).hasPageNamed(last);
  if (isNamed) return ELSEWHERE;
  return isNamed === false && isOnThisSite(page, steps)
    ? { kind: 'missing', why: `The site has no page “${last}”`, near }
    : GENERATED;
}

/** A link in the generator's own form, which names a source file. */
function bySourceName(page: Page, url: string, file: string): Target {
  const { postPath } = page.site;
  if (!page.build || postPath === null) return NO_ROOT;
  const steps = file
    .replace(/[?#].*/s, '')
    .split('/')
    .map(unescaped);
  const result = page.view(sitePaths).follow(steps[0] === '' ? page.build.root : parse(postPath).dir, steps);
  if (result.found) {
    const [written = '', real] = [steps.at(-1), basename(result.path)];
    return written === real || !SOURCE.test(real)
      ? { kind: 'found', path: result.path }
      : {
          kind: 'missing',
          why: `The file’s whole name is “${real}”`,
          near: [url.replace(/[^/#?]*(?=[#?]|$)/, real)],
        };
  }
  const step = steps[result.at] ?? '';
  const near = nearMatches(step, result.names).near.map((name) => url.replace(step, name));
  return { kind: 'missing', why: `The site has no file “${steps.at(-1)}” there`, near };
}

/** A link to a page, by the site's permalinks. `file` is what its steps lead to through the folders. */
function byPermalink(page: Page, steps: string[], suffix: string, file: string | undefined): Target | null {
  const { postPath } = page.site;
  const last = steps.findLast(Boolean) ?? '';
  if (postPath === null || /\.(?!html?$)[a-z]\w{0,4}$/i.test(last) || isListing(steps)) return null;
  const served = servedAt(page, postPath, steps.join('/'));
  if (!served) return null;
  if ('path' in served) return { kind: 'found', path: served.path };
  // Any other file or folder is served where it is.
  const isBundle =
    file &&
    page
      .view(sitePaths)
      .list(file)
      ?.some((name) => /^index\.(?:md|markdown)$/.test(name));
  if ((file && !SOURCE.test(file) && !isBundle) || !isOnThisSite(page, steps)) return null;
  const near = served.instead.slice(0, 3).map((address) => address + suffix);
  return { kind: 'missing', why: `The site serves that page at ${served.instead[0]}`, near };
}

/** What a local address leads to. */
export function locate(page: Page, address: Pick<Address, 'url' | 'templated'>): Target {
  const source = page.generator.linkedFile?.(address.url, page.build?.config ?? {});
  if (source) return bySourceName(page, address.url, source);
  const url = withoutSiteRoot(address.url);
  if (/^(?:file:|[A-Za-z]:[\\/]|\/(?:Users|home)\/\w+\/.*\.\w+$)/.test(url))
    return { kind: 'missing', why: 'This address is on the author’s own disk', near: [] };
  if (address.templated && /[{`]/.test(url)) return byTag(page, url);
  const [, written = '', suffix = ''] = /^([^?#]*)(.*)/s.exec(url) ?? [];
  if (written === '' || /^(?:[a-z][a-z\d+.-]*:|\/\/|[@~$("'])/i.test(written)) return ELSEWHERE;
  const { postPath } = page.site;
  if (postPath === null) return NO_PLACE;

  const rawSteps = written.split('/');
  const steps = rawSteps.map(unescaped);
  const respell = (own: string[]): string =>
    own.map((step, at) => (step === steps[at] ? rawSteps[at] : step.replaceAll(' ', '%20'))).join('/') +
    suffix;
  const paths = page.view(sitePaths);
  const tries = startsOf(page, postPath, steps).map(({ from, skip }): Found & { skip: number } => ({
    ...paths.follow(from, steps.slice(skip)),
    skip,
  }));
  const hits = tries.flatMap((each) =>
    each.found ? [{ path: each.path, url: respell([...steps.slice(0, each.skip), ...each.steps]) }] : [],
  );
  const hit = hits.find((each) => each.url === url) ?? hits[0];
  if (hit && SOURCE.test(written) && page.isConfigured && page.does('keepsSourceLinks') && steps[0] !== '') {
    const address = page.build?.addressOf(hit.path, page.files.read(hit.path) ?? '');
    const why = `${page.generator.name} does not serve a post’s source file`;
    return { kind: 'missing', why, near: address ? [address + suffix] : [] };
  }
  const served = byPermalink(page, steps, suffix, hit?.path);
  if (served && !(hit && served.kind === 'found' && hit.url !== url && !page.may('lowerCaseAddresses')))
    return served;
  const isFolded =
    page.may('lowerCaseAddresses') && !ASSET.test(written) && written === written.toLowerCase();
  if (hit)
    return { kind: 'found', path: hit.path, ...(hit.url !== url && !isFolded && { respelt: hit.url }) };
  if (/^www\.|^(?:[\w-]+\.)+(?:com|org|net|edu|gov|io|dev)(?:\/|$)/i.test(written)) return ELSEWHERE;

  const near = tries.flatMap((each) => {
    if (each.found) return [];
    const at = each.skip + each.at;
    const step = steps[at] ?? '';
    const names = extname(step) ? each.names : each.names.map((name) => name.replace(PAGE_EXTENSION, ''));
    const sameStem = names.filter((name) => parse(name).name === parse(step).name);
    return [...sameStem, ...nearMatches(step, names).near].map((name) => respell(steps.with(at, name)));
  });
  return judgeMiss(page, steps, [...new Set(near)].slice(0, 3));
}
