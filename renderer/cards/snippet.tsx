import { Fragment, type ReactElement, type ReactNode } from 'react';
import { withLineEnd } from '../../src/document/lines.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { differingWords } from '../post/tracked-text.ts';
import { WHITESPACE_SIGNS, whitespaceToShow } from '../post/whitespace.ts';
import { isFix } from '../../src/document/finding.ts';
import { shorten } from '../words.ts';

const LONGEST = 140;
const CONTEXT = 15;
const MOST_PARTS = 8;

/** Changed text, with a sign for each blank that would pass unseen. */
export function withSigns(text: string): string {
  const shown = shorten(withLineEnd(text, '\n'), LONGEST).split('');
  for (const { index, character } of whitespaceToShow(shown.join('')))
    shown[index] = WHITESPACE_SIGNS[character] ?? '·';
  return shown.join('');
}

/** The few whole words on the same line before a place. */
function leadIn(text: string, end: number): string {
  const line =
    text
      .slice(Math.max(0, end - CONTEXT), end)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  return line.length < CONTEXT ? line.trimStart() : `…${line.slice(line.indexOf(' ') + 1).toWellFormed()}`;
}

function leadOut(text: string, start: number): string {
  const line = text.slice(start, start + CONTEXT).split(/[\r\n]/)[0] ?? '';
  const space = line.lastIndexOf(' ');
  return line.length < CONTEXT ? line : `${(space <= 0 ? line : line.slice(0, space)).toWellFormed()}…`;
}

function changeOf(finding: ThreadFinding): ReactNode {
  const { original } = finding;
  if (!isFix(finding)) return <mark>{withSigns(original) || '‸'}</mark>;
  const words = differingWords(finding, original);
  const between = (start: number, end?: number): string => shorten(original.slice(start, end), 3 * CONTEXT);
  return (
    <>
      {words.slice(0, MOST_PARTS).map(({ start, end, replacement }, index) => (
        <Fragment key={start}>
          {between(words[index - 1]?.end ?? 0, start)}
          {end > start && <del>{withSigns(original.slice(start, end))}</del>}
          {replacement && <ins>{withSigns(replacement)}</ins>}
        </Fragment>
      ))}
      {words.length > MOST_PARTS ? '…' : between(words.at(-1)?.end ?? 0)}
    </>
  );
}

/** A finding in small: its change, between a few of the words around it if the post's text is given. */
export function Snippet({ finding, text }: { finding: ThreadFinding; text?: string }): ReactElement {
  return (
    <span className={`snippet${finding.category === 'code' ? ' mono' : ''}`}>
      {text && leadIn(text, finding.start)}
      {changeOf(finding)}
      {text && !/[\r\n]$/.test(finding.original) && leadOut(text, finding.end)}
    </span>
  );
}
