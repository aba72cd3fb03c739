import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { type FileForm, UTF8 } from '../../src/document/encoding.ts';
import { recordOf } from '../../src/export/record.ts';
import { replayRecord } from '../../src/export/replay.ts';
import { viewOf } from './view.ts';

const view = viewOf(
  'Teh colour is odd.\r\nIt is fine',
  [
    { original: 'Teh', replacement: 'The', status: 'accepted' },
    { original: 'colour', replacement: 'color', status: 'rejected' },
    { original: 'odd', replacement: null },
    { original: 'fine', replacement: 'fine → ok', source: 'you' },
  ],
  { path: '/editor/drafts/post.md', conversation: [{ feedback: 'leave colour alone', reply: 'Done.' }] },
);

const record = (form: FileForm = UTF8) => JSON.parse(String(recordOf({ view, form })));
const sha256 = (text: string, as?: BufferEncoding) =>
  createHash('sha256').update(Buffer.from(text, as)).digest('hex');

it('holds each edit with its source and decision, the feedback, and the hashes of the bytes', () => {
  const written = record({ encoding: 'utf-16le', bom: true });
  expect(written).toMatchObject({
    post: 'post.md',
    original: view.original,
    before: { sha256: sha256(`\uFEFF${view.original}`, 'utf16le') },
    after: { sha256: sha256('\uFEFFThe colour is odd.\r\nIt is fine → ok', 'utf16le') },
    edits: [
      { decision: 'accepted', source: 'rule' },
      { decision: 'rejected' },
      { decision: 'proposed', source: 'you' },
    ],
    queries: [{ original: 'odd' }],
    feedback: [{ feedback: 'leave colour alone' }],
  });
  expect(JSON.stringify(written)).not.toContain('drafts');
  expect(replayRecord(JSON.stringify(written))).toMatchObject({ holds: true, applied: 2, rejected: 1 });
});

it('records the result as UTF-8 when an edit does not fit the encoding', () => {
  const written = record({ encoding: 'windows-1252', bom: false });
  expect(written.after).toEqual({ ...UTF8, sha256: sha256(view.draft) });
  expect(replayRecord(JSON.stringify(written)).holds).toBe(true);
});

it.each<[string, (record: any) => unknown, RegExp]>([
  ['the original', (it) => (it.original += '.'), /original does not have/],
  ['a replacement', (it) => (it.edits[0].replacement = 'A'), /recorded result/],
  ['a decision', (it) => (it.edits[1].decision = 'accepted'), /recorded result/],
  ['the list of edits', (it) => it.edits.pop(), /recorded result/],
  ['the last hash', (it) => (it.after.sha256 = it.before.sha256), /recorded result/],
  ['the place of a rejected edit', (it) => (it.edits[1].start++, it.edits[1].end++), /f1 does not match/],
  ['an edit, by doubling it', (it) => it.edits.push(it.edits[0]), /overlaps/],
  ['an offset, to nonsense', (it) => (it.edits[0].start = -1), /edits\.0\.start/],
  [
    'the encoding',
    (it) => Object.assign(it.after, { encoding: 'windows-1252', bom: true }),
    /recorded result/,
  ],
  ['the version', (it) => it.version++, /newer/],
  ['the format', (it) => delete it.format, /not a Stet record/],
])('does not hold once someone has changed %s', (_what, change, reason) => {
  const changed = record();
  change(changed);
  expect(replayRecord(JSON.stringify(changed))).toEqual({
    holds: false,
    reason: expect.stringMatching(reason),
  });
});

it('does not hold when it is cut short', () => {
  expect(replayRecord(JSON.stringify(record()).slice(0, -20))).toEqual({
    holds: false,
    reason: 'it is not valid JSON',
  });
});
