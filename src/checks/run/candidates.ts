import type { ApiTable } from '../code/apis/table.ts';
import { bareCode } from '../../document/code/bare.ts';
import type { RunnableLanguage } from '../../document/code/extract.ts';
import { lineRange } from '../../document/code/snippet.ts';
import { editsBetween } from '../../document/edits.ts';
import type { Edit } from '../../document/finding.ts';
import { isPlainSlip, slipRank, type IsWord } from './slip.ts';
import type { Step } from './steps.ts';
import type { Failure } from './verdicts.ts';

/** Edits to the failing step's code as it was run. Of two that pass, the lower rank wins; equal ranks are a tie. */
export interface Candidate {
  edits: Edit[];
  /** Set where the edits are to another step than the failing one. */
  step?: Step;
  rank: number;
  /** What it does, as a sentence. */
  reason: string;
  /** That it runs would not show it to be right, so it is at most offered. */
  isGuess?: boolean;
}

/** What is known beyond the failure. */
export interface Knowledge {
  table: ApiTable;
  isWord: IsWord;
}

const plain = (modules: string): [string, string][] =>
  modules.split(' ').map((name) => [name, `import ${name}`]);
const from = (module: string, names: string): [string, string][] =>
  names.split(' ').map((name) => [name, `from ${module} import ${name}`]);

const IMPORTS: Record<RunnableLanguage, [name: string, statement: string][]> = {
  python: [
    ...plain(
      'asyncio base64 collections copy csv datetime decimal functools glob hashlib heapq io itertools json logging math operator os pathlib pickle random re shutil sqlite3 statistics string struct sys textwrap threading time uuid numpy pandas matplotlib',
    ),
    ['np', 'import numpy as np'],
    ['pd', 'import pandas as pd'],
    ['plt', 'import matplotlib.pyplot as plt'],
    ['nx', 'import networkx as nx'],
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
    math: 'Math',
    json: 'JSON',
    append: 'push',
    contains: 'includes',
    flatten: 'flat',
  },
  r: { True: 'TRUE', False: 'FALSE', true: 'TRUE', false: 'FALSE', len: 'length' },
};

/** Where the name stands: all through the code for a variable, else on the failing line. */
function occurrences(code: string, { error, line, at }: Failure): number[] {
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

/**
 * An undefined variable is more often left out of an excerpt than misspelt, and many wrong names run as well as
 * the right one: `print(next)` for `print(text)`, or `Array.length` for `array.length`.
 */
function couldStandFor(name: string, meant: string, uses: string[], isOwn: boolean): boolean {
  if (uses.every((after) => after.startsWith('('))) return true;
  if (/^[a-z]/.test(name) && /^[A-Z]/.test(meant)) return false;
  return isOwn || uses.every((after) => /^\.\w+\(/.test(after));
}

function renamings(
  code: string,
  failure: Failure,
  { table, isWord }: Knowledge,
  own: Set<string>,
): Candidate[] {
  const { name, names = [], message, unbound } = failure.error;
  if (!name) return [];
  const habits = HABITS[failure.at.language];
  const moved = [...table].flatMap(([key, rows]) =>
    key.endsWith(`#${name}`) ? rows.flatMap((row) => (row.keyword ? [] : (row.to ?? []))) : [],
  );
  const suggested = /Did you mean:? '(\w+)'/.exec(message)?.slice(1) ?? [];
  const certain = [...moved, ...(Object.hasOwn(habits, name) ? [habits[name] ?? ''] : [])];
  const known = [...certain, ...suggested];
  const places = occurrences(code, failure);
  const uses = places.map((start) => code.slice(start + name.length, start + name.length + 60));
  const near = names.filter((meant) => !unbound || couldStandFor(name, meant, uses, own.has(meant)));
  const ranked = [...new Set([...known, ...near])].flatMap((meant) => {
    const rank = known.includes(meant) ? 0 : slipRank(name, meant);
    // Between equals, a name that the block itself uses is the likelier.
    return rank === null ? [] : [{ meant, rank: rank + (code.split(/[^\w.]+/).includes(meant) ? 0 : 0.5) }];
  });
  return ranked.map(({ meant, rank }) => ({
    rank,
    isGuess: !certain.includes(meant) && !isPlainSlip(failure.error, meant, isWord),
    reason: `With \`${meant}\` it runs.`,
    edits: places.map((start) => ({ start, end: start + name.length, replacement: meant })),
  }));
}

function imports(code: string, { error, at }: Failure): Candidate[] {
  const start = /^(?:(?:#|\/\/).*\n|\n)*/.exec(code)?.[0].length ?? 0;
  return (
    IMPORTS[at.language]
      .filter(([name]) => error.unbound && name === error.name)
      // In `print(date)` the name is a variable that the post leaves out.
      .filter(([name]) => !/^[a-z]+$/.test(name) || new RegExp(`@${name}\\b|\\b${name}[.(]`).test(code))
      .map(([, statement], index) => ({
        rank: index / 10,
        reason: `With \`${statement}\` it runs.`,
        edits: [{ start, end: start, replacement: `${statement}\n` }],
      }))
  );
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

/** The likeliest first. `own` holds the names that the post itself defines. */
export function candidatesFor(
  code: string,
  failure: Failure,
  knowledge: Knowledge,
  own: Set<string>,
): Candidate[] {
  return [
    ...rewrites(code, failure, knowledge.table),
    ...imports(code, failure),
    ...renamings(code, failure, knowledge, own),
  ]
    .filter(({ edits }) => edits.length > 0)
    .toSorted((a, b) => a.rank - b.rank)
    .slice(0, MAX_CANDIDATES);
}

/**
 * The slip may be where the name is defined. It is if the post has that spelling only there, and uses the
 * undefined one in its prose.
 */
export function atDefinition(
  candidate: Candidate,
  { error }: Failure,
  isWord: IsWord,
  text: string,
  steps: Step[],
  codes: string[],
): Candidate {
  const [name = '', defined = ''] = [error.name, candidate.edits[0]?.replacement];
  if (!error.unbound || !/^\w+$/.test(name + defined)) return candidate;
  const count = (word: string, within = text): number =>
    within.match(new RegExp(`\\b${word}\\b`, 'g'))?.length ?? 0;
  const definition = new RegExp(
    `(?<=^ *(?:(?:def|class|for|function|const|let|var) )?)${defined}(?= *(?:=(?!=)|<-|in ))|(?<=(?:def|class|function) )${defined}\\b`,
    'm',
  );
  const step = steps.find(({ id }) => definition.test(codes[id] ?? ''));
  if (!step || count(defined) > 1 || count(name) <= count(name, codes.join('\n'))) return candidate;
  if (!isPlainSlip({ ...error, name: defined }, name, isWord)) return candidate;
  const start = codes[step.id]?.search(definition) ?? 0;
  const reason = `The name is misspelt where it is defined. With \`${name}\` it runs.`;
  return {
    step,
    rank: candidate.rank - 0.25,
    reason,
    edits: [{ start, end: start + defined.length, replacement: name }],
  };
}
