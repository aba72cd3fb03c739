import type { Edit } from '../../document/finding.ts';
import { touchesStandIn } from '../../document/prose/to-source.ts';
import { type Action, type Way, way } from '../action.ts';
import { findText, type Hit, hitIn, inOnePlace, inScope, matchesOf, proseIn } from '../doing/hits.ts';
import { overlapsAny } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import type { Done, Round } from '../doing/round.ts';
import type { Arguments, Mark } from '../reading/arguments.ts';

type Given = { side?: 'before' | 'after'; adds?: boolean };
type Args = Given & Pick<Arguments, 'mark'> & Partial<Arguments>;

const STOPS = '.!?';
/** With their spaces. */
const DASHES: Record<string, RegExp> = {
  '-': / (?:-+|–) | ?(?:—|--) ?/g,
  '--': / ?(?<!-)--(?!-) ?(?<= -- |\p{L}--)/gu,
  '—': / ?— ?/g,
  ' – ': / – /g,
};

function singular({ name }: Mark): string {
  return name.replace(/(?<=sh)es$|s$/, '');
}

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
  const all = findText(round, text, where);
  // "X needs a comma" does not say where.
  if (mark.sign === ',' && !/\b(?:after|before|follow\w*|end|front|ahead)\b/i.test(round.clause)) {
    if (all.hits.every(({ found }) => /^\D*(?!(?:19|20)\d\d\b)[1-9]\d{3,}\D*$/.test(found)))
      return rewrite(round, all, `Add a comma in ${all.name}`, (hit) =>
        reworded(round.input.draft, hit, hit.found.replace(/(?<=\d)(?=(?:\d{3})+(?!\d))/g, ',')),
      );
    if (
      all.hits.some(
        ({ found, start }) => found.split(' ').length > 1 + Number(opensSentence(round.input.draft, start)),
      )
    )
      throw new NotFound('Say where it goes, as in “add a comma after However”.');
  }
  const lacking = all.hits.filter((hit) => added(round, hit, args) !== undefined);
  // A comma follows each "However" that opens a sentence.
  const openers = lacking.filter(
    ({ start, within }) =>
      side === 'after' && within?.passage.kind !== 'heading' && opensSentence(round.input.draft, start),
  );
  const found =
    text.type !== 'words' || where || lacking.length === 0
      ? all
      : openers.length > 0
        ? { ...all, hits: openers }
        : inOnePlace(round, { ...all, hits: lacking });
  return rewrite(
    round,
    found,
    `Add ${mark.name.startsWith('e') ? 'an' : 'a'} ${singular(mark)} ${side} ${found.name}`,
    (hit) => added(round, hit, args),
  );
}

/** Those that punctuate: not the ones in "1,000", "Node.js" or a quotation. */
function marksIn(round: Round, { sign }: Mark): Hit[] {
  const pattern = DASHES[sign] ?? new RegExp(`(?<=[^\\s${sign}])[${sign}]+(?=["”’')]*(?:\\s|$))`, 'g');
  return matchesOf(round, pattern).filter(({ within }) => !within?.passage.quoted);
}

function changed(draft: string, hit: Hit, { mark, newMark }: Args): Edit | null {
  const { passage, range } = hit.within as NonNullable<Hit['within']>;
  const [, gap = '', next = ''] = /^(\s*)(\p{L}*)/u.exec(passage.text.slice(range.end, range.end + 40)) ?? [];
  const endsSentence =
    ['paragraph', 'item', 'html'].includes(passage.kind) &&
    (!/^\p{Ll}/u.test(next) || touchesStandIn(passage, { start: range.end, end: range.end + 2 }));
  const isAfterQuestion = passage.text[range.start - 1] === '?';
  const sign = newMark?.sign ?? (mark.sign === '!' && endsSentence && !isAfterQuestion ? '.' : '');
  if (sign.startsWith('-')) return null;
  // A dash brings its own spaces, and any other mark has one after it.
  const spaced = sign in DASHES ? sign : sign + (mark.sign in DASHES ? ' ' : gap);
  const opens = sign !== '' && STOPS.includes(sign);
  const isName =
    next === 'I' || /.\p{Lu}/u.test(next) || (!opens && !draft.includes(` ${next.toLowerCase()} `));
  const keepsCase = !newMark || opens === STOPS.includes(mark.sign) || isName;
  const first = keepsCase ? '' : opens ? next.charAt(0).toUpperCase() : next.charAt(0).toLowerCase();
  if (spaced === sign + gap && first === '') return reworded(draft, hit, sign);
  return reworded(
    draft,
    hitIn(passage, { start: range.start, end: range.end + gap.length + first.length }),
    spaced + first,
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
      `I found no ${singular(mark)}${place || (where || round.input.selection ? ' there' : ' in the text')}.`,
    );
  const isEveryOne =
    (mark.sign === '!' &&
      !(hits.length > 1 && /\b(?:the|that|this) exclamation(?! \w+s\b|s)/i.test(round.clause))) ||
    (mark.isPlural &&
      (newMark !== undefined ||
        found !== undefined ||
        where !== undefined ||
        round.input.selection !== undefined));
  if (!side && !isEveryOne && (hits.length > 1 || mark.isPlural))
    throw new NotFound(`Say which, as in “the ${singular(mark)} after However”, or select it.`);
  const what = newMark
    ? `Change the ${mark.name}${place} to “${newMark.sign}”`
    : `Remove the ${mark.name}${place}`;
  return rewrite(round, { hits }, what, (hit) => changed(draft, hit, args));
}

