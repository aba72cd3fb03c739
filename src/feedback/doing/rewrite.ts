/** Turns what an action wants of each hit into edits of the draft, and says what came of it. */
import type { Edit, Flag, Range, ThreadFinding } from '../../document/finding.ts';
import { lineEndAt, withLineEnd } from '../../document/lines.ts';
import { toSourceEdit } from '../../document/prose/to-source.ts';
import { counted } from '../../document/words/counted.ts';
import { accept, reject } from './decide.ts';
import type { Found, Hit } from './hits.ts';
import type { Done, Round } from './round.ts';
import { pastOf } from './wording.ts';

const ZONES = { prose: '', code: ' in the code', address: ' in addresses', markup: '' };

/** Other words for a hit; `null` where they would cut through markup. Markup that the reviewer typed is written as it is. */
export function reworded(draft: string, hit: Hit, words: string): Edit | null {
  const literal = {
    start: hit.start,
    end: hit.end,
    replacement: withLineEnd(words, lineEndAt(draft, hit.start)),
  };
  if (!hit.within) return literal;
  const { passage, range } = hit.within;
  const curled = passage.text.includes('’') ? words.replace(/(?<=\p{L})'/gu, '’') : words;
  const isBare = draft.slice(hit.start, hit.end) === hit.found;
  const isAllowed = !Array.from(passage.reserved ?? '').some((mark) => words.includes(mark));
  return (
    toSourceEdit(draft, passage, { ...range, replacement: curled }) ?? (isBare && isAllowed ? literal : null)
  );
}

export function opensSentence(text: string, at: number): boolean {
  return (
    /(?:^[\s>#*_-]*|[.!?]["”’)]?\s+|[\r\n]\s*[\r\n][\s>#*_-]*)["“(]?$/.test(
      text.slice(Math.max(0, at - 8), at),
    ) &&
    (at <= 8 || /[.!?\r\n]/.test(text.slice(at - 8, at)))
  );
}

/** The fix that an edit would undo exactly, so that to reject it is the same and leaves no trace. */
function fixUndoneBy(round: Round, edit: Edit): ThreadFinding | undefined {
  const [cut, ...others] = round.map.touchedBy(edit);
  const fix = cut?.edit.fix;
  if (!fix || others.length > 0 || round.withLinked([fix]).length > 1) return undefined;
  const was = round.map.toOriginal(edit);
  const isWhole = round.map.near(fix, 'edit').filter((each) => each.edit.fix === fix).length === 1;
  const now = round.map.toDraft(was);
  const words =
    round.input.draft.slice(now.start, edit.start) +
    edit.replacement +
    round.input.draft.slice(edit.end, now.end);
  return isWhole && words === round.input.original.slice(was.start, was.end) ? fix : undefined;
}

/**
 * `what` opens with a verb, as in "Lowercase “Pandas”". `editOf` gives `null` for an edit that cannot be made, and
 * `undefined` where there is nothing to do.
 */
export function rewrite<T extends Range & Partial<Hit>>(
  round: Round,
  { hits, passedOver = 0 }: { hits: T[] } & Partial<Pick<Found, 'passedOver'>>,
  what: string,
  editOf: (hit: T) => Edit | Edit[] | null | undefined,
): Done {
  const { draft } = round.input;
  const agreeing: ThreadFinding[] = [];
  const undone: ThreadFinding[] = [];
  const made: T[] = [];
  let stuck = 0;
  for (const hit of hits) {
    const wanted = editOf(hit);
    const edits = [wanted ?? []]
      .flat()
      .filter(({ start, end, replacement }) => replacement !== draft.slice(start, end));
    const fix = edits.length === 1 && edits[0] ? fixUndoneBy(round, edits[0]) : undefined;
    const category = hit.zone === 'code' ? 'code' : hit.zone === 'address' ? 'link' : 'style';
    const message = `You asked: ${what.charAt(0).toLowerCase()}${what.slice(1)}.`;
    const flags = edits.map(
      ({ start, end, replacement, group }: Edit & Pick<Flag, 'group'>) =>
        ({
          start,
          end,
          replacement,
          ...(group && { group }),
          category,
          rule: 'you/replace',
          message,
          source: 'you',
        }) as const,
    );
    if (wanted === null) stuck++;
    else if (edits.length === 0) agreeing.push(...(hit.fix ? [hit.fix] : []));
    else if (fix) undone.push(fix);
    else if (round.add(flags)) made.push(hit);
    else stuck++;
  }
  const [first] = made;
  const zone =
    first?.zone && !first.piece && made.every((hit) => hit.zone === first.zone) ? ZONES[first.zone] : '';
  const where =
    first && made.length === 1 ? `on line ${round.lineOf(first)}` : `in ${counted(made.length, 'place')}`;
  const isPlaced = /\blines? \d/.test(what) && made.length === 1;
  const said = [
    ...(first
      ? [`${round.input.isPreview ? what : pastOf(what)}${isPlaced ? '' : ` ${where}${zone}`}.`]
      : []),
    ...reject(round, undone),
    ...accept(round, agreeing),
  ];
  const clear = said.length > 0;
  const asks = !clear && stuck === 0;
  if (stuck > 0)
    said.push(
      `${round.did('Leave')} ${counted(stuck, 'place')} where the edit would cut through markup or another edit.`,
    );
  if (said.length === 0)
    said.push(`The draft already reads that way${hits.length > 1 ? ` in all ${hits.length} places` : ''}.`);
  if (passedOver > 0)
    said.push(
      `${round.did('Leave')} ${passedOver} more ${hits[0]?.zone === 'prose' ? 'in code, addresses or markup' : 'elsewhere'}.`,
    );
  return { clear: clear || (asks && round.isForBlog), asks, reply: said.join(' ') };
}
