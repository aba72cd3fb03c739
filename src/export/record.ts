/** The record of a review: all that is needed to make the result again from the original. */
import { createHash } from 'node:crypto';
import { encode, type FileForm, misfit, UTF8 } from '../document/encoding.ts';
import { isFix, type ThreadFinding } from '../document/finding.ts';
import { type ExportSource, fileNameOf } from './source.ts';
import { visibleJson } from '../document/words/visible-text.ts';

export const RECORD_FORMAT = 'stet-record';
export const RECORD_VERSION = 1;

/** The hash of the file's bytes, so that `sha256sum` gives the same. */
export function hashOf(text: string, form: FileForm): string {
  return createHash('sha256').update(encode(text, form)).digest('hex');
}

function entryOf(finding: ThreadFinding): object {
  const { id, line, column, start, end, original, replacement, status, source, category, rule, message } =
    finding;
  return {
    id,
    line,
    column,
    start,
    end,
    original,
    replacement,
    decision: status,
    source,
    category,
    rule,
    message,
  };
}

export function recordOf({ view, form }: ExportSource): Uint8Array {
  // A draft that does not fit the file's encoding can be saved only as UTF-8.
  const formAfter = misfit(view.draft, form.encoding) === null ? form : UTF8;
  return Buffer.from(
    visibleJson({
      format: RECORD_FORMAT,
      version: RECORD_VERSION,
      post: fileNameOf(view),
      thread: view.thread,
      status: view.status,
      updatedAt: view.updatedAt,
      before: { sha256: hashOf(view.original, form), ...form },
      after: { sha256: hashOf(view.draft, formAfter), ...formAfter },
      edits: view.findings.filter(isFix).map(entryOf),
      queries: view.findings.filter((finding) => !isFix(finding)).map(entryOf),
      feedback: view.conversation,
      notes: view.notes,
      original: view.original,
    }),
  );
}
