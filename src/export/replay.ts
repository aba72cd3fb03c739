/** Replays a record, with no model, checker or database. */
import * as z from 'zod/mini';
import { applyEdits, byPosition, collide } from '../document/edits.ts';
import { misfit } from '../document/encoding.ts';
import { hashOf, RECORD_FORMAT, RECORD_VERSION } from './record.ts';

const offset = z.int().check(z.nonnegative());

const fileState = z.object({
  sha256: z.string(),
  encoding: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']),
  bom: z.boolean(),
});

const envelope = z.object({ format: z.literal(RECORD_FORMAT), version: z.int() });

const recordSchema = z.object({
  version: z.literal(RECORD_VERSION),
  post: z.string(),
  original: z.string(),
  before: fileState,
  after: fileState,
  edits: z.array(
    z.object({
      id: z.string(),
      start: offset,
      end: offset,
      original: z.string(),
      replacement: z.string(),
      decision: z.enum(['proposed', 'accepted', 'rejected']),
    }),
  ),
});

export type Verdict =
  | { holds: true; post: string; applied: number; rejected: number; before: string; after: string }
  | { holds: false; reason: string };

function fails(reason: string): Verdict {
  return { holds: false, reason };
}

function matches(text: string, state: z.infer<typeof fileState>): boolean {
  const whole = state.bom ? `\uFEFF${text}` : text;
  return misfit(whole, state.encoding) === null && hashOf(text, state) === state.sha256;
}

function replay({ post, original, before, after, edits }: z.infer<typeof recordSchema>): Verdict {
  if (!matches(original, before)) return fails('the original does not have the recorded hash');
  const stray = edits.find(
    ({ start, end, original: text }) =>
      end > original.length || end - start !== text.length || !original.startsWith(text, start),
  );
  if (stray) return fails(`edit ${stray.id} does not match the original at its place`);
  const applied = edits.filter((edit) => edit.decision !== 'rejected').sort(byPosition);
  const clash = applied.find((edit, at) => applied.slice(at + 1, at + 2).some((next) => collide(edit, next)));
  if (clash) return fails(`edit ${clash.id} overlaps another`);
  if (!matches(applyEdits(original, applied), after))
    return fails('the edits do not give the recorded result');
  const rejected = edits.length - applied.length;
  return { holds: true, post, applied: applied.length, rejected, before: before.sha256, after: after.sha256 };
}

export function replayRecord(json: string): Verdict {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    return fails('it is not valid JSON');
  }
  const { data: head } = envelope.safeParse(value);
  if (!head) return fails('it is not a Stet record');
  if (head.version > RECORD_VERSION) return fails('it was written by a newer Stet');
  const { data: record, error } = recordSchema.safeParse(value);
  return record
    ? replay(record)
    : fails(`its field ${error.issues[0]?.path.join('.')} is missing or malformed`);
}
