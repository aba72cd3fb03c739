import { distance } from 'fastest-levenshtein';
import type { ApiTable } from '../../checks/code/apis/table.ts';
import { bareCode } from '../../document/code/bare.ts';
import type { RunnableLanguage } from '../../document/code/extract.ts';
import { lineRange } from '../../document/code/snippet.ts';
import { editsBetween } from '../../document/edits.ts';
import type { Edit } from '../../document/finding.ts';
import type { Failure } from './verdicts.ts';

/** Edits to the failing step's code as it was run. Of two that pass, the lower rank wins; equal ranks are a tie. */
export interface Candidate {
  edits: Edit[];
  rank: number;
  /** What it does, as a sentence. */
  reason: string;
}

const plain = (modules: string): [string, string][] =>
  modules.split(' ').map((name) => [name, `import ${name}`]);
const from = (module: string, names: string): [string, string][] =>
  names.split(' ').map((name) => [name, `from ${module} import ${name}`]);

const IMPORTS: Record<RunnableLanguage, [name: string, statement: string][]> = {
  python: [
    ...plain(
      'asyncio base64 collections copy csv datetime decimal functools glob hashlib heapq io itertools json logging math operator os pathlib pickle random re shutil sqlite3 statistics string struct sys textwrap threading time uuid numpy pandas',
    ),
    ['np', 'import numpy as np'],
    ['pd', 'import pandas as pd'],
    ['plt', 'import matplotlib.pyplot as plt'],
    ['sns', 'import seaborn as sns'],
    ...from('collections', 'Counter OrderedDict defaultdict deque namedtuple'),
    ...from('dataclasses', 'dataclass'),
    ...from('datetime', 'date datetime timedelta timezone'),
    ...from('decimal', 'Decimal'),
    ...from('enum', 'Enum'),
    ...from('fractions', 'Fraction'),
    ...from('functools', 'lru_cache partial reduce wraps'),
    ...from('math', 'sqrt'),
    ...from('pathlib', 'Path'),
    ...from('pprint', 'pprint'),
    ...from('typing', 'Any Callable Dict List Optional Tuple Union'),
  ],
  javascript: ['assert', 'fs', 'os', 'path', 'util'].map((name) => [
    name,
    `const ${name} = require('node:${name}');`,
  ]),
  r: [
    ...['%>%', 'mutate', 'group_by', 'summarise', 'arrange', 'select'].map((name): [string, string] => [
      name,
      'library(dplyr)',
    ]),
    ['ggplot', 'library(ggplot2)'],
  ],
};

/** What people write from habit in another language. */
const HABITS: Record<RunnableLanguage, Record<string, string>> = {
  python: {
    true: 'True',
    false: 'False',
    null: 'None',
    push: 'append',
    toUpperCase: 'upper',
    toLowerCase: 'lower',
    trim: 'strip',
  },
  javascript: {
    True: 'true',
    False: 'false',
    None: 'null',
    append: 'push',
    contains: 'includes',
    flatten: 'flat',
  },
  r: { True: 'TRUE', False: 'FALSE', true: 'TRUE', false: 'FALSE', len: 'length' },
};

/** How likely one name is a slip for another: lower is nearer, and `null` is not near. */
export function slipRank(written: string, meant: string): number | null {
  if (written === meant || written.length < 3 || meant.startsWith('_') !== written.startsWith('_'))
    return null;
  const fold = (name: string): string => name.toLowerCase().replace(/[_.]/g, '');
  if (fold(written) === fold(meant)) return 1;
  // `df2` beside `df1` is another thing, not a slip.
  if (written.replace(/\d/g, '') === meant.replace(/\d/g, '')) return null;
  const gap = distance(written, meant);
  const isSwap = gap === 2 && [...written].toSorted().join('') === [...meant].toSorted().join('');
  if (isSwap || (gap === 1 && Math.max(written.length, meant.length) >= 4)) return 2;
  return gap === 2 && written.length >= 7 ? 3 : null;
}

