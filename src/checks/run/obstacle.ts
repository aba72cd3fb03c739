import { bareCode } from '../../document/code/bare.ts';
import type { CellError } from '../../document/code/run.ts';
import type { Step } from './steps.ts';

const PAGE_NAMES =
  /^(?:document|window|self|location|history|screen|alert|confirm|prompt|(?:local|session)Storage|indexedDB|caches|customElements|XMLHttpRequest|Image|Audio|Worker|FileReader|DOMParser|Node|Element|Notification|CSS\w*|(?:HTML|SVG)\w*Element|\w+Observer|\w+EventListener|request(?:AnimationFrame|IdleCallback)|getComputedStyle|matchMedia|chrome|browser|\$|jQuery|d3|React\w*|Vue|angular|Deno|Bun|describe|it|test|expect)$/;
const NETWORK =
  /\b(?:URLError|gaierror|Connection\w*Error|ConnectError|MaxRetryError|E(?:NOTFOUND|AI_AGAIN|NETUNREACH|CONNREFUSED|HOSTUNREACH|ADDRINUSE))\b|Network is unreachable|Host is unreachable|fetch failed|cannot open URL|cannot open the connection to 'http|resolve host|Failed to (?:connect|parse URL)|could not connect|Temporary failure in name|TLS not supported/i;
const DATA =
  /\b(?:FileNotFoundError|NotADirectoryError|ENOENT)\b|No such file|cannot open (?:the connection|file|compressed)|unable to open database|cannot change working dir|(?:[Ff]ile|[Pp]ath|[Dd]irectory|\.\w{2,7})['`’]? (?:does not|doesn't) exist|\.\w{2,7} not found\.$|attempted relative import/;
const FORBIDDEN = /\b(?:PermissionError|EACCES|EPERM|EROFS)\b|Read-only file system|Operation not permitted/;
const NOT_IN_PYODIDE = /emscripten|pyodide|can't start new thread|Not supported|Function not implemented/i;

/** What this machine lacks that the code needs, as the end of "It was not run because"; `null` if the fault is the code's. */
export function obstacleIn(
  error: CellError,
  step: Step,
  failingLine: string,
  isEmbedded: boolean,
): string | null {
  const all = [...error.types, ...error.causes, error.message].join('\n');
  const bare = bareCode(step.cell.code.text, step.language);
  if (error.package) return `it needs the package ${error.package}, which is not installed`;
  if (
    /Missing optional dependency|(?:is|are) required|[Pp]lease install|pip install|must be installed|not installed/.test(
      error.message,
    ) &&
    /Import|Module|rlib|package/.test(all)
  ) {
    return 'it needs a package that is not installed';
  }
  if (/NeedsInput|EOFError|ERR_USE_AFTER_CLOSE/.test(all) && !/pickle/.test(bare))
    return 'it waits for input';
  if (
    /\b(?:argv|parse_args|commandArgs)\b/.test(bare) &&
    /SystemExit|IndexError|undefined|exited|unpack|missing value/.test(all)
  )
    return 'it needs command-line arguments';
  if (
    /\b(?:environ|getenv|process\.env)\b/.test(failingLine) ||
    /\bapi[ _]?key\b|credentials/i.test(error.message)
  )
    return 'it needs a key or a setting from the environment';
  if (NETWORK.test(all)) return 'it needs the network';
  if (DATA.test(all)) return 'it needs a file that is not beside the post';
  if (FORBIDDEN.test(all)) return 'it reaches outside its scratch folder';
  if (/TclError|\$DISPLAY|X11/.test(all)) return 'it needs a display';
  if (
    /BrokenProcessPool|Can't (?:get|pickle) .*__main__/.test(all) ||
    (error.name === '__file__' && error.unbound)
  )
    return 'it must be run as a file of its own';
  if (isEmbedded && NOT_IN_PYODIDE.test(all))
    return 'it needs more than Stet’s own Python has: install Python to run it';
  if (step.language !== 'javascript') return null;
  const lacksPage = error.unbound
    ? step.block.form === 'script' || PAGE_NAMES.test(error.name ?? '')
    : /\bnavigator\./.test(failingLine);
  return lacksPage || /ERR_UNSUPPORTED_ESM_URL_SCHEME/.test(all)
    ? 'it needs a browser page or a framework'
    : null;
}

/** Whether the error comes from a part that the author left for the reader to fill in. */
export function isExcerpt(error: CellError, code: string): boolean {
  if (/\bellipsis\b|'\.\.\.' used in an incorrect context/i.test(error.message)) return true;
  if (!error.unbound) return false;
  return (
    /^(?:self|cls|main|(?:YOUR|your|my|MY|some)_\w+|(?:your|my|some)[A-Z]\w*|foo|bar|baz)$/.test(
      error.name ?? '',
    ) || /^\s{0,40}(?:#|\/\/|\/\*) ?(?:\.{3}|…)|^\.{3}$/m.test(code)
  );
}
