import { homedir } from 'node:os';
import { join } from 'node:path';
import { cameWithPost, type Blog } from './blog.ts';
import { ask, findPrograms } from './find-program.ts';
import { holdsHome, isWithin, linkChain, realPathOf, statOf } from './paths.ts';

export interface Confinement {
  readable: string[];
  scratch: string;
  cwd: string;
}

export interface Sandbox {
  name: string;
  /** What goes before a command to run it inside. */
  prefix(confinement: Confinement): string[];
}

const LINUX_SYSTEM = [
  '/usr',
  '/bin',
  '/sbin',
  '/lib',
  '/lib32',
  '/lib64',
  '/etc',
  '/opt',
  '/nix/store',
  '/gnu/store',
  '/var/cache/fontconfig',
  '/var/lib/texmf',
  '/sys/devices/system/cpu',
];

/** Paths that exist, are not the home folder, and do not lie within another of them. */
function outermost(paths: string[]): string[] {
  const usable = [...new Set(paths)].filter((path) => statOf(path) && !holdsHome(path));
  return usable.filter((path) => !usable.some((other) => other !== path && isWithin(other, path)));
}

/** An empty root with only the given paths in it, and no network: not even this machine's own servers. */
export function bubblewrapArguments({ readable, scratch, cwd }: Confinement): string[] {
  const home = realPathOf(homedir()) ?? homedir();
  const inSystem = (path: string): boolean => LINUX_SYSTEM.some((folder) => isWithin(folder, path));
  const bind = (path: string): string[] => {
    const target = statOf(path)?.isFile() ? linkChain(path)[1] : undefined;
    return target ? ['--symlink', target, path] : ['--ro-bind', path, path];
  };
  const temporary = join(scratch, 'tmp');
  return [
    ['--unshare-all', '--die-with-parent', '--new-session', '--cap-drop', 'ALL'],
    LINUX_SYSTEM.flatMap((folder) => ['--ro-bind-try', folder, folder]),
    inSystem(home) ? ['--tmpfs', home] : [],
    ['--proc', '/proc', '--dev', '/dev', '--bind', temporary, '/dev/shm', '--bind', temporary, '/tmp'],
    outermost(readable.filter((path) => !inSystem(path) || isWithin(home, path))).flatMap(bind),
    ['--bind', scratch, scratch, '--remount-ro', '/dev', '--remount-ro', '/', '--chdir', cwd, '--'],
  ].flat();
}

/** In a profile the last matching rule wins. Names and sizes stay visible, as programs look up the folders above them. */
export function seatbeltProfile({ readable, scratch }: Confinement): string {
  const under = (paths: string[]): string =>
    paths.map((path) => `(subpath ${JSON.stringify(realPathOf(path) ?? path)})`).join(' ');
  return [
    '(version 1)',
    '(deny default)',
    '(allow process-exec process-fork sysctl-read ipc-posix-sem ipc-posix-shm file-read*)',
    '(allow signal process-info* (target same-sandbox))',
    '(allow mach-lookup (global-name "com.apple.system.opendirectoryd.libinfo" "com.apple.system.logger" "com.apple.logd" "com.apple.fonts" "com.apple.FontObjectsServer"))',
    `(deny file-read-data ${under([homedir(), '/Users', '/Volumes', '/private/tmp', '/private/var/folders'])})`,
    `(allow file-read-data ${under([scratch, ...outermost(readable)])})`,
    `(allow file-write* file-ioctl ${under([scratch])} (literal "/dev/null" "/dev/dtracehelper") (subpath "/dev/fd"))`,
  ].join('\n');
}

const working = new Map<string, boolean>();

/** The system's sandbox, if it has one that really starts: a container or a security policy may forbid it. */
export async function findSandbox(blog: Blog | null): Promise<Sandbox | null> {
  if (process.platform === 'win32') return null;
  const isMac = process.platform === 'darwin';
  const programs = isMac ? ['/usr/bin/sandbox-exec'] : [...findPrograms(['bwrap']), '/usr/bin/bwrap'];
  const program = programs.find((each) => statOf(each) && !cameWithPost(blog, each));
  if (!program) return null;
  const trial = isMac
    ? ['-p', seatbeltProfile({ readable: [], scratch: '/var/empty', cwd: '/' }), '/usr/bin/true']
    : [
        '--unshare-all',
        '--cap-drop',
        'ALL',
        '--ro-bind',
        '/',
        '/',
        '--proc',
        '/proc',
        '--dev',
        '/dev',
        '/bin/sh',
        '-c',
        ':',
      ];
  if (!working.get(program)) working.set(program, (await ask(program, trial)) !== null);
  if (!working.get(program)) return null;
  return isMac
    ? { name: 'the macOS sandbox', prefix: (confinement) => [program, '-p', seatbeltProfile(confinement)] }
    : {
        name: 'a bubblewrap sandbox',
        prefix: (confinement) => [program, ...bubblewrapArguments(confinement)],
      };
}

export function describeIsolation(sandbox: Sandbox | null): string {
  if (sandbox) {
    return `The code runs in ${sandbox.name}, with no network. It can write only to a scratch folder, and of your own files it can read only the interpreter and the data beside the post.`;
  }
  const advice =
    process.platform === 'linux' ? ' Install bubblewrap, and allow it user namespaces, to get one.' : '';
  return `There is no sandbox here: the code starts in a scratch folder, but it can read and change your files and use the network, as any program of yours can.${advice}`;
}
