import type { Cell, CodeBlock } from '../code-block.ts';
import { commentsIn } from './bare.ts';
import { lineOf } from './snippet.ts';

const ERROR_NAMES = /\b(?:[A-Z]\w{1,40}(?:Error|Exception)|StopIteration|KeyboardInterrupt)\b/g;
const PROSE_SAYS_IT_FAILS =
  /\b(?:(?:raises?|throws?|gets?|gives?(?: us| you)?|causes?|produces?|results? in|triggers?|see|hit|with) (?:an?|the following|this) (?:\w+ )?(?:error|exception)|(?:this|it|that|code|following|call|line|example|snippet|below|above)(?: one| will| would| now| also| then)? (?:fails?|crash(?:es)?|throws?|errors|breaks|blows? up)\b|(?:won['’]t|will not|doesn['’]t|does not) (?:work|run|parse|compile)|is (?:invalid|not valid|not allowed|illegal|broken|wrong)|(?:spot|find) the (?:bug|mistake|error)|syntax error|(?:invalid|broken|malformed) (?:code|json|yaml|toml|syntax))/i;
const COMMENT_SAYS_IT_FAILS =
  /error\b|exception\b|\b(?:raises?|throws?|fails?|boom|oops|wrong|bad|invalid|incorrect|illegal|broken|not (?:allowed|ok|valid)|(?:won['’]t|doesn['’]t|does not) work)\b|[❌🚫🔴💥✗✘🚩]/iu;
const NOT_A_FAILURE =
  /\b(?:no|not|never|without|avoids?|prevents?|no longer|instead of|fix(?:es|ed)?|handles?|standard|squared|absolute)\b(?: \w+){0,3} `?\w*(?:error|exception)/gi;

/** The comments on a line and on the one above it, and those that open or close the cell. */
function commentsNear(block: CodeBlock, cell: Cell, line: number): string {
  const { text } = cell.code;
  const lines = text.split('\n');
  const isCode = (each: string): boolean => !/^\s*(?:#|\/\/|\/\*|$)/.test(each);
  const first = lines.findIndex(isCode) + 1;
  const next = lines.findIndex((each, index) => index >= line && isCode(each)) + 1 || Infinity;
  return commentsIn(text, block.language ?? 'python')
    .slice(0, 200)
    .filter(({ start }) => {
      const at = lineOf(text, start);
      return at < first || (at >= line && at < next) || (at === line - 1 && !isCode(lines[at - 1] ?? ''));
    })
    .map((comment) => comment.text)
    .join('\n');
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
  const shown = cell.shown?.text ?? '';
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
    /\b(?:python ?2(?:\.[\dx])?|py2|deprecated|removed|legacy|no longer|used to|old(?:er)? (?:way|code|style|api|syntax|versions?))\b/i;
  const label = /^[#/*_\s]{0,9}(?:before|old|previously|instead of|don['’]t)[\s:*_]{0,9}$/im;
  const comments = commentsNear(block, cell, line);
  return (
    old.test(block.before.slice(-250)) || old.test(comments) || label.test(`${block.before}\n${comments}`)
  );
}
