import type { BlockResult, CodeBlock, ProposeRepair, RunPlan } from '../document/code-block.ts';
import type { CheckResult, Flag } from '../document/finding.ts';
import type { Site } from '../document/site.ts';

export interface PlanInput {
  text: string;
  blocks: CodeBlock[];
  site: Site;
  python?: string;
}

export interface RunInput extends PlanInput {
  staticFlags: Flag[];
  proposeRepair?: ProposeRepair;
  signal: AbortSignal;
  onBlock?: (result: BlockResult) => void;
}

export async function planRun(_input: PlanInput): Promise<RunPlan> {
  return { languages: [], sandboxed: false, isolation: 'This build has no interpreters.' };
}

export async function runPostCode(input: RunInput): Promise<CheckResult & { blocks: BlockResult[] }> {
  return {
    flags: input.staticFlags,
    notes: [],
    failures: ['The code was not run: this build has no interpreters.'],
    blocks: [],
  };
}
