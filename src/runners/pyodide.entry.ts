/** Runs the Python script on Pyodide. Arguments: Pyodide's folder, the script, and the script's own two. */
import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Pyodide from 'pyodide';
import { writeAll } from './write-all.ts';

const [folder = '', script = '', cells = '', mark = ''] = process.argv.slice(2);
const { loadPyodide } = (await import(pathToFileURL(join(folder, 'pyodide.mjs')).href)) as typeof Pyodide;
const pyodide = await loadPyodide({ indexURL: folder + sep, env: { HOME: '/tmp' } });
pyodide.setStdout({ write: (bytes) => writeAll(1, bytes) });
pyodide.setStderr({ write: (bytes) => writeAll(2, bytes) });

const scratch = dirname(cells);
pyodide.mountNodeFS('/scratch', scratch);
pyodide.FS.chdir(`/scratch/${relative(scratch, process.cwd()).replaceAll(sep, '/')}`);
pyodide.runPython(`import sys; sys.argv = ${JSON.stringify(['run.py', '/scratch/cells', mark])}`);
await pyodide.runPythonAsync(readFileSync(script, 'utf8'), { filename: 'run.py' });
