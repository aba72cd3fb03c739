/** The parts from which generators build a page's address. */
import { type Data, textAt } from './data.ts';

export type Parts = Record<string, string | undefined>;

/** A path below a folder, less its extension; `null` if it is elsewhere. */
export function stemBelow(folder: string, path: string): string | null {
  const prefix = folder.replace(/^\.(?:\/|$)|^\/|\/$/g, '').replace(/.$/, '$&/');
  return path.startsWith(prefix) ? path.slice(prefix.length).replace(/\.\w+$/, '') : null;
}

export function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** `a/b` as `/a/b/`, with an index standing for its folder. */
export function asFolder(stem: string): string {
  return `/${stem.replace(/(?:^|\/)(?:_?index|README)$/, '')}/`;
}

/** `a/b` as `/a/b.html`, with an index standing for its folder. */
export function asFile(stem: string): string {
  return /(?:^|\/)(?:index|README)$/.test(stem) ? asFolder(stem) : `/${stem}.html`;
}

export function dashed(words: string): string {
  return (words.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-');
}

/** The day of the page's `date`, or else of the first date in its name. */
export function dateParts(settings: Data, name = ''): Parts {
  const written = `${textAt(settings, 'date') ?? textAt(settings, 'date.created')} ${name}`;
  const [, year, month, day] = /(\d{4})[-/](\d\d?)[-/](\d\d?)/.exec(written) ?? [];
  if (!year || !month || !day) return {};
  const short = { short_year: year.slice(2), i_month: String(Number(month)), i_day: String(Number(day)) };
  return { year, month: month.padStart(2, '0'), day: day.padStart(2, '0'), ...short };
}

/** A pattern with each `:part` or `{part}` filled in; `null` if one is not known. */
export function filled(pattern: string, parts: Parts): string | null {
  let isWhole = true;
  const address = pattern.replace(/:([a-z_]*[a-z])|\{([^{}]*)\}/g, (_, colon?: string, braced?: string) => {
    const name = colon ?? braced ?? '';
    const part = Object.hasOwn(parts, name) ? parts[name] : undefined;
    isWhole &&= part !== undefined;
    return part ?? '';
  });
  return isWhole ? `/${address}` : null;
}
