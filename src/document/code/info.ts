import type { Language } from '../code-block.ts';

const LABELS: Record<Language, string[]> = {
  python: [
    'python',
    'python3',
    'py',
    'py3',
    'pycon',
    'python-repl',
    'python-console',
    'ipython',
    'ipython3',
    'pyodide',
  ],
  javascript: ['javascript', 'js', 'mjs', 'cjs', 'jsx', 'node', 'nodejs', 'es6'],
  typescript: ['typescript', 'ts', 'mts', 'cts', 'tsx'],
  r: ['r', 'rscript', 'rconsole', 'webr', 'webr-r'],
  json: ['json', 'jsonc', 'geojson', 'jsonld'],
  yaml: ['yaml', 'yml'],
  toml: ['toml'],
};

export function languageOf(label: string): Language | null {
  return (Object.keys(LABELS) as Language[]).find((language) => LABELS[language].includes(label)) ?? null;
}

export interface Info {
  label: string;
  /** An R Markdown or Quarto chunk, which the site runs when it is built. */
  isChunk: boolean;
  options: string;
}

/** Reads `python`, `js{3-5}`, `py title="a.py"`, `{.python}`, `{r name, eval=FALSE}` and `{code-cell} python`. */
export function readInfo(info: string): Info {
  const directive = /^\{(?:code-cell|code-block|code)\}\s*([\w-]*)/.exec(info);
  const chunk = /^\{([A-Za-z][\w-]*)(?=[\s,}])/.exec(info);
  const named =
    directive ?? chunk ?? (info.startsWith('{') ? /[{\s]\.([\w+#-]+)/ : /^\.?([\w+#-]+)/).exec(info);
  const label = (named?.[1] ?? '').toLowerCase().replace(/^lang(?:uage)?-/, '');
  return { label, isChunk: named !== null && named === chunk, options: info };
}

/** The last value given to a knitr or Quarto option, in either spelling: `eval=FALSE` or `eval: false`. */
export function optionIn(options: string, name: 'eval' | 'error'): boolean | null {
  const pattern = new RegExp(`(?<![\\w.-])${name} {0,9}[=:] {0,9}["']?(true|false|t|f|yes|no)\\b`, 'gi');
  const value = [...options.matchAll(pattern)].at(-1)?.[1];
  return value === undefined ? null : /^[ty]/i.test(value);
}
