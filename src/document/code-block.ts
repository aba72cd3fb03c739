import type { Edit, Range } from './finding.ts';

/** What became of a block when the post's code was run. */
export type BlockOutcome = 'passed' | 'failed' | 'failed-on-purpose' | 'skipped' | 'cannot-run';

/** The range is the block's in the post. */
export interface BlockResult extends Range {
  line: number;
  language: string;
  outcome: BlockOutcome;
  output: string;
  /** The error, or why the block did not run. */
  detail: string | null;
}

/** What the reviewer is asked to allow. */
export interface RunPlan {
  languages: {
    language: string;
    /** The first line of each block that would run, and its code. */
    blocks: { line: number; code: string }[];
    /** Such as "Python 3.11.7 (.venv/bin/python)"; `null` if none was found. */
    interpreter: string | null;
    /** How to get a missing interpreter. */
    advice: string | null;
  }[];
  sandboxed: boolean;
  /** One or two sentences on what the code can and cannot reach. */
  isolation: string;
}

export interface RepairRequest {
  language: string;
  code: string;
  error: string;
  /** The interpreter's version and those of the libraries that the post uses. */
  versions: string;
  /** Earlier tries, each with the error that it gave. */
  attempts: { code: string; error: string }[];
  /** The block cannot run here, so only outdated calls are asked for. */
  unrunnable: boolean;
}

/** A model's go at a repair: edits with offsets into the request's `code`, or `null` when it has none. */
export type ProposeRepair = (request: RepairRequest) => Promise<{ edits: Edit[]; reason: string } | null>;
