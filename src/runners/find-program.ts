import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { isProgram, namesIn, statOf } from './paths.ts';

/** Runs one of the user's own programs, away from the blog. `null` if it fails. */
export async function ask(program: string, args: string[]): Promise<string | null> {
  try {
    const running = promisify(execFile)(program, args, {
      cwd: dirname(program),
      timeout: 15_000,
      windowsHide: true,
    });
    running.child.stdin?.end();
    return (await running).stdout;
  } catch {
    return null;
  }
}

/** Where installers put interpreters without adding them to the PATH. Newer versions come first. */
export function usualFolders(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, home: string): string[] {
  const versions = (parent: string, ...rest: string[]): string[] =>
    namesIn(parent)
      .toSorted((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((name) => join(parent, name, ...rest));
  const condas = ['miniforge3', 'miniconda3', 'anaconda3'].map((name) => join(home, name));
  if (platform === 'darwin') {
    const frameworks = ['Python.framework/Versions/Current/bin', 'R.framework/Resources/bin'].map(
      (name) => `/Library/Frameworks/${name}`,
    );
    return [
      '/opt/homebrew/bin',
      '/usr/local/bin',
      ...frameworks,
      ...condas.map((conda) => join(conda, 'bin')),
    ];
  }
  if (platform !== 'win32') return [];
  const parents = [env.LOCALAPPDATA && join(env.LOCALAPPDATA, 'Programs'), env.ProgramFiles].filter(
    (each) => each !== undefined,
  );
  return [
    ...(env.LOCALAPPDATA ? [join(env.LOCALAPPDATA, 'Python', 'bin')] : []),
    ...parents.flatMap((parent) => [
      ...versions(join(parent, 'Python')),
      ...versions(join(parent, 'R'), 'bin'),
    ]),
    ...condas,
  ];
}

/** Without Apple's developer tools, /usr/bin/python3 only opens a dialog that offers them. */
function isPlaceholder(path: string): boolean {
  const tools = ['/Library/Developer/CommandLineTools', '/Applications/Xcode.app'];
  return process.platform === 'darwin' && path === '/usr/bin/python3' && !tools.some(statOf);
}

/** Every program of these names, in the order in which a shell would find them. */
export function findPrograms(names: string[]): string[] {
  const path = (process.env.PATH ?? '').split(delimiter);
  const folders = [
    ...path.filter((folder) => isAbsolute(folder)),
    ...usualFolders(process.platform, process.env, homedir()),
  ];
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const paths = [...new Set(folders)].flatMap((folder) =>
    names.map((name) => join(folder, name.replace(/\.exe$/, '') + suffix)),
  );
  return paths.filter((each) => isProgram(each) && !isPlaceholder(each));
}
