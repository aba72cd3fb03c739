import { Fragment, type ReactElement, type ReactNode } from 'react';
import { withLineEnd } from '../../src/document/lines.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import type { Tied } from '../../src/document/choices.ts';
import { differences } from '../post/differences.ts';
import { grainOf } from '../post/tracking.ts';
import { WHITESPACE_SIGNS, whitespaceToShow } from '../post/whitespace.ts';
import { shorten } from '../words.ts';

const LONGEST = 140;
const LONGEST_REWRITE = 600;
const CONTEXT = 18;
const MOST_PARTS = 8;

/** Changed text, with a sign for each blank that would pass unseen. */
export function withSigns(text: string, most = LONGEST): string {
  const shown = shorten(withLineEnd(text, '\n'), most).split('');
  for (const { index, character } of whitespaceToShow(shown.join('')))
    shown[index] = WHITESPACE_SIGNS[character] ?? '·';
  return shown.join('');
}

/** The few whole words on the same line before a place. */
function leadIn(text: string, end: number, isWithin = false): string {
  if (isWithin && end <= 3 * CONTEXT) return text.slice(0, end);
  const line =
    text
      .slice(Math.max(0, end - CONTEXT), end)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  return line.length < CONTEXT ? line.trimStart() : `…${line.slice(line.indexOf(' ') + 1).toWellFormed()}`;
}

function leadOut(text: string): string {
  const line = text.slice(0, CONTEXT).split(/[\r\n]/)[0] ?? '';
  const space = line.lastIndexOf(' ');
  return line.length < CONTEXT ? line : `${(space <= 0 ? line : line.slice(0, space)).toWellFormed()}…`;
}

/** A few words read better without the scraps of markup among them. */
function withoutMarkup(words: string): string {
  return words.replace(/\]\([^)…]*\)?|^(?:#+|>|[-*]) |[*`[\]]/g, '');
}

/** A sentence that its author broke at a fixed width goes on. */
function flowing(text: string): string {
  return text.replace(/(?<=[\p{L},]) ?\r?\n[ \t]*(?=\p{Ll})/gu, ' ');
}

/** What a finding is about: the original's words, or the reviewer's where it was found in those. */
export function wordsOf({ original, inEdit }: Tied<ThreadFinding>): string {
  return inEdit?.words ?? original;
}

function changeOf(finding: Tied<ThreadFinding>): ReactNode {
  const { inEdit } = finding;
  const before = wordsOf(finding);
  const after = finding.replacement ?? finding.alternatives[0];
  const { start = 0, end = before.length } = inEdit ?? {};
  const grain = grainOf(finding);
  const parts = after === undefined ? [{ start, end, replacement: '' }] : differences(before, after, grain);
  const most = grain === 'word' ? LONGEST : LONGEST_REWRITE;
  const isQuery = finding.replacement === null;
  const last = parts.at(-1)?.end ?? 0;
  return (
    <>
      {parts.slice(0, MOST_PARTS).map(({ start, end, replacement }, index) => (
        <Fragment key={start}>
          {index === 0
            ? leadIn(before, start, true)
            : shorten(before.slice(parts[index - 1]?.end, start), 3 * CONTEXT)}
          {after === undefined || (isQuery && end > start && replacement) ? (
            <mark>{withSigns(before.slice(start, end), most) || '‸'}</mark>
          ) : (
            end > start && <del>{withSigns(before.slice(start, end), most)}</del>
          )}
          {isQuery && end > start && replacement && <span className="arrow"> → </span>}
          {replacement && <ins>{withSigns(replacement, most)}</ins>}
        </Fragment>
      ))}
      {parts.length > MOST_PARTS ? '…' : shorten(before.slice(last), 3 * CONTEXT)}
    </>
  );
}

/** A finding in small: its change, between a few of the words around it if the post's text is given. */
export function Snippet({
  finding,
  text: post,
}: {
  finding: Tied<ThreadFinding>;
  text?: string;
}): ReactElement {
  const text = finding.inEdit || finding.original.length > 3 * CONTEXT ? undefined : post;
  const [around, flow] = grainOf(finding) === 'word' ? [String, String] : [withoutMarkup, flowing];
  const { start, end } = finding;
  const before = flow(text?.slice(Math.max(0, start - 2 * CONTEXT), start) ?? '');
  const after = flow(text?.slice(end, end + 2 * CONTEXT) ?? '');
  return (
    <span className={`snippet${finding.category === 'code' ? ' mono' : ''}`}>
      {around(leadIn(before, before.length))}
      {changeOf(finding)}
      {!/[\r\n]$/.test(finding.original) && around(leadOut(after))}
    </span>
  );
}
