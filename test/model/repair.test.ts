import { describe, expect, it } from 'vitest';
import type { RepairRequest } from '../../src/document/code-block.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { httpError, scripted } from './fake-server.ts';
import { setUp } from './set-up.ts';

const REQUEST: RepairRequest = {
  language: 'python',
  code: 'rows = load()\nmean = rows.avg()\nprint(rows, mean)',
  error: 'File "/tmp/run-1/block.py"\nAttributeError: <Rows at 0x7f01> has no attribute avg',
  versions: 'Python 3.12.1, pandas 2.2.0',
  attempts: [],
  unrunnable: false,
};
const MEAN = { quote: 'mean = rows.avg()', replacement: 'mean = rows.mean()', reason: 'The method is mean.' };

describe('a repair', () => {
  it('is asked for with the block, the error and the versions, and is trimmed', async () => {
    const { model, server } = await setUp(scripted({ repairs: [MEAN] }));
    expect(await model().proposeRepair(REQUEST)).toEqual({
      edits: [{ start: 26, end: 29, replacement: 'mean' }],
      reason: MEAN.reason,
    });
    const { unrunnable: _, ...shown } = REQUEST;
    expect(JSON.parse(server.requests[0].input)).toEqual(shown);
  });

  it('is asked for again with what came of each attempt', async () => {
    const { model, server } = await setUp(scripted({ repairs: [MEAN, MEAN] }));
    await model().proposeRepair({
      ...REQUEST,
      attempts: [{ code: REQUEST.code.replace('avg', 'average'), error: 'No average.' }],
    });
    expect(JSON.parse(server.requests[0].input).attempts).toEqual([
      { changedLines: ['mean = rows.average()'], error: 'No average.' },
    ]);
  });

  it('is only of outdated calls where the block cannot run', async () => {
    const { model, server } = await setUp();
    expect(await model().proposeRepair({ ...REQUEST, unrunnable: true })).toBeNull();
    expect(server.requests[0].prompt).toContain('only calls that are removed or deprecated');
  });

  it("adds lines with the block's own line ends", async () => {
    const { model } = await setUp(
      scripted({ repairs: [{ quote: 'load()\nmean', replacement: 'load()\nrows.sort()\nmean' }] }),
    );
    const code = REQUEST.code.replaceAll('\n', '\r\n');
    const repair = await model().proposeRepair({ ...REQUEST, code });
    expect(applyEdits(code, repair!.edits)).toBe(code.replace('mean =', 'rows.sort()\r\nmean ='));
  });

  it.each([
    ['not there', 'rows.sum()', 'rows.mean()'],
    ['more than once', 'rows', 'data'],
    ['structure', 'rows.avg()', 'rows.mean()\n```\n# Title'],
    ['rewrote far more', 'rows.avg()', `1${' + 1'.repeat(100)}`],
    ['hid the error', 'mean = rows.avg()\n', ''],
    ['hid the error', 'mean = rows.avg()', '# mean = rows.avg()'],
    ['hid the error', 'mean = rows.avg()', 'try:\n    mean = rows.avg()\nexcept Exception:\n    mean = 0'],
  ])('is dropped with a note (%s): %j to %j', async (reason, quote, replacement) => {
    const model = (await setUp(scripted({ repairs: [{ quote, replacement }] }))).model();
    expect(await model.proposeRepair(REQUEST)).toBeNull();
    expect(model.repairNotes).toEqual([expect.stringContaining(reason)]);
  });

  it('is paid for once, though paths and addresses in the error differ from run to run', async () => {
    const { model, server } = await setUp(scripted({ repairs: [MEAN] }));
    const first = await model().proposeRepair(REQUEST);
    expect(
      await model().proposeRepair({
        ...REQUEST,
        error: REQUEST.error.replace('run-1', 'run-2').replace('7f01', '7f99'),
      }),
    ).toEqual(first);
    expect(server.requests).toHaveLength(1);
    await model().proposeRepair({ ...REQUEST, error: 'NameError: load' });
    expect(server.requests).toHaveLength(2);
  });

  it('that fails names the model and the cause', async () => {
    const { model } = await setUp(() => httpError(429, { code: 'insufficient_quota' }));
    await expect(model().proposeRepair(REQUEST)).rejects.toMatchObject({
      name: 'StetError',
      message: 'The model small-model could not repair the code: the account has no quota left (HTTP 429).',
    });
  });
});
