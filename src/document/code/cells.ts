import type { Cell, Language, ShownOutput, Snippet } from '../code-block.ts';
import { isForeignCell, withoutMagics } from './magics.ts';
import { dropStart, isBlank, linesOf, snippetOf, trimBlankLines, type Line } from './snippet.ts';

interface Prompts {
  first: RegExp;
  more: RegExp;
  /** A prefix of the first line of output. */
  result?: RegExp;
}

const PROMPTS: Partial<Record<Language, Prompts[]>> = {
  python: [
    { first: /^ {0,8}>>>(?:[ \u00a0]|$)/, more: /^ {0,8}\.\.\.(?:[ \u00a0]|$)/ },
    { first: /^In ?\[[\d *]*\]: ?/, more: /^ {1,12}\.{3,6}:(?: |$)/, result: /^Out ?\[\d*\]: ?/ },
  ],
  r: [{ first: /^R?>(?: |$)/, more: /^\+(?: |$)/ }],
  javascript: [{ first: /^> /, more: /^(?:\.{3,9}|\|) / }],
};

/** How a listing shows its own output. A line of `##` is also a common comment, so it must look like R's output. */
const OUTPUT_COMMENTS: Partial<Record<Language, { opens: RegExp; prefix: RegExp }[]>> = {
  python: [{ opens: /^#>(?: |$)/, prefix: /^#>(?: |$)/ }],
  r: [
    { opens: /^#>(?: |$)/, prefix: /^#>(?: |$)/ },
    { opens: /^## +(?:\[1\] |Error\b)/, prefix: /^##(?: |$)/ },
    { opens: /^# \[1\] /, prefix: /^# (?= *\[\d+\] )/ },
    { opens: /^ *\[1\] /, prefix: /^(?= *\[\d+\] )/ },
  ],
};

interface Entry {
  code: Line[];
  output: Line[];
  codeMark: string | null;
  outputMark: string;
}

function cellOf(entry: Entry, language: Language, margin: string | null): Cell[] {
  const code = entry.code.slice(0, entry.code.findLastIndex((line) => !isBlank(line)) + 1);
  if (code.length === 0 || (language === 'python' && isForeignCell(code))) return [];
  const { lines, hasMagics } =
    language === 'python' ? withoutMagics(code) : { lines: code, hasMagics: false };
  const output = trimBlankLines(entry.output);
  const after = (mark: string | null): string | null =>
    margin === null || mark === null ? null : margin + mark;
  const shown: ShownOutput | null =
    output.length > 0 ? { ...snippetOf(output, after(entry.outputMark)), certain: true } : null;
  return [{ code: snippetOf(lines, after(entry.codeMark)), shown, hasMagics }];
}

function transcriptEntries(lines: Line[], prompts: Prompts): Entry[] {
  const entries: Entry[] = [];
  const isUnmarkedNotebook =
    prompts.result !== undefined && !lines.some((line) => prompts.more.test(line.text));
  for (const line of lines) {
    const entry = entries.at(-1);
    const first = prompts.first.exec(line.text)?.[0];
    const open = entry !== undefined && entry.output.length === 0;
    const more = open ? prompts.more.exec(line.text)?.[0] : undefined;
    const result = prompts.result?.exec(line.text)?.[0];
    if (first !== undefined) {
      const code = dropStart(line, first.length);
      // Authors who write a transcript by hand often put the first prompt on every line.
      const runsOn =
        open &&
        !prompts.result &&
        (/^(?:\s+\S|[)\]}]|(?:else|elif|except|finally)\b)/.test(code.text) ||
          entry.code.at(-1)?.text[0] === '@');
      if (runsOn) entry.code.push(code);
      else
        entries.push({
          code: [code],
          output: [],
          codeMark: prompts.result ? null : first,
          outputMark: /^ */.exec(first)?.[0] ?? '',
        });
    } else if (!entry) continue;
    else if (more !== undefined) entry.code.push(dropStart(line, more.length));
    else if (result !== undefined) entry.output.push(dropStart(line, result.length));
    else if (open && continues(entry.code, line, isUnmarkedNotebook)) {
      // Such lines are often lined up under the code after `In [n]: `.
      const isLinedUp = isUnmarkedNotebook && entry.code[0]?.text !== '' && /^ {8}/.test(line.text);
      entry.code.push(dropStart(line, isLinedUp ? 8 : 0));
    } else
      entry.output.push(
        dropStart(line, line.text.startsWith(entry.outputMark) ? entry.outputMark.length : 0),
      );
  }
  return entries;
}

/** How many more brackets a line opens than it closes. */
function depthChange(line: Line): number {
  const bare = line.text.slice(0, 2000).replace(/"[^"]*"|'[^']*'|#.*/g, '');
  return (bare.match(/[([{]/g)?.length ?? 0) - (bare.match(/[)\]}]/g)?.length ?? 0);
}

/** An entry that is longer than this is taken as finished, which keeps the test cheap. */
const MAX_UNMARKED_LINES = 60;

function isUnfinished(code: Line[]): boolean {
  if (code.length > MAX_UNMARKED_LINES) return false;
  const last = code.at(-1)?.text.trimEnd() ?? '';
  const runsOn = /(?::|\\|%>%|\|>)$/.test(last) && !last.includes('#');
  return runsOn || code.reduce((depth, line) => depth + depthChange(line), 0) > 0;
}

/** Whether a line with no prompt is more of the entry's code. A notebook pasted as text marks none of them. */
function continues(code: Line[], line: Line, isUnmarkedNotebook: boolean): boolean {
  if (isUnfinished(code)) return true;
  const looksLikeCode = /^(?:\s{4,}\S|[\w.]+(?: = |\()|(?:import|from|def|for) )/.test(line.text);
  return isUnmarkedNotebook && (looksLikeCode || code.at(-1)?.text === '');
}

function listingEntries(lines: Line[], language: Language): Entry[] {
  const entries: Entry[] = [{ code: [], output: [], codeMark: '', outputMark: '' }];
  let prefix: RegExp | undefined;
  let depth = 0;
  for (const line of lines) {
    if (!prefix?.test(line.text)) {
      prefix =
        depth > 0 ? undefined : OUTPUT_COMMENTS[language]?.find(({ opens }) => opens.test(line.text))?.prefix;
    }
    const mark = prefix?.exec(line.text)?.[0];
    if (mark === undefined && entries.at(-1)?.output.length)
      entries.push({ code: [], output: [], codeMark: '', outputMark: '' });
    const entry = entries.at(-1);
    if (!entry) break;
    if (mark === undefined) {
      entry.code.push(line);
      depth += depthChange(line);
    } else {
      entry.output.push(dropStart(line, mark.length));
      if (mark.length > entry.outputMark.length) entry.outputMark = mark;
    }
  }
  return entries;
}

/** Splits a block into what is run and what it is said to print. */
export function splitCells(body: Snippet, language: Language): { cells: Cell[]; isTranscript: boolean } {
  // Liquid's raw tags never reach the reader.
  const lines = linesOf(body).map((line) =>
    /^\s*\{%-? ?(?:end)?raw ?-?%\}\s*$/.test(line.text) ? { ...line, text: '' } : line,
  );
  const opening = lines.findIndex(
    (line) => !isBlank(line) && !/^\s*(?:#|\/\/|\$ |Python \d|Type "|\[(?:GCC|Clang))/.test(line.text),
  );
  let prompts = PROMPTS[language]?.find(({ first }) => first.test(lines[opening]?.text ?? ''));
  let entries: Entry[];
  if (prompts) entries = transcriptEntries(lines, prompts);
  else {
    // A listing may end in a transcript that tries it out. One inside a docstring is only text.
    prompts = language === 'python' && !/"""|'''/.test(body.text) ? PROMPTS.python?.[0] : undefined;
    const from = prompts ? lines.findIndex((line) => line.text.startsWith('>>> ')) : -1;
    if (from < 0) prompts = undefined;
    entries = prompts
      ? [...listingEntries(lines.slice(0, from), language), ...transcriptEntries(lines.slice(from), prompts)]
      : listingEntries(lines, language);
  }
  return {
    cells: entries.flatMap((entry) => cellOf(entry, language, body.margin)),
    isTranscript: prompts !== undefined,
  };
}
