/** Stet's own files that a child process reads, and the Node that runs them. */
export interface RunnerFiles {
  node: string;
  warden: string;
  javascript: string;
  pyodide: string;
  pyodideFolder: string;
  pythonScript: string;
  rScript: string;
}

export interface Interpreter {
  /** Such as "Python 3.11.7 (/usr/bin/python3)". */
  description: string;
  /** The folder of cells and the mark are added at the end. */
  command: string[];
  /** What it must be able to read, beyond the system's own folders. */
  readable: string[];
  env: Record<string, string>;
  /** Folders at the front of its PATH. */
  path: string[];
  /** Folders of the blog that hold packages, and so are linked into the scratch folder. */
  linked?: string[];
  /** Caches in the user's home folder that are slow to build, and so are copied into the code's. */
  caches?: string[];
  /** Pyodide: no threads, no processes and no sockets. */
  isEmbedded?: boolean;
  prepare?: (code: string) => string;
}

/** Why there is no interpreter, and how to get one. */
export interface Missing {
  advice: string;
}
