import { collide } from '../../../document/edits.ts';
import type { Edit, Flag, Range } from '../../../document/finding.ts';
import type { RuleInfo } from '../../../document/rule.ts';
import type { ApiTable, RemovedApi } from '../apis/table.ts';
import type { Use, UseReader } from '../apis/use.ts';
import { inFence } from '../rule.ts';

export const removedApi: RuleInfo = {
  id: 'code/removed-api',
  summary:
    'Names and arguments that Python, NumPy, pandas, scikit-learn, SciPy, Matplotlib, Node or the tidyverse has removed or deprecated.',
  examples: [
    inFence('python', 'import numpy as n\nn.zeros(3, dtype=n.float)', {
      fixed: 'import numpy as n\nn.zeros(3, dtype=float)',
    }),
    inFence('python', 'from collections import Mapping, deque', {
      fixed: 'from collections.abc import Mapping\nfrom collections import deque',
    }),
    inFence('python', 'df = pd.read_csv("a.csv")\ndf.iteritems()', {
      fixed: 'df = pd.read_csv("a.csv")\ndf.items()',
    }),
    inFence('python', 'df = pd.DataFrame()\ndf.ix[0]', { queried: 'ix' }),
    inFence('js', 'const bytes = new Buffer("abc");', { fixed: 'const bytes = Buffer.from("abc");' }),
    inFence('r', 'library(dplyr)\ndata_frame(a = 1)', { fixed: 'library(dplyr)\ntibble(a = 1)' }),
    inFence('python', 'tree = Tree()\ntree.iteritems()'),
    inFence('python', 'try:\n    import cPickle as pickle\nexcept ImportError:\n    import pickle'),
  ],
};

const shown = (name: string): string => name.replace(/^builtins\.|^\w+#/, '');

function flagOf(row: RemovedApi, range: Range, edit: Edit | null, to = row.to): Flag {
  const name = `\`${shown(row.name)}\``;
  const subject = row.keyword
    ? `The \`${row.keyword}${row.value ? `=${row.value}` : ''}\` argument of ${name}`
    : name;
  const advice = row.advice ?? (to ? `Use \`${shown(to)}\`.` : '');
  const fate = row.deprecated ? 'is deprecated since' : 'was removed in';
  const message = `${subject} ${fate} ${row.library} ${row.version}. ${advice}`.trim();
  return {
    start: range.start,
    end: range.end,
    replacement: null,
    ...edit,
    category: 'code',
    rule: removedApi.id,
    message,
  };
}

function keywordFlags(use: Use, rows: RemovedApi[]): Flag[] {
  return rows.flatMap((row) => {
    const argument = use.call?.keywords.find(({ name }) => name === row.keyword);
    if (!argument || (row.value !== undefined && argument.value.replaceAll("'", '"') !== row.value))
      return [];
    if (row.to === undefined) return [flagOf(row, argument, null)];
    const [keyword] = row.to.split('=');
    const isTaken = keyword !== row.keyword && use.call?.keywords.some(({ name }) => name === keyword);
    const replacement = argument.value.startsWith("'") ? row.to.replaceAll('"', "'") : row.to;
    const edit = {
      start: argument.start,
      end: row.to.includes('=') ? argument.valueEnd : argument.end,
      replacement,
    };
    return [flagOf(row, argument, isTaken ? null : edit)];
  });
}

/** The row for a use, and the full name that takes its place. */
function lookUp(use: Use, table: ApiTable): { row: RemovedApi; to: string | undefined } | null {
  const own = table
    .get(use.name)
    ?.find(
      (row) =>
        !row.keyword &&
        (!row.called || use.call) &&
        (!row.when || new RegExp(row.when).test(use.call?.inside.slice(0, 500) ?? '')),
    );
  // A module that is gone is reported where it is imported, unless the code reaches it through its parent.
  if (own)
    return own.module && use.kind === 'name' && !own.name.includes('.')
      ? null
      : { row: own, to: own.names ? undefined : own.to };
  if (use.kind !== 'from' && use.kind !== 'import') return null;
  for (let dot = use.name.lastIndexOf('.'); dot > 0; dot = use.name.lastIndexOf('.', dot - 1)) {
    const row = table.get(use.name.slice(0, dot))?.find((each) => each.module);
    const rest = use.name.slice(dot + 1);
    if (row)
      return { row, to: row.to && (row.names?.includes(rest) ?? true) ? `${row.to}.${rest}` : undefined };
  }
  return null;
}

/** Names of one `from` statement that went different ways get a statement for each module. */
function splitImport(code: string, uses: Use[], table: ApiTable): Edit | null {
  const statement = uses[0]?.statement;
  const indent = code.slice(code.lastIndexOf('\n', statement?.start) + 1, statement?.start);
  if (!statement || indent.trim() !== '' || /#| as /.test(code.slice(statement.start, statement.end)))
    return null;
  const names = uses.map((use) => lookUp(use, table)?.to ?? use.name);
  if (names.some((name) => !name.includes('.') || name.startsWith('builtins.'))) return null;
  const items = names.map((name, index) => {
    const [member, local] = [name, uses[index]?.name ?? ''].map((each) =>
      each.slice(each.lastIndexOf('.') + 1),
    );
    return {
      module: name.slice(0, name.lastIndexOf('.')),
      text: member === local ? member : `${member} as ${local}`,
    };
  });
  const lines = [...Map.groupBy(items, ({ module }) => module)].map(
    ([module, some]) => `from ${module} import ${some.map(({ text }) => text).join(', ')}`,
  );
  return { start: statement.start, end: statement.end, replacement: lines.join(`\n${indent}`) };
}

const MAX_SPLIT_NAMES = 30;

function editFor(code: string, use: Use, to: string, uses: Use[], table: ApiTable): Edit | null {
  const edit = use.rename(to);
  if (!use.statement || use.statement.size === 1 || edit?.start === use.start) return edit;
  if (use.statement.size > MAX_SPLIT_NAMES) return null;
  const siblings = uses.filter((each) => each.statement?.start === use.statement?.start);
  const goTogether = siblings.every((each) => {
    const other = each.rename(lookUp(each, table)?.to ?? each.name);
    return other?.start === edit?.start && other?.replacement === edit?.replacement;
  });
  return edit && goTogether ? edit : splitImport(code, siblings, table);
}

/** Flags with offsets into the code. */
export function findRemovedApis(code: string, reader: UseReader, table: ApiTable): Flag[] {
  const uses = reader.read(code).filter((use) => !use.guarded);
  const flags: Flag[] = [];
  for (const use of uses) {
    flags.push(...keywordFlags(use, table.get(use.name) ?? []));
    const found = use.isImported ? null : lookUp(use, table);
    if (!found) continue;
    const { row, to } = found;
    const edit = to ? editFor(code, use, to, uses, table) : null;
    const flag = flagOf(row, (row.module && use.statement) || use, edit, to ?? row.to);
    const last = flags.at(-1);
    if (!last || !collide(last, flag)) flags.push(flag);
  }
  return flags;
}
