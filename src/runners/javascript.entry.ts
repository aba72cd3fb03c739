/** Runs a post's JavaScript cells in order, as prepare-javascript.ts wrote them. See protocol.ts. */
import { Buffer } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';
import { clearTimeout, setTimeout } from 'node:timers';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { constants, runInThisContext } from 'node:vm';
import type { CellError, CellReport } from '../document/code/run.ts';
import { writeAll } from './write-all.ts';

/** How long a cell's timers and requests may go on. Once something never ends, later cells wait less. */
let settleMilliseconds = 5000;

const [folder = '', mark = ''] = process.argv.splice(2);
const cwd = process.cwd();
const filename = join(cwd, 'post.js');
const { stringify } = JSON;
let current = 0;
let report: CellReport = { error: null, warnings: [] };
let interrupt = (): void => undefined;

class Exit extends Error {}
class NeedsInput extends Error {}

function placesIn(stack: unknown): CellError['places'] {
  const frames = [...String(stack).matchAll(/^ +at .*stet-cell-(\d+)\.js:(\d+)/gm)];
  return frames.map(([, cell, line]) => ({ cell: Number(cell), line: Number(line) })).toReversed();
}

function propertiesOf(value: unknown): string[] {
  return value == null
    ? []
    : [...Object.getOwnPropertyNames(value), ...propertiesOf(Object.getPrototypeOf(value))];
}

/** The value of a plain dotted name, as far as the cells share it. */
function lookUp(path: string[]): unknown {
  try {
    return path.reduce<unknown>((owner, name) => (owner as Record<string, unknown>)[name], globalThis);
  } catch {
    return undefined;
  }
}

function hintsFor(message: string): Partial<CellError> {
  const unbound = /^([\w$]+) is not defined$|^Cannot access '([\w$]+)' before init/.exec(message);
  if (unbound) return { name: unbound[1] ?? unbound[2], names: propertiesOf(globalThis), unbound: true };
  const absent = /^Cannot find (?:module|package) '([^']+)'/.exec(message)?.[1];
  if (absent) return /^(?:[./]|\w:)/.test(absent) ? { causes: ['ENOENT'] } : { package: absent };
  const [, owner, name] = /^(.*?)\.?([\w$]+) is not a (?:function|constructor)/.exec(message) ?? [];
  if (!owner || !name) return {};
  const value = /^[\w$.]+$/.test(owner) ? lookUp(owner.split('.')) : undefined;
  const owners = value === undefined ? [[], '', 0, new Map(), new Set(), Promise.resolve()] : [value];
  return { name, names: [...new Set(owners.flatMap(propertiesOf))].slice(0, 5000) };
}

function fail(thrown: unknown): void {
  interrupt();
  if (report.error || thrown instanceof Exit) return;
  const error = thrown instanceof Error ? thrown : { name: 'Error', message: inspect(thrown), stack: '' };
  const causes: string[] = [];
  for (let each: unknown = error; each instanceof Error && causes.length < 10; each = each.cause) {
    causes.push(String((each as NodeJS.ErrnoException).code ?? each.name));
  }
  const message = String(error.message).slice(0, 2000);
  const types = [
    ...new Set([thrown instanceof Error ? thrown.constructor.name : 'Error', String(error.name)]),
  ];
  report.error = { types, causes, message, places: placesIn(error.stack), ...hintsFor(message) };
}

function capture(stream: NodeJS.WriteStream, descriptor: number): void {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    writeAll(descriptor, typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    const place = descriptor === 1 ? placesIn(new Error().stack).at(-1) : undefined;
    if (place?.cell === current) {
      const printed = (report.printed ??= {});
      printed[place.line] = `${printed[place.line] ?? ''}${String(chunk)}`.slice(0, 500);
    }
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
}

/** What prepared cells call. A cell's names are reached through accessors, so a later cell may declare them anew. */
const stet = {
  meta: { url: pathToFileURL(filename).href, filename, dirname: cwd },
  share(names: Record<string, [() => unknown, (value: unknown) => void]>): void {
    for (const [name, [get, set]] of Object.entries(names)) {
      Reflect.defineProperty(globalThis, name, { get, set, configurable: true });
    }
  },
  exports(module: object, names: string[], from: string): object {
    const name = names.find((each) => !(each in module));
    if (name)
      throw new SyntaxError(`The requested module '${from}' does not provide an export named '${name}'`);
    return module;
  },
};

function prepareGlobals(): void {
  const module = { exports: {} };
  Object.assign(globalThis, {
    __stet: stet,
    require: createRequire(filename),
    module,
    exports: module.exports,
    __filename: filename,
    __dirname: cwd,
  });
  Error.stackTraceLimit = 30;
  capture(process.stdout, 1);
  capture(process.stderr, 2);
  Object.defineProperty(process, 'stdin', {
    get: () => {
      throw new NeedsInput();
    },
  });
  process.exit = (code): never => {
    throw code ? new Error(`The code exited with status ${code}`) : new Exit();
  };
  process.on('uncaughtException', fail).on('unhandledRejection', fail);
  process.removeAllListeners('warning').on('warning', ({ name, message, stack }) => {
    const place = placesIn(stack).at(-1);
    if (name === 'DeprecationWarning' && place) report.warnings.push({ ...place, message });
  });
}

/** Resolves when the event loop has nothing left to do, or with `false` after the time given. */
function whenIdle(milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (idle: boolean): void => {
      clearTimeout(timer);
      process.off('beforeExit', onIdle);
      // A timer gives the loop something to do, without which the process would end.
      setTimeout(resolve, 0, idle);
    };
    const onIdle = (): void => finish(true);
    const timer = setTimeout(finish, milliseconds, false).unref();
    process.on('beforeExit', onIdle);
    interrupt = onIdle;
  });
}

async function run(name: string): Promise<void> {
  current = Number.parseInt(name, 10);
  report = { error: null, warnings: [] };
  let finished = false;
  try {
    const cell = runInThisContext(readFileSync(join(folder, name), 'utf8'), {
      filename: join(cwd, `stet-cell-${current}.js`),
      lineOffset: -1,
      importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    }) as () => Promise<[unknown] | undefined>;
    const own = report;
    const show = (last: [unknown] | undefined): void => {
      if (last && name.endsWith('.echo')) writeAll(1, Buffer.from(`${inspect(last[0])}\n`));
      else if (last?.[0] !== undefined) own.value = inspect(last[0]).slice(0, 20_000);
    };
    void cell()
      .then(show)
      .catch(fail)
      .finally(() => (finished = true));
  } catch (error) {
    fail(error);
    if (report.error) report.error.unparsed = true;
    return;
  }
  let idle = await whenIdle(settleMilliseconds);
  while (!idle && !finished) idle = await whenIdle(settleMilliseconds);
  if (!idle) settleMilliseconds = 500;
  report.unsettled = settleMilliseconds === 500 || !finished;
}

function tell(message: object): void {
  writeAll(2, Buffer.from(mark));
  writeAll(1, Buffer.from(`${mark}${stringify(message)}\n`));
}

async function main(): Promise<void> {
  prepareGlobals();
  tell({});
  for (const name of readdirSync(folder).toSorted()) {
    await run(name);
    tell(report);
  }
  // Stet ends this process, once it has seen what else is still running.
  setTimeout(() => undefined, 10_000);
}

void main();
