import type { ShownOutput, Snippet } from '../code-block.ts';
import { dropStart, linesOf, snippetOf, trimBlankLines } from './snippet.ts';

const OUTPUT_LABELS = new Set(['output', 'out', 'stdout', 'result', 'cell-output']);
const PLAIN_LABELS = new Set([
  '',
  'text',
  'txt',
  'plain',
  'plaintext',
  'none',
  'console',
  'pytb',
  'traceback',
  'bash',
  'sh',
  'shell',
]);

const ANNOUNCES_OUTPUT =
  /\b(?:outputs?|prints?|printed|logs|results?|gives(?: us)?|yields|produces|returns|displays|(?:we|you)(?:'ll|’ll| will| should)? (?:get|see))(?: (?:is|are|will be|should be|the following|this|out|as follows|output|result))*[\s:.*_]*$/i;
/** Words that make the output an illustration, or that of some other run. */
const HEDGES =
  /\b(?:like|similar|roughly|example|sample|vary|differ\w*|might|may|could|would|if|my|mine|truncated|abridged|used to|older|previous\w*|python ?2|expected|want|instead)\b/i;

/** The block after some code as that code's output, given the words between the two; `null` if it is not. */
export function asShownOutput(label: string, body: Snippet, between: string): ShownOutput | null {
  if (!OUTPUT_LABELS.has(label) && !PLAIN_LABELS.has(label)) return null;
  let lines = trimBlankLines(linesOf(body));
  if (/^\$ (?:python3?|node|Rscript) \S+$/.test(lines[0]?.text ?? '')) lines = lines.slice(1);
  if (lines.length === 0 || lines.some((line) => /^(?:\$|>>>) /.test(line.text))) return null;
  const words = between.slice(-300);
  const announced = ANNOUNCES_OUTPUT.test(words) && between.length < 200;
  const certain = (OUTPUT_LABELS.has(label) || announced) && !HEDGES.test(words);
  const showsError = /^(?:## |#> )?(?:Traceback \(|Uncaught |[\w.]*(?:Error|Exception)\b)/m.test(body.text);
  if (!certain && !showsError && (between !== '' || /sh/.test(label))) return null;
  const mark = ['## ', '#> '].find((each) => lines.every((line) => `${line.text} `.startsWith(each))) ?? '';
  const margin = body.margin === null ? null : body.margin + mark;
  return {
    ...snippetOf(
      lines.map((line) => dropStart(line, mark.length)),
      margin,
    ),
    certain: certain || mark !== '',
  };
}
