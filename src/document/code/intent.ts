import type { Cell, CodeBlock } from '../code-block.ts';
import { lineStarts, positionAt } from '../lines.ts';
import { commentsIn } from './bare.ts';

const ERROR_NAMES = /\b(?:[A-Z]\w{1,40}(?:Error|Exception)|StopIteration|KeyboardInterrupt)\b/g;
const PROSE_SAYS_IT_FAILS =
  /\b(?:(?:raises?|throws?|gets?|gives?(?: us| you)?|causes?|produces?|results? in|triggers?|see|hit|with) (?:an?|the following|this) (?:\w+ )?(?:error|exception)|(?:this|it|that|code|following|call|line|example|snippet|below|above)(?: one| will| would| now| also| then)? (?:fails?|crash(?:es)?|throws?|errors|breaks|blows? up)\b|(?:won['’]t|will not|doesn['’]t|does not) (?:work|run|parse|compile)|is (?:rejected|invalid|not valid|not allowed|illegal|broken|wrong)|(?:spot|find) the (?:bug|mistake|error)|syntax error|(?:invalid|broken|malformed) (?:code|json|yaml|toml|syntax))/i;
const COMMENT_SAYS_IT_FAILS =
  /(?:^\W{0,9}|\b(?:an|syntax|type) )(?:error|exception)(?! (?:handling|rate|term|bars?))\b|\b(?:raises?|throws?|fails?|boom|oops|wrong|bad|invalid|incorrect|illegal|broken|not (?:allowed|ok|valid)|(?:won['’]t|doesn['’]t|does not) work)\b|[❌🚫🔴💥✗✘🚩]/imu;
const NOT_A_FAILURE =
  /\b(?:no|not|never|without|avoids?|prevents?|no longer|instead of|fix(?:es|ed)?|handles?|standard|squared|absolute)\b(?: \w+){0,3} `?\w*(?:error|exception)/gi;

interface Commented {
  /** Each line's comments, and whether it holds code. */
  comments: string[];
  hasCode: boolean[];
}

const commentedCells = new WeakMap<Cell, Commented>();

function commentedOf(block: CodeBlock, cell: Cell): Commented {
  const { text } = cell.code;
  const starts = lineStarts(text);
  const comments = starts.map(() => '');
  for (const comment of commentsIn(text, block.language ?? 'python')) {
    comments[positionAt(starts, comment.start).line - 1] = comment.text.slice(0, 300);
  }
  return { comments, hasCode: text.split('\n').map((line) => !/^(?:#|\/\/|\/\*|$)/.test(line.trimStart())) };
}

/** The comments that open the cell, and those on a line, just above it and just below it. */
function commentsNear(block: CodeBlock, cell: Cell, line: number): string {
  const commented = commentedCells.get(cell) ?? commentedOf(block, cell);
  commentedCells.set(cell, commented);
  const { comments, hasCode } = commented;
  const untilCode = (from: number): string[] => {
    const next = hasCode.slice(from, from + 5).indexOf(true);
    return comments.slice(from, from + (next < 0 ? 5 : next));
  };
  const above = hasCode[line - 2] ? '' : comments[line - 2];
  return [...untilCode(0), above, comments[line - 1], ...untilCode(line)].join('\n');
}

/** A post about a language's grammar shows code that breaks it, and may say so some paragraphs away. */
export function discussesSyntax(text: string, block: CodeBlock): boolean {
  const around =
    text.slice(Math.max(0, block.start - 1000), block.start) + text.slice(block.end, block.end + 400);
  return /\b(?:syntax errors?|unable to parse|fails? to parse|early errors?|grammar productions?)\b/i.test(
    around,
  );
}

export function showsError(output: string): boolean {
  return /^\s{0,9}(?:Traceback \(|Uncaught\b|Error(?: in |:)|[\w.]{1,80}(?:Error|Exception)\b(?::| {2}| \[|$))/m.test(
    output,
  );
}

/**
 * Whether the post means this line to fail: it shows the error, names it, or says that there is one.
 * `types` are the error's class and those it derives from. Where the post names only other errors, it is not meant.
 */
export function meantToFail(block: CodeBlock, cell: Cell, line: number, types: string[]): boolean {
  if (block.errorAllowed) return true;
  const shown = cell.shown?.text.slice(-3000) ?? '';
  const comments = commentsNear(block, cell, line).replace(NOT_A_FAILURE, '');
  const prose = `${block.before}\n${block.after}`.replace(NOT_A_FAILURE, '');
  const all = `${shown}\n${comments}\n${prose}`;
  if (types.some((type) => !/^(?:Base)?(?:Error|Exception)$/i.test(type) && all.includes(type))) return true;
  if (block.language !== 'r' && all.match(ERROR_NAMES)) return false;
  return showsError(shown) || COMMENT_SAYS_IT_FAILS.test(comments) || PROSE_SAYS_IT_FAILS.test(prose);
}

/** Whether the post shows this line as the way things used to be written. */
export function meantAsOld(block: CodeBlock, cell: Cell, line: number): boolean {
  const old =
    /\b(?:python ?2(?:\.[\dx])?|py2|deprecated|(?:was|were|been) removed (?:in|from) \S+ \d|no longer (?:works|exists|supported|available)|(?:you|we|one|it|this) used to|(?:legacy|old|older) (?:way|code|style|api|syntax|versions?))\b/i;
  const label = /^[#/*_\s]{0,9}(?:before|old|previously|instead of|don['’]t)[\s:*_]{0,9}$/im;
  const comments = commentsNear(block, cell, line);
  return (
    old.test(block.before.slice(-250)) || old.test(comments) || label.test(`${block.before}\n${comments}`)
  );
}
