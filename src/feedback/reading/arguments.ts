/** The kinds of argument that a phrase's slots take. One that must be in the post is looked up there. */
import { findText, proseHitsOf, stands, type Text, type Words } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import type { Round } from '../doing/round.ts';
import { selectAll } from '../doing/select.ts';
import { ORDINAL, ordinalOf } from './numbers.ts';
import { phrase, quotationOf, unmask } from './phrase.ts';
import { type Names, type Place, placesAt } from './places.ts';
import { hasBareWords, parseTarget, type Target } from './target.ts';
import { IDLE_WORDS, keyOf, namesATreatment } from './thesaurus.ts';

export interface NewWords {
  words: string;
  /** Without marks, they may describe new words instead of giving them. */
  marks: Words['marks'];
}

export interface Mark {
  sign: string;
  name: string;
  isPlural: boolean;
}

export interface Arguments {
  /** Some of Stet's findings. */
  changes: Target;
  text: Text;
  to: NewWords;
  mark: Mark;
  newMark: Mark;
  address: string;
  letter: string;
  level: number;
  note: string;
  where: Target;
}

export interface Scene extends Names {
  round: Round;
}

export interface Read {
  args: Partial<Arguments>;
  cost: number;
}

/** The cost of naming what the post does not have. Such a reading is kept, so that the reply can say what is missing. */
export const MISSING = 50;
const NO_FINDINGS = 10;

const OCCURRENCES = new RegExp(
  `^(?:(?:(?:all|every|each|any|both)(?: of)?(?: the)?|(?:the )?(?<nth>${ORDINAL})) (?=\\S))?(?:(?:the )?(?:occurrences?|instances?|uses?|mentions?|cases?) of )?(?<named>(?:the )?(?:words?|term|phrase|name|spelling|typo|variable) (?=\\S))?(?<article>(?:the|that|this) )?`,
  'i',
);
const PRONOUN = phrase`this|it|that|these|(?:this|that) one`;
/** Unquoted, these describe words instead of giving them. */
const DESCRIBES_OLD = phrase`(?:(?:my|your|whole|opening) )?(?:tone|voice|style|tense|wording|spelling|grammar|dialect|language|code|jargon|fluff|filler|waffle|padding|repetition|emphasis|everything|fix(?:es)?|changes?|edits?|links?)|(?:\S+ )?(?:names|commands|functions|variables|numbers|terms|keywords|words|warnings|paths|acronyms|adverbs|typos|duplicates|hyphens|dashes|spaces)|them|those|nothing|anything|all|there`;
const DESCRIBES_NEW =
  /^(?:something|anything|some |whatever|what |how |be |make |sound |more |less |an? (?:\w+er|more|less|different|new|synonym|real|proper|link|list|table|heading|question|footnote)\b|(?:the |its )?(?:original|correct|right|plural|singular|same)\b|(?:british|american|uk|us) |(?:the )?(?:past|present|future|active|passive|first|second|third)(?: tense| voice| person)$|(?:match|avoid|reflect|include|mention|explain|show) )/i;
