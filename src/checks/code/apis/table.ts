import type { CodeTools } from '../parsers/parser.ts';

/** One row of resources/code/removed-apis.json. */
export interface RemovedApi {
  library: string;
  /** A full name, or `library#attribute` for an attribute of one of the library's values. */
  name: string;
  /** Set where only this keyword argument of the call went, and with `value`, only that value of it. */
  keyword?: string;
  value?: string;
  /** The whole module went, with all its names but those that have a row of their own. */
  module?: boolean;
  /** The row holds only where the name is called. */
  called?: boolean;
  version: string;
  /** It still works, with a warning. */
  deprecated?: boolean;
  /** The full name, attribute or keyword that does the same. With none, the finding is a query. */
  to?: string;
  /** `to` holds only for these names of a module, or only where the call's arguments match this pattern. */
  names?: string[];
  when?: string;
  /** Patterns and replacements for the failing line. They are too unsure to offer unless a run proves them. */
  tries?: [pattern: string, replacement: string][];
  advice?: string;
  /** The library's own notes on the change. */
  source: string;
}

export type ApiTable = Map<string, RemovedApi[]>;

interface Release {
  library: string;
  language: string;
  version: string;
  source: string;
  apis: Omit<RemovedApi, 'library' | 'version' | 'source'>[];
}

const tables = new Map<string, ApiTable>();

/** A language's rows by name. */
export function loadApiTable(language: string, tools: CodeTools): ApiTable {
  const known = tables.get(language);
  if (known) return known;
  const releases = JSON.parse(
    new TextDecoder().decode(tools.readResource('code/removed-apis.json')),
  ) as Release[];
  const rows = releases
    .filter((release) => release.language === language)
    .flatMap(({ library, version, source, apis }) =>
      apis.map((api) => ({ library, version, source, ...api })),
    );
  const table = Map.groupBy(rows, (row) => row.name);
  tables.set(language, table);
  return table;
}
