import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { cameWithPost, foldersOf, type Blog } from './blog.ts';
import { ownNode } from './find-node.ts';
import { ask, findPrograms } from './find-program.ts';
import type { Interpreter, Missing, RunnerFiles } from './interpreter.ts';
import { holdsHome, isProgram, isWithin, linkChain, namesIn, realPathOf, statOf, textOf } from './paths.ts';

interface Found {
  program: string;
  version: string;
  readable: string[];
  /** Its module search path, where it could be asked. */
  libraries?: string[];
}

const ENVIRONMENT_NAMES = ['.venv', 'venv', '.conda', 'env', '.env', '.pixi/envs/default'];

/** In hexadecimal, as the encoding of a console is anyone's guess. */
const PROBE =
  'import sys; print("\\n".join(each.encode("utf-8").hex() for each in ["%d.%d.%d" % sys.version_info[:3], sys.executable, sys.prefix, sys.base_prefix] + sys.path[1:]))';

function programIn(environment: string): string | undefined {
  const names =
    process.platform === 'win32' ? ['Scripts/python.exe', 'python.exe'] : ['bin/python3', 'bin/python'];
  return names.map((name) => join(environment, name)).find((path) => statOf(path)?.isFile());
}

function isEnvironment(folder: string): boolean {
  return statOf(join(folder, 'pyvenv.cfg')) !== null || statOf(join(folder, 'conda-meta')) !== null;
}

/** An installation's folder, or only its programs and libraries where it shares that folder with the user's files. */
function installation(prefix: string): string[] {
  const isShared = holdsHome(prefix) || realPathOf(prefix) === realPathOf(join(homedir(), '.local'));
  return isShared ? ['bin', 'lib', 'lib64'].map((name) => join(prefix, name)) : [prefix];
}

/** Learns of a program from the files around it, without running it. Those files cannot open just any folder. */
function inspect(program: string): Found {
  const environment = [dirname(dirname(program)), dirname(program)].find(isEnvironment);
  const config = environment ? textOf(join(environment, 'pyvenv.cfg')) : '';
  const conda = environment ? namesIn(join(environment, 'conda-meta')).join('\n') : '';
  const version =
    /^version(?:_info)? *= *(\d+\.\d+(?:\.\d+)?)/m.exec(config) ?? /^python-(\d+\.\d+\.\d+)-/m.exec(conda);
  const home = /^home *= *(.+?)\r?$/m.exec(config)?.[1];
  const chain = linkChain(program);
  const bases = [
    ...chain.map((each) => dirname(dirname(each))),
    ...(home && isAbsolute(home) ? [dirname(home)] : []),
  ].filter((prefix) =>
    namesIn(join(prefix, 'lib')).some(
      (name) => name.startsWith('python3') && statOf(join(prefix, 'lib', name, 'os.py')),
    ),
  );
  const ownFiles = chain.filter((each) => /^(?:python|pypy)[\d.]*t?$/.test(basename(realPathOf(each) ?? '')));
  return {
    program,
    version: version?.[1] ?? '',
    readable: [
      ...(environment ? installation(environment) : []),
      ...bases.flatMap(installation),
      ...ownFiles,
    ],
  };
}

const probes = new Map<string, { at: number; found: Promise<Found | null> }>();
const PROBE_LIFE_MILLISECONDS = 60_000;

/** Asks one of the user's own programs which Python it is, which also sees through the shims of pyenv and its like. */
function probe(candidate: string): Promise<Found | null> {
  const known = probes.get(candidate);
  if (known && performance.now() - known.at < PROBE_LIFE_MILLISECONDS) return known.found;
  const found = ask(candidate, ['-c', PROBE]).then((reply) => {
    const lines = (reply ?? '').trim().split(/\r?\n/);
    const [version = '', program = '', prefix = '', base = '', ...path] = lines.map((line) =>
      Buffer.from(line, 'hex').toString(),
    );
    if (!/^3\.(?:[6-9]|\d\d)\./.test(version) || !program) return null;
    return {
      program,
      version,
      libraries: path,
      readable: [...installation(prefix), ...installation(base), ...path, ...inspect(program).readable],
    };
  });
  probes.set(candidate, { at: performance.now(), found });
  return found;
}