/** Unquoted words may run over "and" only into a word or two that cannot start a clause. */
const RUNS_ON =
  /[,:;] | \(| [-–—] | (?:(?:but|then|also|except|because|since|so|please|apart from|other than|where|only|or|(?<!\b(?:do|does|did|is|are|was|were|can|will|would|should|has|have) )not)\b|(?:and|plus) (?:\S+ \S+ \S|(?:save|run|check|undo|redo|revert|ship|stop|tidy|shorten|fix|make|keep|leave|reject|accept|re-?check|publish|done|thanks|so|we|I|it|that|you|go|be|add|cut|remove|delete|polish|simplify|rewrite)\b))(?<=\S)/i;
const A_PLACE =
  / (?:in|on|at|under|inside|near|after|before) (?:the|this|that|my|all|every|each|lines?|paragraphs?|sections?)\b/i;
const MARKS: [sign: string, names: RegExp][] = [
  [',', phrase`commas?`],
  ['.', phrase`full[ -]?stops?|periods?`],
  [':', phrase`colons?`],
  [';', phrase`semi-?colons?`],
  ['?', phrase`question marks?`],
  ['!', phrase`exclamations?(?: marks?| points?)?`],
];

function marksOf(raw: string | undefined): Words['marks'] {
  return raw === undefined ? 'none' : raw.startsWith('`') ? 'code' : 'quotes';
}

/** The cost of a lookup that may throw. */
function costOf(look: () => number): number {
  try {
    return look();
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    return MISSING;
  }
}

function found(text: Text, { round }: Scene, cost = 0): Read {
  return { args: { text }, cost: costOf(() => (findText(round, text), cost)) };
}

function readChanges(typed: string, scene: Scene): Read | null {
  const changes = parseTarget(typed, scene);
  if (!changes) return null;
  // What "them" means is known only once the clauses before have been carried out.
  const isOpen = changes.any.some(
    ({ refers }) => refers === 'rest' || (refers && !scene.round.input.selection),
  );
  const cost = isOpen
    ? 0
    : costOf(() => (selectAll(scene.round, changes).found.length > 0 ? 0 : NO_FINDINGS));
  // Bare words can be made of anything.
  if (hasBareWords(changes) && cost >= MISSING) return null;
  return { args: { changes }, cost: cost + (hasBareWords(changes) ? 0.2 : 0) };
}

function readPlaces(typed: string, scene: Scene): Text | null {
  if (PRONOUN.test(typed) || typed === '')
    return { type: 'places', places: [{ type: 'selection' }], said: typed };
  const lead =
    /^(?:all (?:of )?|each |every )?(?:the |our |your )?(?:whole |entire )?/i.exec(typed)?.[0] ?? '';
  const named = placesAt(typed, lead.length, scene);
  if (named?.end !== typed.length) return null;
  const isEach = /^(?:each|every) /i.test(typed);
  const places = named.places.map((place) =>
    isEach && place.type === 'part' ? { ...place, single: false } : place,
  );
  // "Change example to illustration" is about the word.
  const isBareNoun = lead === '' && !typed.includes(' ') && places[0]?.type !== 'lines';
  if (isBareNoun && stands(scene.round, typed)) return null;
  return { type: 'places', places, said: unmask(typed, scene.quotations).replace(/^The\b/, 'the') };
}

function readWords(typed: string, scene: Scene, isTerm: boolean): Read | null {
  const { quotations, round } = scene;
  // "All hands" and "first class" may be the very words.
  const whole =
    phrase`(?:all|every|each|any|both|${ORDINAL}) (?!the |of ).+`.test(typed) && stands(round, typed);
  const lead = whole ? null : OCCURRENCES.exec(typed);
  const { nth, named, article } = lead?.groups ?? {};
  const rest = typed.slice(lead?.[0].length);
  const items = stands(round, rest, isTerm) && !rest.includes('⟦') ? [rest] : rest.split(/,? and |, /);
  const quotes = items.map((item) => quotationOf(item, quotations));
  const list = items.map((item, index) => quotes[index]?.text ?? item);
  const isLoose = (item: string, index: number): boolean =>
    !quotes[index] &&
    (item.includes('⟦') ||
      (!named && DESCRIBES_OLD.test(item)) ||
      (RUNS_ON.test(item) && !stands(round, item)));
  if (items.some(isLoose) || list.some((words) => words.trim() === '')) return null;
  if (items.length > 1 && !list.every((words) => stands(round, words, isTerm))) return null;
  const marks = named && !quotes[0] ? 'quotes' : marksOf(quotes[0]?.raw);
  return found(
    {
      type: 'words',
      list,
      marks,
      nth: nth ? ordinalOf(nth) : null,
      hasArticle: (Boolean(article) || /^an? /i.test(rest)) && marks === 'none',
      isTerm,
    },
    scene,
  );
}

function readText(typed: string, scene: Scene, isTerm = false): Read | null {
  if (typed === '' && !scene.round.input.selection) return null;
  const places = readPlaces(typed, scene);
  if (!places) return readWords(typed, scene, isTerm);
  return places.type === 'places' && places.places[0]?.type === 'everywhere'
    ? null
    : found(places, scene, typed === '' ? 1 : 0);
}

/** The title, or a heading by its place or its words. With nothing selected, "it" is the post. */
function readHeading(typed: string, scene: Scene): Read | null {
  const { round, quotations, titles } = scene;
  const words = quotationOf(typed, quotations)?.text ?? typed;
  const heading = { type: 'part', part: 'heading', nth: [], single: true } as const;
  let place: Place | undefined;
  if (titles().some((title) => title.toLowerCase() === words.toLowerCase()))
    place = { ...heading, nth: [], titled: words };
  else if (phrase`the (?:post|article|piece)`.test(typed)) place = { type: 'title' };
  else if (phrase`it|this|`.test(typed))
    place = round.input.selection && { ...heading, nth: [], within: { type: 'selection' } };
  else {
    const text = readPlaces(typed.replace(/^(?=\S+$)/, 'the '), scene);
    place = text?.type === 'places' ? text.places[0] : undefined;
    if (place?.type !== 'title' && !(place?.type === 'part' && ['heading', 'section'].includes(place.part)))
      return null;
  }
  // Where a heading is one word of the post, "replace Dask with Spark" is about the word.
  const cost =
    place?.type === 'part' && place.titled === words && proseHitsOf(round, words).length > 1 ? 2 : 0;
  return place
    ? found(
        { type: 'places', places: [place], said: place.type === 'title' ? 'the title' : 'the heading' },
        scene,
        cost,
      )
    : null;
}

function readNew(typed: string, { quotations }: Scene): Read | null {
  const words = typed.replace(/^(?:the (?:word|term|phrase) |(?:just|simply) |an? (?=⟦))| instead$/gi, '');
  const quotation = quotationOf(words, quotations);
  if (quotation) return { args: { to: { words: quotation.text, marks: marksOf(quotation.raw) } }, cost: 0 };
  const isNamed = /^the (?:word|term|phrase) /i.test(typed);
  if (
    words === '' ||
    words.includes('⟦') ||
    (!isNamed && (readMark(words) !== null || namesATreatment(words))) ||
    [RUNS_ON, DESCRIBES_NEW, A_PLACE].some((each) => each.test(words))
  )
    return null;
  return { args: { to: { words: words.replace(/^nothing$/i, ''), marks: 'none' } }, cost: 0 };
}

/** A title has a capital or quotation marks, and may hold what would end other words. */
function readTitle(typed: string, scene: Scene): Read | null {
  if (quotationOf(typed, scene.quotations)) return readNew(typed, scene);
  const isTitle =
    /^[\p{Lu}\d]/u.test(typed) &&
    !/^H\d$/.test(typed) &&
    !namesATreatment(typed) &&
    !DESCRIBES_NEW.test(typed.replace(/^(?:What|How|Make|More|Less|Some|An?) (?=\S+ \S|\p{Lu})/u, '_'));
  const runsOn = RUNS_ON.test(typed.replace(/: |(?:,| [-–—]| and| or| but| not) (?=\p{Lu})/gu, ' '));
  return isTitle && !runsOn && !/ (?:throughout|everywhere|instead)$/.test(typed)
    ? { args: { to: { words: unmask(typed, scene.quotations), marks: 'quotes' } }, cost: 0 }
    : null;
}

function readMark(typed: string): Mark | null {
  const name = typed
    .replace(/^(?:(?:all|any|the|an?|that|this|those|these|extra|stray) )+/i, '')
    .toLowerCase();
  const sign = MARKS.find(([, names]) => names.test(name))?.[0];
  return sign ? { sign, name, isPlural: name.endsWith('s') } : null;
}

function readWhere(typed: string, scene: Scene): Read | null {
  if (
    !/^(?:but )?(?:only )?(?:on|in|at|from|inside|within|between|under|everywhere|throughout|globally|here|wherever|every time|including|even in|across)\b/i.test(
      typed,
    )
  )
    return null;
  const where = parseTarget(
    typed
      .replace(/^(?:but )?only | only$/gi, '')
      .replace(/^(?:(?:wherever|every time) it (?:appears|occurs)|across the (?:board|post))$/i, 'everywhere')
      .replace(
        /^(?:everywhere,? )?(?:including|even)(?: in)? (.+)|^(?:everywhere,? )?(?:in )?(.+) (?:too|included)$/i,
        'the text and $1$2',
      ),
    scene,
  );
  const isPlace = ({ words, nth, refers, noun, places, kinds }: Target['any'][number]): boolean =>
    words.length + nth.length === 0 &&
    !refers &&
    !noun &&
    (places.length > 0 || (kinds.length > 0 && /\b(?:the|code|prose|links)\b/i.test(typed)));
  if (!where?.any.every(isPlace)) return null;
  const cost = costOf(
    () => (where.any.flatMap(({ places }) => places.flatMap((place) => scene.round.draft.find(place))), 0),
  );
  return { args: { where }, cost };
}

function plain<Name extends keyof Arguments>(
  name: Name,
  value: Arguments[Name] | null | undefined,
): Read | null {
  return value ? { args: { [name]: value }, cost: 0 } : null;
}

const READERS = {
  changes: readChanges,
  /** With a selection, it may be left out. */
  text: (typed, scene) => readText(typed, scene),
  term: (typed, scene) => readText(typed, scene, true),
  heading: readHeading,
  new: readNew,
  title: readTitle,
  mark: (typed) => plain('mark', readMark(typed)),
  newMark: (typed) => plain('newMark', readMark(typed)),
  address: (typed, { quotations }) =>
    plain(
      'address',
      /^<?((?:https?:\/\/|mailto:|www\.|\.{0,2}\/|#)[^\s<>]+|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev)(?:\/\S*)?)>?$/.exec(
        quotationOf(typed, quotations)?.text ?? typed,
      )?.[1],
    ),
  letter: (typed, { quotations }) =>
    plain('letter', /^(?!a$)\p{L}$/u.exec(quotationOf(typed, quotations)?.text ?? typed)?.[0]),
  level: (typed) => plain('level', Number(/^(?:h|level[ -])([1-6])(?: heading)?$/i.exec(typed)?.[1])),
  /** Whom a note is for. */
  name: (typed) => (/^\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?$/u.test(typed) ? { args: {}, cost: -1 } : null),
  note: (typed, { quotations }) =>
    plain('note', quotationOf(typed, quotations)?.text ?? unmask(typed, quotations)),
  where: readWhere,
} satisfies Record<string, (typed: string, scene: Scene) => Read | null>;

export type Slot = keyof typeof READERS;

/** Words and a place may each be in the post, and the words not be in that place. */
export function costTogether({ text, where }: Partial<Arguments>, { round }: Scene): number {
  return text && where ? costOf(() => (findText(round, text, where), 0)) : 0;
}

export function readArgument(slot: Slot, typed: string, scene: Scene): Read | null {
  return typed === '' && !['text', 'term', 'heading'].includes(slot) ? null : READERS[slot](typed, scene);
}

/** Unquoted, a word such as "the" or "we" is more likely part of the request than its object. */
export function isIdleWord(text: Text | undefined): boolean {
  return (
    text?.type === 'words' &&
    text.marks === 'none' &&
    text.list.some((words) => IDLE_WORDS.anyOrder.has(keyOf(words)))
  );
}
