/** A generator's config and a page's front matter, read as data. Nothing in them is run. */
import { parse as parseToml } from 'smol-toml';
import { parseDocument } from 'yaml';
import { type Data, isData } from './generators/data.ts';
import type { Generator } from './generators/generator.ts';
import type { SiteFiles } from './site.ts';
import { findFrontMatter } from './syntax/front-matter.ts';

const LITERAL = /(?<![\w.])["']?(\w+)["']?[ \t]*[:=][ \t]*(?:(["'`])([^"'`\r\n]*)\2|([Tt]rue|[Ff]alse)\b)/g;

/** Of a config in Python or JavaScript, each name that is given a plain value, at whatever depth. The first counts. */
function literalsIn(program: string): Data {
  const found = [...program.replace(/^[ \t]*(?:#|\/\/).*/gm, '').matchAll(LITERAL)];
  return Object.fromEntries(
    found.reverse().map(([, name, , text, truth]) => [name, text ?? truth?.toLowerCase() === 'true']),
  );
}

function fieldsIn(lines: string): Data {
  return Object.fromEntries(
    [...lines.matchAll(/^([\w-]+):[ \t]*(.*)/gm)].map(([, key, value]) => [key, value]),
  );
}

function yamlIn(source: string): unknown {
  const document = parseDocument(source, { uniqueKeys: false, merge: true, logLevel: 'silent' });
  return document.errors.length > 0 ? null : (document.toJS() ?? {});
}

/** `null` if it does not parse. */
function dataIn(text: string, format: string): Data | null {
  const source = text.replace(/\r\n?/g, '\n');
  if (format === 'fields') return fieldsIn(source);
  if (!/^(?:toml|ya?ml|json)$/.test(format)) return literalsIn(source);
  try {
    const data = format === 'toml' ? parseToml(source) : yamlIn(source);
    return isData(data) ? data : null;
  } catch {
    return null;
  }
}

export function frontMatterOf(text: string): Data {
  const found = findFrontMatter(text);
  if (!found) return {};
  const body = text.slice(found.body.start, found.body.end);
  return dataIn(body, found.format) ?? fieldsIn(body);
}

function merged(under: unknown, over: unknown): unknown {
  if (!isData(under) || !isData(over)) return over ?? under;
  const keys = new Set([...Object.keys(under), ...Object.keys(over)]);
  return Object.fromEntries([...keys].map((key) => [key, merged(under[key], over[key])]));
}

/** All of a site's config files as one; `null` if one of them does not parse. */
export function readConfig(root: string, generator: Generator, files: SiteFiles): Data | null {
  const places = [
    ...(generator.marks ?? []).map(({ name }) => ({ folder: '.', name })),
    ...(generator.moreConfig ?? []),
  ];
  let config: unknown = {};
  for (const { folder, name: pattern } of places) {
    const path = folder === '.' ? root : `${root}/${folder}`;
    for (const name of (files.list(path) ?? []).filter((each) => pattern.test(each))) {
      const [, stem = '', format = ''] = /^(.*)\.(\w+)$/.exec(name) ?? [];
      const data = dataIn(files.read(`${path}/${name}`) ?? '', format);
      if (!data) return null;
      // In a folder of config, `markup.toml` holds what would stand under `markup`.
      const isSection = folder !== '.' && stem !== 'config' && stem !== generator.id && !(stem in data);
      config = merged(config, isSection ? { [stem]: data } : data);
    }
  }
  return config as Data;
}