/** The conda environment that the blog's environment.yml names, among those that the user has made. */
function namedCondaEnvironments(folder: string): string[] {
  const name = /^name: *["']?([\w.-]+)/m.exec(
    textOf(join(folder, 'environment.yml')) || textOf(join(folder, 'environment.yaml')),
  )?.[1];
  const made = textOf(join(homedir(), '.conda', 'environments.txt')).split(/\r?\n/);
  return made.filter((path) => basename(path) === name);
}

function candidatesFor(chosen: string | undefined, blog: Blog | null): string[] {
  if (chosen && !/[\\/]/.test(chosen) && !statOf(chosen)?.isDirectory()) return findPrograms([chosen]);
  if (chosen) {
    const path = resolve(chosen.replace(/^~(?=[\\/])/, homedir()));
    return [programIn(path) ?? path].filter(isProgram);
  }
  const environments = [
    ...foldersOf(blog).flatMap((folder) => [
      ...ENVIRONMENT_NAMES.map((name) => join(folder, name)),
      ...namedCondaEnvironments(folder),
    ]),
    ...[process.env.VIRTUAL_ENV, process.env.CONDA_PREFIX].filter((each) => each !== undefined),
  ];
  const own = environments.filter(isEnvironment).flatMap((environment) => programIn(environment) ?? []);
  return [...own, ...findPrograms(['python3', 'python'])];
}

const PYTHON_ENV = {
  PYTHONUTF8: '1',
  PYTHONIOENCODING: 'utf-8',
  PYTHONDONTWRITEBYTECODE: '1',
  MPLBACKEND: 'Agg',
  QT_QPA_PLATFORM: 'offscreen',
  SDL_VIDEODRIVER: 'dummy',
  PLOTLY_RENDERER: 'json',
  BROWSER: 'true',
};

/** Without its list of fonts, Matplotlib may take longer to load than a block is given. */
function fontLists(): string[] {
  return ['.cache/matplotlib', '.matplotlib'].flatMap((folder) =>
    namesIn(join(homedir(), folder))
      .filter((name) => /^fontlist.*\.json$/.test(name))
      .map((name) => join(folder, name)),
  );
}

function embedded(files: RunnerFiles): Interpreter {
  const node = ownNode(files, files.pyodide);
  const lock = JSON.parse(textOf(join(files.pyodideFolder, 'pyodide-lock.json')) || '{}') as {
    info?: { python?: string };
  };
  return {
    ...node,
    description: `Python ${lock.info?.python ?? '3'} (Stet’s own Pyodide, with the standard library only)`,
    command: [...node.command, files.pyodideFolder, files.pythonScript],
    readable: [...node.readable, files.pyodideFolder, files.pythonScript],
    isEmbedded: true,
  };
}

/** The chosen Python, or the blog's own, or the one on the PATH, or Pyodide. Nothing of the blog's is run. */
export async function findPython(
  files: RunnerFiles,
  blog: Blog | null,
  chosen?: string,
): Promise<Interpreter | Missing> {
  if (chosen === 'pyodide') return embedded(files);
  for (const candidate of candidatesFor(chosen, blog)) {
    const found = cameWithPost(blog, candidate) ? inspect(candidate) : await probe(candidate);
    if (!found) continue;
    const { program, version, readable, libraries = [] } = found;
    const folder = dirname(program);
    // The code gets a home folder of its own, so packages that pip put in the user's must be named.
    const userSite = libraries.find(
      (path) =>
        /[\\/](?:\.local|Library[\\/]Python|Roaming[\\/]Python)[\\/](?:lib|\d|Python)/.test(path) &&
        isWithin(homedir(), path),
    );
    const userBase = userSite?.replace(
      /[\\/](?:lib[\\/]python[\d.t]*|Python\d+[\w-]*)[\\/]site-packages$/,
      '',
    );
    const extra = process.env.PYTHONPATH;
    return {
      description: `${['Python', version].join(' ').trim()} (${program})`,
      command: [program, files.pythonScript],
      caches: fontLists(),
      readable: [...readable, files.pythonScript],
      env: {
        ...PYTHON_ENV,
        ...(userBase && { PYTHONUSERBASE: userBase }),
        ...(extra && { PYTHONPATH: extra }),
      },
      path: process.platform === 'win32' ? [folder, join(folder, 'Library', 'bin')] : [folder],
    };
  }
  return chosen
    ? { advice: `“${chosen}” is not Python 3.6 or later. Choose another in Settings or with --python.` }
    : embedded(files);
}
