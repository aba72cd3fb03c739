/** Finds where in the draft the text that a clause names stands. */
import { byPosition } from '../../document/edits.ts';
import type { Range, ThreadFinding } from '../../document/finding.ts';
import type { Passage } from '../../document/passage.ts';
import { toSourceRange, touchesStandIn } from '../../document/prose/to-source.ts';
import { overlapping } from '../../document/syntax/ranges.ts';
import { CODE } from '../reading/kinds.ts';
import type { Place } from '../reading/places.ts';
import type { Selector, Target } from '../reading/target.ts';
import { keyOf } from '../reading/thesaurus.ts';
import { IDLE_WORDS } from '../reading/vocabulary.ts';
import { occurrences, overlapsAny, patternFor, squashed } from './occurrences.ts';
import { nameOf, NotFound, type Piece, pick, Slip } from './outline.ts';
import type { Round } from './round.ts';
import { listed, quoted } from './wording.ts';

/** Some words wherever they stand, or a part of the post. */
export type Text = Words | { type: 'places'; places: Place[]; said: string; isAlsoWords?: boolean };

export interface Words {
  type: 'words';
  list: string[];
  /** They were in quotation marks, or in backticks. */
  marks: 'none' | 'quotes' | 'code';
  nth: number | null;
  /** "The" came before them, and so they may describe words instead of giving them. */
  hasArticle: boolean;
  /** They count however their hyphens, spaces and capitals are written. */
  isTerm?: boolean;
}

/** One place where the old words stand, as a range of the draft. */
export interface Hit extends Range {
  zone: 'prose' | 'code' | 'address' | 'markup';
  /** The words there, or those that a fix took away. */
  found: string;
  within?: { passage: Passage; range: Range };
  fix?: ThreadFinding;
  piece?: Piece;
}

const ADDRESS =
  /\bhttps?:\/\/[^\s<>)"']+|\]\([^\s)]{1,2000}|^ {0,3}\[[^\]\r\n]{1,200}\]:[ \t]*\S+|\b(?:href|src)=["'][^"'\s]+/gm;

const searches = new WeakMap<Round, { letters: string; breaks: Set<number>; hits: Map<string, Hit[]> }>();

function searchesOf(round: Round): NonNullable<ReturnType<typeof searches.get>> {
  let known = searches.get(round);
  if (known) return known;
  const { draft, original, findings } = round.input;
  const fixed = findings.map(
    ({ start, end, replacement }) =>
      original.slice(Math.max(0, start - 80), start) + replacement + original.slice(end, end + 80),
  );
  const texts = [draft, original, ...round.draft.passages.map(({ text }) => text), ...fixed];
  const words =
    texts
      .join(' ')
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  let at = 0;
  const breaks = new Set([0, ...words.map(({ length }) => (at += length))]);
  searches.set(round, (known = { letters: words.join(''), breaks, hits: new Map() }));
  return known;
}

/** Every stretch of a message is looked for, so this quick test turns most away: whole words must spell it. */
export function mayStand(round: Round, words: string): boolean {
  const { letters, breaks } = searchesOf(round);
  const wanted = squashed(words);
  for (let at = letters.indexOf(wanted); at >= 0; at = letters.indexOf(wanted, at + 1))
    if (breaks.has(at) && breaks.has(at + wanted.length)) return true;
  return false;
}

function hitsOf(round: Round, words: string, isTerm = false): Hit[] {
  const { hits } = searchesOf(round);
  const key = `${isTerm} ${words}`;
  if (!hits.has(key)) hits.set(key, mayStand(round, words) ? search(round, words, isTerm) : []);
  return hits.get(key) ?? [];
}

/** Where the draft's prose matches, clear of code and addresses. */
export function matchesOf(round: Round, pattern: RegExp): Hit[] {
  return round.draft.passages.flatMap((passage) =>
    occurrences(passage.text, pattern)
      .filter((range) => !touchesStandIn(passage, range))
      .map((range) => hitIn(passage, range)),
  );
}

