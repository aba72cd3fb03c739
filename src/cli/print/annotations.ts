/** Findings as GitHub Actions workflow commands, which show on the lines of a pull request. */
import type { Finding } from '../../service/contract.ts';
import { visibleText } from '../../document/words/visible-text.ts';
import type { CheckedFile } from '../../service/host.ts';
import { proposalOf } from './findings.ts';
import { endOf, levelOf, pathWithin } from './place.ts';

type Properties = Record<string, string | number>;

/** With its line ends encoded, no text can start a command of its own. */
function escapeData(text: string): string {
  return visibleText(text).replace(/[%\n]/g, encodeURIComponent);
}

function command(level: string, properties: Properties, message: string): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${pairs.join(',')}::${escapeData(message)}`;
}

function annotationOf(file: string, finding: Finding): string {
  const { line, column, rule, message } = finding;
  const { endLine, endColumn } = endOf(finding);
  // GitHub takes columns only within one line, and counts the last one in.
  const columns: Properties =
    endLine === line ? { col: column, endColumn: Math.max(column, endColumn - 1) } : {};
  const level = levelOf(finding);
  const properties = { file, line, endLine, ...columns, title: rule };
  return command(
    level === 'note' ? 'notice' : level,
    properties,
    `${message}\n${proposalOf(finding)}`.trim(),
  );
}

/** GitHub shows only the first few of each level, so what failed comes first and the notes come last. */
export function annotationLines(files: CheckedFile[]): string[] {
  const fileOf = (path: string): string => pathWithin(process.env.GITHUB_WORKSPACE || '.', path) ?? path;
  const unchecked = (level: string, path: string, messages: string[]): string[] =>
    messages.map((message) => command(level, { file: fileOf(path), title: 'Not checked' }, message));
  return [
    ...files.flatMap(({ path, error, failures = [] }) =>
      unchecked('error', path, error === undefined ? failures : [error]),
    ),
    ...files.flatMap(({ path, findings }) => findings.map((finding) => annotationOf(fileOf(path), finding))),
    ...files.flatMap(({ path, notes, failures = [] }) =>
      unchecked(
        'notice',
        path,
        notes.filter((note) => !failures.includes(note)),
      ),
    ),
  ];
}
