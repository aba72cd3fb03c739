import type { Edit } from '../../document/finding.ts';
import { touchesStandIn } from '../../document/prose/to-source.ts';
import type { Action, Example } from '../action.ts';
import { findText, type Hit, hitIn, inScope, isSelection, isWording, proseIn } from '../doing/hits.ts';
import { overlapsAny } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { reworded, rewrite } from '../doing/rewrite.ts';
import type { Done, Round } from '../doing/round.ts';
import type { Arguments, Mark } from '../reading/arguments.ts';

type Given = { side?: 'before' | 'after'; adds?: boolean };
type Args = Given & Pick<Arguments, 'mark'> & Partial<Arguments>;

const STOPS = '.!?';

/** A mark goes outside a link or emphasis that ends with the words. */
function added(round: Round, hit: Hit, { side, mark }: Args): Edit | null | undefined {
  const { draft } = round.input;
  const [last] = hit.within ? [hit] : proseIn(round, hit).slice(side === 'before' ? 0 : -1);
  const span =
    hit.zone === 'code' && !last
      ? round.draft.nodesAt(hit).find(({ type }) => type === 'inlineCode')?.position
      : undefined;
  const range = span
    ? { start: span.start.offset ?? 0, end: span.end.offset ?? 0 }
    : last && (round.draft.withMarks(last) ?? last);
  if (!range || last?.within?.passage.reserved?.includes(mark.sign)) return null;
  const at = side === 'before' ? draft.slice(0, range.start).trimEnd().length : range.end;
  const isTaken =
    side === 'before'
      ? /[\p{P}]/u.test(draft[at - 1] ?? '.') || last?.within?.range.start === 0
      : /[,.;:!?]/.test(draft.slice(at - 1, at + 1));
  if (isTaken) return draft.slice(at - 1, at + 1).includes(mark.sign) ? undefined : null;
  return { start: at, end: at, replacement: mark.sign };
}

function add(round: Round, args: Args): Done {
  const { text, where, side = 'after', mark } = args;
  if (!text) throw new NotFound('Say where it goes, as in “add a comma after However”.');
  const found = findText(round, text, where);
  if (
    text.type === 'words' &&
    !where &&
    found.hits.length > 1 &&
    /^(?:and|but|or|so|the|an?|that|which|if|to|in|it|we)$/i.test(text.list[0] ?? '')
  )
    throw new NotFound(
      `${found.name} stands in ${found.hits.length} places: say which, as in “on line ${round.lineOf(found.hits[0] as Hit)}”, or add “everywhere”.`,
    );
  return rewrite(
    round,
    found,
    `Add ${mark.name.startsWith('e') ? 'an' : 'a'} ${mark.name.replace(/s$/, '')} ${side} ${found.name}`,
    (hit) => added(round, hit, args),
  );
}

/** Those that punctuate: not the ones in "1,000", "Node.js" or a quotation. */
function marksIn(round: Round, { sign }: Mark): Hit[] {
  return round.draft.passages.flatMap((passage) =>
    [...passage.text.matchAll(new RegExp(`(?<=[^\\s${sign}])[${sign}]+(?=["”’')]*(?:\\s|$))`, 'g'))]
      .map(({ index, 0: { length } }) => ({ start: index, end: index + length }))
      .filter((range) => !passage.quoted && !touchesStandIn(passage, range))
      .map((range) => hitIn(passage, range)),
  );
}

function changed(draft: string, hit: Hit, { mark, newMark }: Args): Edit | null {
  const { passage, range } = hit.within as NonNullable<Hit['within']>;
  const [, gap = '', next = ''] = /^(\s+)(\p{L}+)/u.exec(passage.text.slice(range.end, range.end + 40)) ?? [];
  const endsSentence =
    ['paragraph', 'item', 'html'].includes(passage.kind) &&
    (!/^\p{Ll}/u.test(next) || touchesStandIn(passage, { start: range.end, end: range.end + 2 }));
  const isAfterQuestion = passage.text[range.start - 1] === '?';
  const sign = newMark?.sign ?? (mark.sign === '!' && endsSentence && !isAfterQuestion ? '.' : '');
  const opens = sign !== '' && STOPS.includes(sign);
  const isName =
    next === 'I' || /.\p{Lu}/u.test(next) || (!opens && !draft.includes(` ${next.toLowerCase()} `));
  if (!newMark || next === '' || opens === STOPS.includes(mark.sign) || isName)
    return reworded(draft, hit, sign);
  const wider = hitIn(passage, { start: range.start, end: range.end + gap.length + 1 });
  return (
    reworded(
      draft,
      wider,
      sign + gap + (opens ? next.charAt(0).toUpperCase() : next.charAt(0).toLowerCase()),
    ) ?? reworded(draft, hit, sign)
  );
}