function search(round: Round, from: string, isTerm: boolean): Hit[] {
  const { draft, original } = round.input;
  const { passages } = round.draft;
  const pattern = patternFor(from, 'prose', isTerm);
  const inSource = patternFor(from, 'source', isTerm);
  const hits = matchesOf(round, pattern);
  const standIns = passages.flatMap((passage) =>
    passage.standIns.map((range) => toSourceRange(passage, range)),
  );
  const inAddress = overlapsAny(occurrences(draft, ADDRESS));
  const inSpan = overlapsAny(standIns.filter(({ start }) => draft[start] === '`'));
  const inStandIn = overlapsAny(standIns);
  const inPassage = overlapsAny(passages);
  const inBlock = overlapsAny(round.draft.parts('block'));
  const zoneOf = (range: Range): Hit['zone'] => {
    if (inBlock(range) || inSpan(range)) return 'code';
    if (inAddress(range)) return 'address';
    return inPassage(range) && !inStandIn(range) ? 'prose' : 'markup';
  };

  // A word in prose that the search above passed over is part of a longer one; words with markup in them are new.
  const isTaken = overlapsAny(hits);
  const hasMarkup = /[*_`[\]<>#$\\&~|]/.test(from);
  for (const range of occurrences(draft, inSource)) {
    if (isTaken(range)) continue;
    const zone = zoneOf(range);
    // What a notebook has outside its cells is not the author's.
    if (round.draft.cells && zone === 'markup') continue;
    if (zone !== 'prose' || hasMarkup)
      hits.push({ ...range, zone, found: draft.slice(range.start, range.end) });
  }

  const stillStands = overlapsAny(hits);
  const whole = overlapsAny(occurrences(original, pattern));
  for (const was of occurrences(original, inSource)) {
    const fix = round.map.near(was, 'edit').find(({ edit }) => overlapsAny([was])(edit))?.edit.fix;
    const range = round.map.toDraft(was);
    if (!fix || range.start === range.end || stillStands(range)) continue;
    const zone = zoneOf(range);
    if (zone !== 'prose' || whole(was))
      hits.push({ ...range, zone, found: original.slice(was.start, was.end), fix });
  }
  return hits.sort(byPosition);
}

function isIn(round: Round, selector: Selector): (hit: Range & Pick<Hit, 'zone'>) => boolean {
  const labels = selector.kinds.map((kind) => kind.label);
  const zones = [
    ...(selector.kinds.includes(CODE) ? ['code'] : []),
    ...(labels.includes('link') ? ['address'] : []),
    ...(labels.includes('prose') ? ['prose'] : []),
  ];
  const inPlace = overlapsAny(selector.places.flatMap((place) => round.draft.find(place)));
  return (hit) =>
    (zones.length === 0 || zones.includes(hit.zone)) && (selector.places.length === 0 || inPlace(hit));
}

/** Whether something is where the clause said. A selection limits a clause that names no place of its own. */
export function inScope(
  round: Round,
  where: Target | undefined,
): (hit: Range & Pick<Hit, 'zone'>) => boolean {
  const any = where?.any ?? [];
  const wanted = any.map((selector) => isIn(round, selector));
  const unwanted = (where?.except ?? []).map((selector) => isIn(round, selector));
  const selected = any.some(({ places }) => places.length > 0)
    ? []
    : round.draft.rangesOf({ type: 'selection' });
  const inSelection = overlapsAny(selected);
  return (hit) =>
    (wanted.length === 0 || wanted.some((holds) => holds(hit))) &&
    !unwanted.some((holds) => holds(hit)) &&
    (selected.length === 0 || inSelection(hit));
}

export interface Found {
  hits: Hit[];
  /** How many more stand in code, addresses or markup. */
  passedOver: number;
  /** What a reply calls them. */
  name: string;
}

/** Prose comes first. Code and addresses are touched if they were named, or if the words stand nowhere else. */
function choose(
  round: Round,
  from: string,
  { marks, nth, isTerm }: Words,
  where: Target | undefined,
): Omit<Found, 'name'> {
  const any = where?.any ?? [];
  let hits = hitsOf(round, from, isTerm).filter(inScope(round, where));
  const exact = hits.filter((hit) => hit.found === from && !isTerm);
  // "Apple" is not "apple", and in code case always counts.
  hits = hits.filter(
    (hit) =>
      exact.length === 0 || hit.found === from || (hit.zone === 'prose' && from === from.toLowerCase()),
  );
  const isNamed = any.some(
    ({ kinds, places }) =>
      kinds.length > 0 ||
      places.some((place) => place.type === 'part' && ['block', 'comment'].includes(place.part)),
  );
  const order =
    marks === 'code' ? ['code', 'prose', 'address', 'markup'] : ['prose', 'code', 'address', 'markup'];
  // "Change the layout to wide" is not about the name of a field.
  const isName = (hit: Hit): boolean =>
    marks === 'none' &&
    hit.zone === 'markup' &&
    /^"?\s*[:=]/.test(round.input.draft.slice(hit.end, hit.end + 3));
  const zone = order.find((each) => hits.some((hit) => hit.zone === each && !isName(hit)));
  const chosen = isNamed ? hits : hits.filter((hit) => hit.zone === (isTerm ? 'prose' : zone));
  return { hits: pick(chosen, nth === null ? [] : [nth]), passedOver: hits.length - chosen.length };
}

/** The prose that a range of the draft holds, passage by passage. */
export function proseIn(round: Round, range: Range): Hit[] {
  return overlapping(round.draft.passages, range).flatMap((passage) => {
    const start = passage.starts.findIndex((at) => at >= range.start);
    const end = passage.ends.findLastIndex((at) => at <= range.end) + 1;
    return start < 0 || start >= end ? [] : hitIn(passage, { start, end });
  });
}

export function hitIn(passage: Passage, range: Range): Hit {
  return {
    ...toSourceRange(passage, range),
    zone: 'prose',
    found: passage.text.slice(range.start, range.end),
    within: { passage, range },
  };
}

function hitOn(round: Round, piece: Piece): Hit {
  const source = round.input.draft.slice(piece.start, piece.end);
  const found = source.trim();
  const start = piece.start + source.length - source.trimStart().length;
  const range = { start, end: start + found.length };
  const [prose] = proseIn(round, range);
  if (prose?.found === found) return { ...prose, piece };
  return { ...range, zone: overlapsAny(round.draft.parts('block'))(range) ? 'code' : 'markup', found, piece };
}

function findPlace(round: Round, place: Place): Piece[] {
  let pieces = round.draft.find(place);
  const selected = pieces.filter(overlapsAny(round.draft.rangesOf({ type: 'selection' })));
  const most =
    place.type === 'part' ? place.nth.length || (place.single || place.titled ? 1 : Infinity) : Infinity;
  if (pieces.length > most && selected.length > 0) pieces = selected;
  if (pieces.length === 0) throw new NotFound(`The post has no ${nameOf(place)}.`);
  if (pieces.length > most)
    throw new NotFound(
      `There are ${pieces.length} that could be that ${nameOf(place)}: select it, or say which, as in “the second ${nameOf(place)}”.`,
    );
  return pieces;
}

/** Throws `NotFound` rather than give no hits. */
export function findText(round: Round, text: Text, where?: Target): Found {
  if (text.type === 'places') {
    const hits = text.places
      .flatMap((place) => findPlace(round, place))
      .map((piece) => hitOn(round, piece))
      .filter(where ? inScope(round, where) : () => true)
      .sort(byPosition);
    if (hits.length === 0) throw new NotFound(`I could not find ${text.said} there.`);
    return { hits, passedOver: 0, name: isSelection(text) ? quoted(hits[0]?.found ?? '') : text.said };
  }
  const each = text.list.map((words) => {
    const found = choose(round, words, text, where);
    if (found.hits.length > 0) return found;
    if (stands(round, words, text.isTerm)) throw new NotFound(`I could not find ${quoted(words)} there.`);
    throw new (text.marks === 'none' ? NotFound : Slip)(`I could not find ${quoted(words)} in the post.`);
  });
  return {
    hits: each.flatMap(({ hits }) => hits).sort(byPosition),
    passedOver: each.reduce((sum, { passedOver }) => sum + passedOver, 0),
    name: listed(text.list.map(quoted)),
  };
}

/** Less those in headings and the front matter, if the words stand in the running text too. */
export function inRunningText(found: Found): Found {
  const hits = found.hits.filter(
    ({ within }) => !['heading', 'front-matter'].includes(within?.passage.kind ?? ''),
  );
  return hits.length > 0 ? { ...found, hits } : found;
}

/** What is added beside some words is meant for one place. Throws `NotFound` if there are more. */
export function inOnePlace(round: Round, all: Found): Found {
  const found = inRunningText(all);
  const [first, second] = found.hits;
  if (first && second)
    throw new NotFound(
      `${found.name} stands in ${found.hits.length} places: say which, as in “on line ${round.lineOf(first)}”, or add “everywhere”.`,
    );
  return found;
}

export function stands(round: Round, words: string, isTerm = false): boolean {
  return hitsOf(round, words, isTerm).length > 0;
}

export function proseHitsOf(round: Round, term: string): Hit[] {
  return hitsOf(round, term, true).filter(({ zone }) => zone === 'prose');
}

/** The words that were typed for a text, or else those that are selected. */
export function wordsNamed({ input: { original, selection } }: Round, text: Text | undefined): string {
  return text?.type === 'words'
    ? (text.list[0] ?? '')
    : original.slice(selection?.start, selection?.end).trim();
}

export function isSelection(text: Text | undefined): boolean {
  return text?.type === 'places' && text.places[0]?.type === 'selection';
}

/** Unquoted, a word such as "the" or "we" is more likely part of the request than its object. */
export function isIdleWord(text: Text | undefined): boolean {
  return (
    text?.type === 'words' &&
    text.marks === 'none' &&
    text.list.some((words) => IDLE_WORDS.anyOrder.has(keyOf(words)))
  );
}
