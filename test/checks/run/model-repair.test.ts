import { describe, expect, it } from 'vitest';
import type { RepairRequest } from '../../../src/document/code-block.ts';
import { editsBetween } from '../../../src/document/edits.ts';
import { fence } from '../code/check.ts';
import { run } from './run.ts';

const broken = 'const size = JSON.parse("{a: 1}").a;';
const mended = 'const size = JSON.parse(\'{"a": 1}\').a;';

/** Stands for a hosted model: it answers with each of these versions of the code in turn. */
function modelThatWrites(...versions: string[]) {
  const requests: RepairRequest[] = [];
  const proposeRepair = async (request: RepairRequest) => {
    const version = versions[requests.push(request) - 1];
    return version === undefined
      ? null
      : { edits: editsBetween(request.code, version), reason: 'JSON quotes its keys' };
  };
  return { requests, proposeRepair };
}

describe('repairs from a model', () => {
  it('runs each try, tells the model how it went, and offers the one that passed', async () => {
    const { requests, proposeRepair } = modelThatWrites('const size = JSON.nope("{a: 1}").a;', mended);
    const { draft, flags } = await run(fence('js', broken), { proposeRepair });
    expect(draft).toBe(fence('js', mended));
    expect(flags).toMatchObject([{ source: 'verified' }]);
    expect(requests[0]).toMatchObject({
      code: broken,
      error: expect.stringContaining('SyntaxError'),
      versions: expect.stringMatching(/^Node \d/),
    });
    expect(requests[1]?.attempts).toMatchObject([
      { error: expect.stringContaining('JSON.nope is not a function') },
    ]);
  });

  it('stops after three tries, and refuses one that breaks another block', async () => {
    const harmful = 'const size = (Math.max = 0);';
    const { requests, proposeRepair } = modelThatWrites(harmful, `${broken} 1`, `${broken} 2`, mended);
    const text = fence('js', broken) + fence('js', 'Math.max(1);');
    expect(await run(text, { proposeRepair })).toMatchObject({ draft: text, queried: [broken] });
    expect(requests).toHaveLength(3);
    expect(requests[1]?.attempts[0]?.error).toContain('breaks another');
  });

  it('gives a suggestion that could not be run as a query', async () => {
    const { requests, proposeRepair } = modelThatWrites('require("absent").modern();');
    const { flags } = await run(fence('js', 'require("absent").ancient();'), { proposeRepair });
    expect(requests).toMatchObject([{ unrunnable: true }]);
    expect(flags).toMatchObject([{ source: 'model', replacement: null, alternatives: ['modern'] }]);
  });

  it('keeps every other finding when the model fails, and asks it no more', async () => {
    let asked = 0;
    const proposeRepair = () => Promise.reject(new Error(`fault ${++asked}`));
    const result = await run(fence('js', broken) + fence('js', 'null.x;') + fence('js', 'console.lgo(1);'), {
      proposeRepair,
    });
    expect(result.failures).toEqual([expect.stringContaining('fault 1')]);
    expect(result.queried).toEqual([broken, 'null.x;']);
    expect(result.draft).toContain('console.log(1)');
  });
});
