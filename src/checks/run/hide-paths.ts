import type { CellRun } from '../../document/code/run.ts';

export interface ShownRun extends CellRun {
  /** What it printed held a path of this machine, and so is not fit for a post. */
  isLocal: boolean;
}

const SCRATCH = /(?:[A-Z]:)?(?:[\\/][^\\/\n"'`]{1,80}){0,12}?[\\/]stet-run-\w+(?:[\\/]work)?/g;

/** A run without the paths of this machine, which mean nothing to a reader and may name the user. */
export function hidePaths(run: CellRun, home: string): ShownRun {
  const hide = (text: string): string => {
    const scratchless = text.includes('stet-run-') ? text.replace(SCRATCH, '.') : text;
    return home.length > 1 ? scratchless.replaceAll(home, '~') : scratchless;
  };
  const { error, value } = run;
  const stdout = hide(run.stdout);
  return {
    ...run,
    stdout,
    stderr: hide(run.stderr),
    error: error && { ...error, message: hide(error.message), package: error.package && hide(error.package) },
    warnings: run.warnings.map((warning) => ({ ...warning, message: hide(warning.message) })),
    isLocal: stdout !== run.stdout || (stdout.trim() === '' && !!value && hide(value) !== value),
  };
}