const isNoDash: Way<object>['fits'] = ({ mark }) => !mark || !(mark.sign in DASHES);
/** One hyphen is in a word, which is for `respell`. */
const isNoHyphen: Way<object>['fits'] = ({ mark }) => mark?.name !== 'hyphen';
const comma: [string, string] = ['However it works.', 'However, it works.'];
const noComma: [string, string] = ['However, it works.', 'However it works.'];
const stop: [string, string] = ['It works; try it.', 'It works. Try it.'];

export const punctuate: Action<Given, 'mark'> = {
  kind: 'edit',
  placed: true,
  ways: [
    way('Add punctuation', { side: 'after', adds: true }, comma, isNoDash)`
      add {mark:a comma} after {text:However} | {mark} after {text} | {mark} is missing after {text} | {mark} needed after {text}
      {text} needs {mark} | {text} needs {mark} after it | {text} wants {mark} after it | {text} needs {mark} at the end | {text} is missing {mark} | {text} is missing its {mark}
      add {mark} at the end of {text} | {text} should end with {mark} | end {text} with {mark} | {text} should be followed by {mark} | add {mark} {this} | add {mark} {this} at the end`,
    way('', { side: 'before', adds: true }, comma, isNoDash)`
      add {mark} before {text:it works} | {mark} before {text} | {mark} is missing before {text} | {text} needs {mark} before it`,
    way(
      '',
      { side: 'after', adds: true },
      ['- One\n- Two.', '- One.\n- Two.'],
      ({ mark }) => mark?.sign === '.',
    )`
      add {mark:full stops} to {prose:the list items} | add {mark} on {prose} | give {prose} {mark}`,
    way('Remove punctuation', { side: 'after' }, noComma)`
      remove {mark:the comma} after {text:However} | no {mark} after {text} | don't want {mark} after {text} | no {mark} needed after {text}
      {mark} after {text} should go | {mark} after {text} is redundant | {text} don't want {mark} | remove {mark} at the end of {text}
      no {mark} at the end of {text} | {text} don't end with {mark}`,
    way('', { side: 'before' }, noComma)`
      remove {mark} before {text:it works} | no {mark} before {text} | don't want {mark} before {text} | {mark} before {text} should go`,
    way('', {}, noComma, isNoHyphen)`
      remove {mark} from {text:"However, it"} | no {mark} on {text} | take {mark} off {text} | take {mark} out of {text}`,
    way('', {}, ['It works!', 'It works.'], isNoHyphen)`
      redundant {mark:exclamation marks} | no {mark:the exclamation marks} | don't want {mark} | {mark} should go | take {mark} out`,
    way('Change punctuation', { side: 'after' }, stop)`
      change {mark:the semicolon} after {text:works} to {newMark:a full stop} | {mark} after {text} should be {newMark}
      use {newMark} instead of {mark} after {text} | {newMark} instead of {mark} after {text} | make {mark} after {text} {newMark}
      {newMark} better than {mark} after {text}`,
    way(
      '',
      { side: 'before' },
      stop,
    )`change {mark} before {text:try} to {newMark} | {mark} before {text} should be {newMark}`,
    way('', {}, stop)`
      change {mark} to {newMark} | {mark} should be {newMark} | use {newMark} instead of {mark} | {newMark} instead of {mark}
      make {mark} {newMark} | swap {mark} for {newMark} | {mark} → {newMark}`,
  ],
  run: (round, args) => (args.adds ? add(round, args) : change(round, args)),
};