/** Where the name stands: all through the code for a variable, else on the failing line. */
export function occurrences(code: string, { error, line, at }: Failure): number[] {
  const name = error.name ?? '';
  const range = lineRange(code, line);
  const isKey = error.types.includes('KeyError');
  const find = (text: string): number[] => {
    const escaped = name.replace(
      /[^\p{L}\p{N}_]/gu,
      (mark) => `[${'\\]^'.includes(mark) ? '\\' : ''}${mark}]`,
    );
    const pattern = isKey
      ? `(?<=["'])${escaped}(?=["'])`
      : `(?<![\\w${error.unbound ? '.' : ''}])${escaped}(?!\\w)`;
    return name === '' ? [] : [...text.matchAll(new RegExp(pattern, 'gu'))].map(({ index }) => index);
  };
  const onLine = (offset: number): boolean => offset >= range.start && offset < range.end;
  const inCode = isKey ? [] : find(bareCode(code, at.language));
  if (!inCode.some(onLine)) return find(code).filter(onLine);
  return error.unbound ? inCode : inCode.filter(onLine);
}

function renamings(code: string, failure: Failure, table: ApiTable): Candidate[] {
  const { name, names = [], message } = failure.error;
  if (!name) return [];
  const habits = HABITS[failure.at.language];
  const moved = [...table].flatMap(([key, rows]) =>
    key.endsWith(`#${name}`) ? rows.flatMap((row) => (row.keyword ? [] : (row.to ?? []))) : [],
  );
  const suggested = /Did you mean:? '(\w+)'/.exec(message)?.slice(1) ?? [];
  const known = [...moved, ...suggested, ...(Object.hasOwn(habits, name) ? [habits[name] ?? ''] : [])];
  const ranked = [...new Set([...known, ...names])].flatMap((meant) => {
    const rank = known.includes(meant) ? 0 : slipRank(name, meant);
    // Between equals, a name that the block itself uses is the likelier.
    return rank === null ? [] : [{ meant, rank: rank + (code.split(/[^\w.]+/).includes(meant) ? 0 : 0.5) }];
  });
  const places = occurrences(code, failure);
  return ranked.map(({ meant, rank }) => ({
    rank,
    reason: `With \`${meant}\` it runs.`,
    edits: places.map((start) => ({ start, end: start + name.length, replacement: meant })),
  }));
}

function imports(code: string, { error, at }: Failure): Candidate[] {
  const start = /^(?:(?:#|\/\/).*\n|\n)*/.exec(code)?.[0].length ?? 0;
  return IMPORTS[at.language]
    .filter(([name]) => error.unbound && name === error.name)
    .map(([, statement], index) => ({
      rank: index / 10,
      reason: `With \`${statement}\` it runs.`,
      edits: [{ start, end: start, replacement: `${statement}\n` }],
    }));
}

function rewrites(code: string, { error, line }: Failure, table: ApiTable): Candidate[] {
  const { start, end } = lineRange(code, line);
  const text = code.slice(start, end);
  const rows =
    text.length > 500
      ? []
      : [...table].flatMap(([key, some]) => (key.endsWith(`#${error.name}`) ? some : []));
  return rows.flatMap((row) =>
    (row.tries ?? []).map(([pattern, replacement], index) => ({
      rank: index / 10,
      reason: `It was removed in ${row.library} ${row.version}. Written this way it runs.`,
      edits: editsBetween(text, text.replace(new RegExp(pattern, 'g'), replacement)).map((edit) => ({
        ...edit,
        start: start + edit.start,
        end: start + edit.end,
      })),
    })),
  );
}

const MAX_CANDIDATES = 4;

/** The likeliest first. */
export function candidatesFor(code: string, failure: Failure, table: ApiTable): Candidate[] {
  return [...rewrites(code, failure, table), ...imports(code, failure), ...renamings(code, failure, table)]
    .filter(({ edits }) => edits.length > 0)
    .toSorted((a, b) => a.rank - b.rank)
    .slice(0, MAX_CANDIDATES);
}
