/** A run of code as plain values: what the checks ask of an interpreter, and what it answers. */

export interface Limits {
  /** For each cell. */
  seconds: number;
  outputBytes: number;
  /** For the interpreter and all that it starts. */
  memoryMegabytes: number;
  diskMegabytes: number;
  /** After this long on one language of one post, no further repair is tried. */
  totalSeconds: number;
}

export type Stop = 'time' | 'output' | 'memory' | 'disk' | 'crash';

export interface SessionCell {
  /** Errors and warnings name their cell by this number. Cells are given in its order. */
  id: number;
  code: string;
  echo: boolean;
}

interface Place {
  cell: number;
  line: number;
}

export interface CellError {
  /** The error's class, then those it derives from. */
  types: string[];
  /** The classes or messages of whatever led to it. */
  causes: string[];
  message: string;
  /** The post's own lines on the stack, outermost first. */
  places: Place[];
  /** The cell did not parse, so none of it ran. */
  unparsed?: boolean;
  /** A package that is not installed. */
  package?: string;
  /** The name, attribute or key that was not found, and those that were there. */
  name?: string;
  names?: string[];
  /** `name` is a variable or a function, not a part of something. */
  unbound?: boolean;
}

/** What the script inside the interpreter says of a cell. */
export interface CellReport {
  error: CellError | null;
  /** The last value, as a notebook would show it. */
  value?: string | null;
  /** Deprecation warnings. */
  warnings: (Place & { message: string })[];
  /** What each line of the cell printed, by its number. */
  printed?: Record<string, string>;
  versions?: string[];
  /** Timers or servers were still going, so the output may be incomplete. */
  unsettled?: boolean;
}

export interface CellRun extends CellReport {
  stdout: string;
  stderr: string;
  stop: Stop | null;
}

export interface SessionResult {
  /** One for each cell, up to and including the first that was stopped. */
  runs: CellRun[];
  hadStrays: boolean;
}

/** An interpreter, as the checks see it. */
export interface CodeRunner {
  /** Such as "Python 3.11.7". */
  name: string;
  /** Pyodide: no threads, no processes and no sockets. */
  isEmbedded: boolean;
  limits: Limits;
  /** The user's home folder, which nothing that is shown or sent may name. */
  home: string;
  /** Each call starts afresh. */
  run(cells: SessionCell[]): Promise<SessionResult>;
}
