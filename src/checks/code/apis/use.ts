import type { Edit, Range } from '../../../document/finding.ts';

/** A keyword argument. The range is its name's. */
export interface Argument extends Range {
  name: string;
  value: string;
  valueEnd: number;
}

export interface Call {
  keywords: Argument[];
  /** The text between the brackets. */
  inside: string;
}

/** A place where code names something of a library, seen through imports and aliases. */
export interface Use extends Range {
  /**
   * `import`: the module of `import a.b`. `from`: a name of `from a import b`. `name`: a dotted name in the code.
   * `member`: an attribute of a value that came from a library, named `library#attribute`.
   */
  kind: 'import' | 'from' | 'name' | 'member';
  name: string;
  call: Call | null;
  /** The same use under another full name; `null` where the imports do not reach that name. */
  rename(name: string): Edit | null;
  /** For `from`: the whole statement, and how many names it imports. */
  statement?: Range & { size: number };
  /** A name that an import brought in: if it is gone, that is reported at the import. */
  isImported?: boolean;
  /** The code is ready for this to be missing: it tries another import, say. */
  guarded?: boolean;
}

/** Reads one language's cells in the post's order, and remembers their imports. */
export interface UseReader {
  read(code: string): Use[];
}
