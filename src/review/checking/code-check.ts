import type { BlockResult } from '../../document/code-block.ts';
import { type CheckResult, combineResults } from '../../document/finding.ts';
import { inCells } from './in-cells.ts';
import type { Subject } from './jobs.ts';
import { cached, modelOf, orFailure, type Setup } from './setup.ts';

export interface CodeResult extends CheckResult {
  runnable: number;
  blocks: BlockResult[];
}

function notRun(count: number): string {
  const blocks = count === 1 ? '1 code block was' : `${count} code blocks were`;
  return `${blocks} read but not run: code runs only when you allow it.`;
}

/** Reads the code, and runs it too if `options.runCode` says that the reviewer allowed that. */
async function checkBlocks(
  setup: Setup,
  subject: Subject,
  onFound?: (result: CodeResult) => void,
): Promise<CodeResult> {
  const { checkers, options, signal } = setup;
  const { text, flavour, style, site } = subject;
  const found = await orFailure(setup, 'The code was not checked', () =>
    cached(setup, ['code', text, flavour, style], () => checkers.structure.call('checkCode', subject)),
  );
  const read: CodeResult = { ...combineResults([found]), runnable: found.runnable ?? 0, blocks: [] };
  if (read.runnable === 0) return read;
  if (!options.runCode) return { ...read, notes: [...read.notes, notRun(read.runnable)] };

  onFound?.(read);
  const soFar: BlockResult[] = [];
  const ran = await orFailure(setup, 'The code was not run', async () => {
    const { planRun, runPostCode } = await import('./code-run.ts');
    const { blocks } = await checkers.structure.call('codeBlocks', subject);
    const input = { text, blocks, site, python: options.python };
    const plan = await planRun(input);
    if (!plan.sandboxed) setup.notice(plan.isolation);
    const model = await modelOf(setup);
    const result = await runPostCode({
      ...input,
      staticFlags: read.flags,
      proposeRepair: model?.proposeRepair,
      signal,
      onBlock: (block) => {
        soFar.push(block);
        onFound?.({ ...read, blocks: [...soFar] });
      },
    });
    const flags = await checkers.structure.call('screen', subject, result.flags);
    return { ...result, flags, notes: [...result.notes, ...(model?.repairNotes ?? [])] };
  });
  signal.throwIfAborted();
  return {
    ...combineResults([read, ran]),
    flags: ran.blocks ? ran.flags : read.flags,
    runnable: read.runnable,
    blocks: ran.blocks ?? soFar,
  };
}

export const checkCode = inCells(checkBlocks);
