import { openBrackets } from '../../../document/code/bare.ts';
import { applyEdits } from '../../../document/edits.ts';
import type { Edit } from '../../../document/finding.ts';
import type { FindFault } from '../parsers/parser.ts';
import type { BrokenCode } from '../rule.ts';

export interface Guess {
  edit: Edit;
  /** What is wrong, as the end of a sentence. */
  cause: string;
  /** Where a block of lines opens that is never closed. Nothing tells where it should end. */
  opening?: number;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

function guessesFor({ code, bare, fault, lineStart, lineEnd }: BrokenCode): Guess[] {
  const insert = (at: number, mark: string, cause: string): Guess => ({
    edit: { start: at, end: at, replacement: mark },
    cause,
  });
  const endBefore = (at: number): number => bare.slice(0, at).trimEnd().length;
  const beforeStop = (at: number): number =>
    /[;:]/.test(bare[at - 1] ?? '') ? at - 1 : bare.startsWith(' {', at - 2) ? at - 2 : at;
  const guesses: Guess[] = [];
  // With as many closing brackets as opening ones, one more only parses by chance.
  const isBalanced = bare.split(/[([{]/).length === bare.split(/[)\]}]/).length;

  const quote = /(["'])~*[^"'\s]?$/.exec(bare.slice(Math.max(lineStart, lineEnd - 500), lineEnd))?.[1];
  if (quote) {
    const tail = /[)\]};,]{0,9}$/.exec(code.slice(lineStart, lineEnd))?.[0] ?? '';
    guesses.push(insert(lineEnd - tail.length, quote, 'a string is never closed'));
  }
  const mark = bare[fault.offset] ?? '';
  const replace = (replacement: string, cause: string): Guess => ({
    edit: { start: fault.offset, end: fault.offset + 1, replacement },
    cause,
  });
  if (mark === '=') guesses.push(replace('==', 'a comparison needs “==”'));
  for (const open of new Set([openBrackets(bare.slice(0, fault.offset)).at(-1), openBrackets(bare).at(-1)])) {
    const closer = open === undefined ? undefined : CLOSERS[bare[open] ?? ''];
    if (open === undefined || !closer) continue;
    const ownLineEnd = endBefore(`${bare}\n`.indexOf('\n', open));
    const opening = closer === '}' && ownLineEnd === open + 1 ? open : undefined;
    const places = [
      beforeStop(ownLineEnd),
      beforeStop(endBefore(fault.offset)),
      beforeStop(endBefore(lineEnd)),
    ];
    for (const at of new Set(places))
      if (at > open + 1 && !isBalanced)
        guesses.push({ ...insert(at, closer, `a “${bare[open]}” is never closed`), opening });
    if (/[)\]}]/.test(mark) && mark !== closer)
      guesses.push(replace(closer, `a “${bare[open]}” is closed by “${mark}”`));
  }
  if (mark === ',' || (/[)\]}]/.test(mark) && !isBalanced))
    guesses.push(replace('', `there is one “${mark}” too many`));
  if (openBrackets(bare.slice(0, fault.offset)).length > 0)
    guesses.push(insert(endBefore(fault.offset), ',', 'a comma seems to be missing'));
  return guesses;
}

/** One mark more, less or changed after which all the code parses. Its place is likely, not certain. */
export function guessOneMark(broken: BrokenCode, findFault: FindFault): Guess | null {
  return guessesFor(broken).find(({ edit }) => findFault(applyEdits(broken.code, [edit])) === null) ?? null;
}
