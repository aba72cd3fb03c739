// Loaded with --require. It counts every write to the store and every step of a save, and kills the process
// outright just before the one numbered TRIP_AT. With no such number it reports the count.
const { writeFileSync, promises } = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { isMainThread } = require('node:worker_threads');

const points = [];
Error.stackTraceLimit = 50;

/** Progress is written on a timer, more often on a slow machine. It is not counted, so that every run counts alike. */
function isOnTimer() {
  return new Error().stack.includes('_onTimeout');
}

function watch(owner, method, describe) {
  const real = owner[method];
  owner[method] = function (...args) {
    const point = !isOnTimer() && describe(this, args);
    if (point && points.push(point) === Number(process.env.TRIP_AT)) process.kill(process.pid, 'SIGKILL');
    return real.apply(this, args);
  };
}

if (isMainThread) {
  const Database = require('better-sqlite3');
  const statement = Object.getPrototypeOf(new Database(':memory:').prepare('SELECT 1'));
  watch(
    statement,
    'run',
    ({ source, database }) => database.name.endsWith('stet.db') && source.trim().slice(0, 40),
  );

  const isOurs = (path) => String(path).includes('.stet-');
  watch(promises, 'rename', (_, [from]) => isOurs(from) && 'file: rename');
  const { open } = promises;
  promises.open = async (...args) => {
    const file = await open(...args);
    for (const method of ['writeFile', 'chmod', 'sync']) watch(file, method, () => `file: ${method}`);
    return file;
  };
  syncBuiltinESMExports();
  process.on(
    'exit',
    () => process.env.TRIP_LOG && writeFileSync(process.env.TRIP_LOG, JSON.stringify(points)),
  );
}
