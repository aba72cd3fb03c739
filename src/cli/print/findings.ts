/** Findings as text. */
import type { Finding } from '../../service/contract.ts';
import { counted } from '../../document/words/counted.ts';
import { visibleLine } from '../../document/words/visible-text.ts';
import { isFix } from '../../document/finding.ts';
import type { CheckedFile } from '../../service/host.ts';
import { paint } from './output.ts';

const LONGEST_QUOTE = 60;

function quote(text: string): string {
  const characters = Array.from(text.slice(0, LONGEST_QUOTE * 2 + 2));
  return `“${visibleLine(characters.slice(0, LONGEST_QUOTE).join(''))}${characters.length > LONGEST_QUOTE ? '…' : ''}”`;
}

/** What a finding would do, or what it points at, in a few words on one line. */
export function proposalOf({ original, replacement, alternatives }: Finding): string {
  if (replacement === '') return `Remove ${quote(original)}`;
  if (replacement !== null)
    return original === '' ? `Insert ${quote(replacement)}` : `${quote(original)} → ${quote(replacement)}`;
  if (alternatives.length > 0) return `${quote(original)}: perhaps ${alternatives.map(quote).join(' or ')}`;
  return original === '' ? '' : `At ${quote(original)}`;
}

export function tally(findings: Finding[]): string {
  const fixes = findings.filter(isFix).length;
  return `${counted(fixes, 'fix', 'fixes')} and ${counted(findings.length - fixes, 'query', 'queries')}`;
}

/** A note that many posts share is said once. */
export function groupedNotes(files: CheckedFile[]): string[] {
  const notes = files.flatMap(({ path, notes }) => notes.map((note) => ({ path, note })));
  return Array.from(
    Map.groupBy(notes, ({ note }) => note),
    ([note, posts]) => {
      const where =
        posts.length > 3 ? counted(posts.length, 'post') : posts.map(({ path }) => path).join(', ');
      return visibleLine(`Note (${where}): ${note}`);
    },
  );
}

/** `path:line:column` comes first, which editors and terminals turn into a link. */
function findingLines(path: string, finding: Finding): string[] {
  const place = paint('bold', `${path}:${finding.line}:${finding.column}`);
  const kind = isFix(finding) ? paint('green', 'fix') : paint('yellow', 'query');
  const proposal = proposalOf(finding);
  const head = `${place}: ${kind}: ${visibleLine(finding.message)} ${paint('dim', `[${finding.rule}]`)}`;
  return proposal ? [head, `    ${proposal}`] : [head];
}

function summaryOf(files: CheckedFile[]): string {
  const read = files.filter((file) => file.error === undefined);
  const findings = files.flatMap((file) => file.findings);
  const partly = read.filter((file) => file.failures?.length).length;
  return [
    read.length > 0 &&
      `${findings.length > 0 ? tally(findings) : 'No findings'} in ${counted(read.length, 'post')}.`,
    partly > 0 && `A check failed on ${counted(partly, 'post')}.`,
    read.length < files.length && `${counted(files.length - read.length, 'path')} could not be checked.`,
    files.length === 0 && 'No posts to check.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function findingsLines(files: CheckedFile[]): string[] {
  const posts = files.map(({ path, findings }) => findings.flatMap((finding) => findingLines(path, finding)));
  const notes = groupedNotes(files).map((note) => paint('dim', note));
  const blocks = [...posts, notes].filter((lines) => lines.length > 0);
  return [...blocks.flatMap((lines) => [...lines, '']), paint('bold', summaryOf(files))];
}