function change(round: Round, args: Args): Done {
  const { text, where, side, mark, newMark } = args;
  const { draft } = round.input;
  const found = text && findText(round, text, where);
  const beside = (hit: Hit): { start: number; end: number } => {
    const { start, end } = round.draft.withMarks(hit) ?? hit;
    return side === 'before'
      ? { start: draft.slice(0, start).trimEnd().length - 1, end: start }
      : { start: hit.end - Number(text?.type === 'places'), end: end + 1 + Number(draft[end] === '`') };
  };
  const hits = marksIn(round, mark).filter(
    found ? overlapsAny(side ? found.hits.map(beside) : found.hits) : inScope(round, where),
  );
  const place = found ? ` ${side ?? 'in'} ${found.name}` : '';
  if (hits.length === 0)
    throw new NotFound(
      `I found no ${mark.name.replace(/s$/, '')}${place || (where || round.input.selection ? ' there' : ' in the text')}.`,
    );
  const isEveryOne =
    mark.sign === '!' ||
    (mark.isPlural &&
      (newMark !== undefined ||
        found !== undefined ||
        where !== undefined ||
        round.input.selection !== undefined));
  if (!side && !isEveryOne && (hits.length > 1 || mark.isPlural))
    throw new NotFound(`Say which, as in “the ${mark.name.replace(/s$/, '')} after However”, or select it.`);
  const what = newMark
    ? `Change the ${mark.name}${place} to “${newMark.sign}”`
    : `Remove the ${mark.name}${place}`;
  return rewrite(round, { hits }, what, (hit) => changed(draft, hit, args));
}

const adding: Example = {
  post: 'However it works.',
  mark: 'a comma',
  text: 'However',
  gives: 'However, it works.',
};
const removing: Example = {
  post: 'However, it works.',
  mark: 'the comma',
  text: 'However',
  gives: 'However it works.',
};
const swapping: Example = {
  post: 'It works; try it.',
  mark: 'the semicolon',
  text: 'works',
  newMark: 'a full stop',
  gives: 'It works. Try it.',
};

export const punctuate: Action<Given, 'mark'> = {
  kind: 'edit',
  placed: true,
  ways: [
    {
      title: 'Add punctuation',
      given: { side: 'after', adds: true },
      example: adding,
      say: `add {mark} after {text} | {mark} after {text} | {mark} is missing after {text} | {mark} needed after {text} | {text} needs {mark} | {text} needs {mark} after it
        add {mark} at the end of {text} | {text} is missing {mark} | {text} should end with {mark} | end {text} with {mark}`,
    },
    {
      given: { side: 'after', adds: true },
      example: { post: '- One\n- Two.', mark: 'full stops', text: 'the list items', gives: '- One.\n- Two.' },
      fits: ({ text, mark }) => text?.type === 'places' && mark?.sign === '.',
      say: 'add {mark} to {text} | add {mark} on {text}',
    },
    {
      given: { side: 'before', adds: true },
      example: { ...adding, text: 'it works' },
      say: 'add {mark} before {text} | {mark} before {text} | {mark} is missing before {text} | {text} needs {mark} before it',
    },
    {
      given: { side: 'after', adds: true },
      example: { ...adding, post: '«However» it works.', text: undefined },
      fits: ({ text }) => isSelection(text),
      say: 'add {mark} {text}',
    },
    {
      title: 'Remove punctuation',
      given: { side: 'after' },
      example: removing,
      say: `remove {mark} after {text} | no {mark} after {text} | don't want {mark} after {text} | don't need {mark} after {text} | no {mark} needed after {text}
        {mark} after {text} should go | {mark} after {text} is redundant | {text} don't need {mark} | remove {mark} at the end of {text} | no {mark} at the end of {text}`,
    },
    {
      given: { side: 'before' },
      example: { ...removing, text: 'it works' },
      say: "remove {mark} before {text} | no {mark} before {text} | don't want {mark} before {text} | don't need {mark} before {text} | {mark} before {text} should go",
    },
    {
      given: {},
      example: { ...removing, text: '"However, it"' },
      fits: isWording,
      say: 'remove {mark} in {text} | remove {mark} from {text} | no {mark} in {text}',
    },
    {
      given: {},
      example: { post: 'It works!', mark: 'the exclamation marks', gives: 'It works.' },
      say: "no {mark} | don't use {mark} | don't want {mark} | don't need {mark} | {mark} should go",
    },
    {
      title: 'Change punctuation',
      given: { side: 'after' },
      example: swapping,
      say: 'change {mark} after {text} to {newMark} | {mark} after {text} should be {newMark} | use {newMark} instead of {mark} after {text}',
    },
    {
      given: { side: 'before' },
      example: { ...swapping, text: 'try' },
      say: 'change {mark} before {text} to {newMark} | {mark} before {text} should be {newMark}',
    },
    {
      given: {},
      example: swapping,
      say: 'change {mark} to {newMark} | {mark} should be {newMark} | use {newMark} instead of {mark} | make {mark} {newMark}',
    },
  ],
  run: (round, args) => (args.adds ? add(round, args) : change(round, args)),
};
