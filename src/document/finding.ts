export const CATEGORIES = ['spelling', 'grammar', 'style', 'code', 'render', 'link'] as const;
export type Category = (typeof CATEGORIES)[number];

export type Status = 'proposed' | 'accepted' | 'rejected';

/** Where a fix came from: an offline rule, a model, a repair that was run and passed, the reviewer or an author. */
export type Source = 'rule' | 'model' | 'verified' | 'you' | 'author';

/** UTF-16 offsets into a decoded text, with its line ends as they are in the file. */
export interface Range {
  start: number;
  end: number;
}

export interface Edit extends Range {
  replacement: string;
}

/** What a check reports. Merging gives it an id and a position, which makes it a finding. */
export interface Flag extends Range {
  category: Category;
  /** `category/name`, such as `render/heading-needs-space`. */
  rule: string;
  message: string;
  /** A string makes this a fix, and `null` a query. Line ends are the post's own. */
  replacement: string | null;
  /** Other texts for the same range, which the reviewer may pick. */
  alternatives?: string[];
  /** Flags that share a group are kept, dropped and decided together. */
  group?: string;
  source?: Source;
  /** Who proposed it, where the source is `author`. */
  author?: string;
}

export interface Finding extends Flag {
  id: string;
  line: number;
  column: number;
  original: string;
  alternatives: string[];
  source: Source;
}

export interface ThreadFinding extends Finding {
  status: Status;
}

export interface CheckResult {
  flags: Flag[];
  /** What was not checked, and why. */
  notes: string[];
  /** Checks that were asked for and broke. They show as notes too, can be retried, and make `check` exit 2. */
  failures?: string[];
}

export function isFix<T extends Flag>(flag: T): flag is T & Edit {
  return flag.replacement !== null;
}

export function combineResults(results: CheckResult[]): Required<CheckResult> {
  return {
    flags: results.flatMap((result) => result.flags),
    notes: [...new Set(results.flatMap((result) => result.notes))],
    failures: [...new Set(results.flatMap((result) => result.failures ?? []))],
  };
}

/** Moves flags to other groups. `groups` is keyed by a flag's old group, or by the flag itself if it had none. */
export function regroup(flags: readonly Flag[], groups: ReadonlyMap<Flag | string, string>): Flag[] {
  return flags.map((flag) => {
    const group = groups.get(flag.group ?? flag);
    return group ? { ...flag, group } : flag;
  });
}
