import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { cameWithPost, foldersOf, type Blog } from './blog.ts';
import { ask, findPrograms } from './find-program.ts';
import type { Interpreter, Missing, RunnerFiles } from './interpreter.ts';
import { isWithin, linkChain, namesIn, realPathOf, statOf } from './paths.ts';

const PROBE = "writeLines(c(format(getRversion()), R.home(), R.home('bin'), .libPaths()))";

/** renv keeps a project's packages under renv/library/[system/]R-4.4/platform, as links into a cache of its own. */
function renvLibraries(blog: Blog | null, version: string): string[] {
  const release = `R-${version.split('.').slice(0, 2).join('.')}`;
  return foldersOf(blog)
    .map((folder) => join(folder, 'renv', 'library'))
    .flatMap((library) => [library, ...namesIn(library).map((name) => join(library, name))])
    .flatMap((parent) => namesIn(join(parent, release)).map((platform) => join(parent, release, platform)))
    .filter((library) => blog && isWithin(blog.root, realPathOf(library) ?? '/'));
}

function renvCaches(): string[] {
  return ['.cache/R/renv/cache', 'Library/Caches/org.R-project.R/R/renv/cache'].map((name) =>
    join(homedir(), name),
  );
}

export async function findR(files: RunnerFiles, blog: Blog | null): Promise<Interpreter | Missing> {
  for (const program of findPrograms(['Rscript'])) {
    const reply = cameWithPost(blog, program) ? null : await ask(program, ['--no-init-file', '-e', PROBE]);
    const [version = '', home = '', bin = '', ...libraries] = reply?.trim().split(/\r?\n/) ?? [];
    if (!/^\d+\.\d+/.test(version)) continue;
    const own = renvLibraries(blog, version);
    const prefix = dirname(dirname(home));
    const conda = statOf(join(prefix, 'conda-meta')) ? [prefix] : [];
    // A version manager's shim needs the home folder, so R's own launcher is used.
    const launcher = /[\\/]shims[\\/]/.test(program) ? join(bin, 'Rscript') : program;
    return {
      description: `R ${version} (${program})`,
      command: [launcher, '--vanilla', files.rScript],
      readable: [
        home,
        ...conda,
        ...linkChain(launcher),
        ...libraries,
        ...own,
        ...(own.length > 0 ? renvCaches() : []),
        files.rScript,
      ],
      env: { R_LIBS: [...own, ...libraries].join(delimiter), LANGUAGE: 'en' },
      path: [dirname(launcher)],
    };
  }
  return { advice: 'R is not installed. Get it from https://cloud.r-project.org and run the code again.' };
}
