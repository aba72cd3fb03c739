/** Findings as an editor shows them. */
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { unitOf } from '../document/cards.ts';
import { isFix, type Edit, type Finding } from '../document/finding.ts';
import { counted } from '../document/words/counted.ts';

export const ADD_TO_DICTIONARY = 'stet.addToDictionary';
export const REVIEW = 'stet.review';
export const FIX_ALL = `${CodeActionKind.SourceFixAll}.stet`;

function rangeIn(document: TextDocument, { start, end }: Pick<Edit, 'start' | 'end'>): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function diagnosticOf(document: TextDocument, finding: Finding): Diagnostic {
  return {
    range: rangeIn(document, finding),
    severity: isFix(finding) ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information,
    source: 'stet',
    code: finding.rule,
    message: finding.message,
  };
}

/** A check that broke is shown, so that it never looks like a post with no faults. */
export function failureOf(message: string): Diagnostic {
  const top = { line: 0, character: 0 };
  return { range: { start: top, end: top }, severity: DiagnosticSeverity.Error, source: 'stet', message };
}

function editOf(document: TextDocument, edits: Edit[]): WorkspaceEdit {
  const changes = edits.map((edit) => ({ range: rangeIn(document, edit), newText: edit.replacement }));
  return { changes: { [document.uri]: changes } };
}

function titleOf(original: string, replacement: string): string {
  const quoted = (text: string): string => {
    const line = text.replace(/\r?\n/g, '↵');
    return `“${line.length > 50 ? `${line.slice(0, 50)}…` : line}”`;
  };
  if (replacement === '') return `Delete ${quoted(original)}`;
  return original === ''
    ? `Insert ${quoted(replacement)}`
    : `Change ${quoted(original)} to ${quoted(replacement)}`;
}

function quickFixes(document: TextDocument, finding: Finding, all: Finding[]): CodeAction[] {
  const about = { kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(document, finding)] };
  // A heading's fix takes the links to it along.
  const linked = all.filter(isFix).filter((other) => other !== finding && unitOf(other) === unitOf(finding));
  const choices = [finding.replacement ?? [], finding.alternatives].flat().map((replacement): CodeAction => {
    const isPreferred = replacement === finding.replacement;
    const edits = [{ ...finding, replacement }, ...(isPreferred ? linked : [])];
    return {
      ...about,
      title: titleOf(finding.original, replacement),
      isPreferred,
      edit: editOf(document, edits),
    };
  });
  if (finding.category !== 'spelling' || !/^\S+$/.test(finding.original)) return choices;
  const title = `Add “${finding.original}” to the dictionary`;
  return [
    ...choices,
    { ...about, title, command: { title, command: ADD_TO_DICTIONARY, arguments: [finding.original] } },
  ];
}

/** `findings` must be of the document as it now is. */
export function actionsAt(document: TextDocument, findings: Finding[], range: Range): CodeAction[] {
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const fixes = findings.filter(isFix);
  const review = { title: 'Review in Stet', command: REVIEW, arguments: [document.uri] };
  return [
    ...findings
      .filter((finding) => finding.start <= end && finding.end >= start)
      .flatMap((finding) => quickFixes(document, finding, findings)),
    ...(fixes.length > 0
      ? [
          {
            title: `Make Stet’s ${counted(fixes.length, 'fix', 'fixes')}`,
            kind: FIX_ALL,
            edit: editOf(document, fixes),
          },
        ]
      : []),
    { title: review.title, kind: CodeActionKind.Source, command: review },
  ];
}
