import type { Edit, Range } from './finding.ts';

export type Language = 'python' | 'javascript' | 'typescript' | 'r' | 'json' | 'yaml' | 'toml';

export const LANGUAGE_NAMES: Record<Language, string> = {
  python: 'Python',
  javascript: 'JavaScript',
  typescript: 'TypeScript',
  r: 'R',
  json: 'JSON',
  yaml: 'YAML',
  toml: 'TOML',
};

/** Lines of the post without their indentation, quote marks and prompts. */
export interface Snippet {
  /** Lines end in `\n`, whatever the post uses. */
  text: string;
  /** Where each line of `text` starts in the post. */
  starts: number[];
  /** What a new line must begin with to belong here; `null` where none can be added. */
  margin: string | null;
}

/** What the post says that some code prints. */
export interface ShownOutput extends Snippet {
  /** False for a block that merely follows the code, and may be something else. */
  certain: boolean;
}

/** What is run at one go: a whole block, or one entry of a transcript. */
export interface Cell {
  code: Snippet;
  shown: ShownOutput | null;
  /** Notebook magics or shell lines were taken out, so the real output may be less than what is shown. */
  hasMagics: boolean;
}

/** The range holds the fences too. Plain data, so that it can cross threads. */
export interface CodeBlock extends Range {
  line: number;
  /** The language as the post names it, in lower case. */
  label: string;
  /** `null` for a language that Stet does not read, and for shown output. */
  language: Language | null;
  /** A transcript has prompts and echoes values; a script is part of the page. */
  form: 'listing' | 'transcript' | 'script';
  body: Snippet;
  cells: Cell[];
  /** Why the block is not to be run. */
  skip: string | null;
  /** The chunk's options allow it to fail. */
  errorAllowed: boolean;
  /** The words that lead up to the block, and those after it that do not lead up to another. */
  before: string;
  after: string;
}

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
