import type { Language } from '../../../document/code-block.ts';
import { commentsIn, openBrackets } from '../../../document/code/bare.ts';
import type { BrokenCode } from '../rule.ts';

const SCRIPT_STATEMENT =
  /^[ \t]*(?:(?:export |default |async ){0,3}(?:(?:const|let|var) +[\w$[{]|function\b|class \w|import [\w{*'"])|(?:if|for|while|switch) ?\(|(?:return|await|throw) |[\w$.]+ = |[\w$]+(?:\.[\w$]+)*\()/;

/** How a statement of each language starts, and output or prose does not. */
const STATEMENT: Record<Language, RegExp> = {
  python:
    /^[ \t]*(?:(?:async )?def \w+|class \w+ ?[(:]|import \w|from [\w.]+ import|(?:if|elif|while|with|except)\b.*:|for .+ in |return |(?:else|try)\b|[\w.]+(?:\[[^\]]*\])?(?:, \w+)* ?[-+*/]?= ?|(?!array|tensor|matrix|dtype)[a-z_]\w*(?:\.\w+)*\()/,
  javascript: SCRIPT_STATEMENT,
  typescript: SCRIPT_STATEMENT,
  r: /^[ \t]*(?:[\w.$]+(?:\[[^\]]*\])? ?(?:<-|=|%>%|\|>)|(?:if|for|while) ?\(|[\w.:]+\()/,
  json: /^[ \t]*(?:[{[]\s*(?:["'{[\d]|$)|"~*" ?:)/,
  yaml: /^[ \t]*(?:- |---|["\w./~-]+:(?: |$))/,
  toml: /^[ \t]*(?:\[[\w."'~[-]+\]|[\w."~-]+ ?=)/,
};

/** Signs of a shell session, a diff, a page, a traceback or another language under this label. */
const FOREIGN =
  /^(?:\$ |> |>>> |@@ |(?:npm|npx|yarn|pnpm|pip3?|conda|node|python3?|curl|git|cd|sudo|brew|docker) [\w.-]|(?:GET|POST|PUT|PATCH|DELETE) \S|HTTP\/|<(?:script|html|!|\?|template|style)|Traceback \(|(?:pub )?fn \w|func \w|package \w|(?:public|private) (?:static )?(?:void|class) |using \w|end$|SELECT |(?:query|mutation|fragment)\b.*\{$|\s{2,8}\w+\(\w+: [\d"$].*\) \{$)/m;
const FOREIGN_TO: Partial<Record<Language, RegExp>> = {
  python: /^[ \t]*(?:(?:const|let|var|function|cdef|cpdef|cimport) \w|\/\/ )|\) \{$/m,
  javascript: /^[ \t]*(?:def \w+\(|from \S+ import |# )/m,
  typescript: /^[ \t]*(?:def \w+\(|from \S+ import |# )/m,
  r: /^[ \t]*(?:def \w+\(|import \w)/m,
  json: /^[ \t]*(?:(?:const|let|var|export|import) |module\.exports|#)|\w\(|=>|\||: (?:string|number|boolean|(?!True|False|None|NaN)[A-Z]\w+)\b/m,
  yaml: /^[ \t]*(?:\/\/ |(?:const|let|var) \w|[\w.]+ ?= ?\S)/m,
  toml: /^[ \t]*(?:;|\/\/ |[\w-]+: )/m,
};

const PLACEHOLDER =
  /…|⋮|\.{3}(?![\w$[({])|\.{4}|(?<![\w.])\.\.(?![\w./])|(?<![\w)\]>])<[a-zA-Z][\w .|/:-]{0,60}>|\{\{|\{%|<%|\$\{|\?\?\?|\betc\b|\b(?:xxx+|XXX+|TODO)\b/;
const SIGNATURE = /\[ ?,|, ?\[\w+(?:\]|=|, ?\[)|\w\? ?[,):]|\) ?(?:->|→|⇒)|\w\.{3}/;

/** Two sessions side by side, or code with its result or a remark beside it. */
const COLUMNS = /[^\s,:=](?: {3,}|\t+| +[|│] +(?=>>>))[^\s=:<\\]|\S +>>> |\s(?:<--+|[←→⟵⇒]|==>) /;

function isDiff(code: string, language: Language): boolean {
  if (language === 'yaml') return /^\+/m.test(code);
  return /^[+-](?:[ \t]|[a-zA-Z"]|$)/m.test(code);
}

/** Whether any line reads as a statement of the language, and nothing says that the label is wrong. */
export function readsAsLanguage({ code, bare, language }: BrokenCode): boolean {
  if (FOREIGN.test(bare) || FOREIGN_TO[language]?.test(bare) || isDiff(code, language)) return false;
  return bare.split('\n').some((line) => STATEMENT[language].test(line.slice(0, 200)));
}

/** The lines from the start of the faulty statement to the fault. */
function statementAt({ bare, fault, lineStart, lineEnd, language }: BrokenCode): {
  start: number;
  text: string;
} {
  const isScript = language === 'javascript' || language === 'typescript';
  const open = openBrackets(bare.slice(0, Math.max(lineStart, fault.offset)));
  const from =
    (isScript
      ? open.findLast((at) => bare[at] !== '{' || /[=(,:] ?$/.test(bare.slice(Math.max(0, at - 2), at)))
      : open[0]) ?? lineStart;
  const start = from === 0 ? 0 : bare.lastIndexOf('\n', from - 1) + 1;
  return { start, text: bare.slice(start, lineEnd) };
}

/** Whether the fault is better explained by something left out on purpose, or by a signature. */
export function isSketch(broken: BrokenCode): boolean {
  const { code, bare, fault, language, lineStart, lineEnd } = broken;
  const statement = statementAt(broken);
  // An ellipsis is valid Python and R, so there it excuses only its own statement.
  if (PLACEHOLDER.test(language === 'python' || language === 'r' ? statement.text : bare)) return true;
  if (SIGNATURE.test(bare.slice(lineStart, lineEnd).slice(0, 500))) return true;
  if (COLUMNS.test(bare.slice(lineStart, lineEnd))) return true;
  const last = bare.slice(0, fault.offset).trimEnd().length;
  const comments = commentsIn(code, language);
  const standsIn = comments.some(({ start }) => start >= last && start <= fault.offset);
  if (standsIn && /[=:(,[]$/.test(bare.slice(0, last))) return true;
  if (fault.offset >= bare.trimEnd().length && comments.some(({ text }) => /\.{3}|…/.test(text))) return true;
  // Several values in a row are a log, and a last line that ends in mid-air was cut there.
  if (
    language === 'json' &&
    fault.message === 'End of file expected' &&
    /[{[]/.test(bare[fault.offset] ?? '')
  )
    return true;
  if (fault.offset >= bare.trimEnd().length && /[,(=]$/.test(bare.trimEnd())) return true;
  if (language === 'python') {
    const isHeader = /^[ \t]*(?:async )?(?:def|class) /.test(statement.text) && !/:\s*$/.test(statement.text);
    return (
      (isHeader && !/^[ \t]+\S/m.test(bare.slice(lineEnd))) ||
      /^[ \t]*[\w.]+\((?:[^()]*, *)?(?:\w+: \w|\*,)/.test(statement.text.slice(0, 500))
    );
  }
  return false;
}

/** Whether the fault lies in something that starts as code does, unlike output or words among the code. */
export function isInStatement(broken: BrokenCode): boolean {
  const { bare, language, fault } = broken;
  const test = (text: string): boolean =>
    STATEMENT[language].test(text.trimStart().split('\n', 1)[0]?.slice(0, 200) ?? '');
  if (language === 'json' || language === 'yaml') return test(bare);
  return /indent/i.test(fault.message) || test(statementAt(broken).text);
}
