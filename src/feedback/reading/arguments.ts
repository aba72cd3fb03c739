/** The kinds of argument that a phrase's slots take. One that must be in the post is looked up there. */
import { findText, isSelection, type Text, type Words } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import type { Round } from '../doing/round.ts';
import { findingsOn, selectAll } from '../doing/select.ts';
import { type NewWords, readLanguage, readLine, readNew, readTitle } from './new-words.ts';
import { phrase, type Quotation, unquoted } from './phrase.ts';
import type { Part } from './places.ts';
import { hasBareWords, isNarrowed, parseTarget, type Selector, type Target } from './target.ts';
import { PRONOUN, readHeading, readText, readWhere } from './text.ts';

export interface Mark {
  sign: string;
  name: string;
  isPlural: boolean;
}

export interface Arguments {
  /** Some of Stet's findings. */
  changes: Target;
  text: Text;
  /** Where the text is to go. */
  other: Text;
  to: NewWords;
  mark: Mark;
  newMark: Mark;
  address: string;
  letter: string;
  level: number;
  note: string;
  where: Target;
  /** "The second time": which of the places that have the words. */
  nth: number;
  /** "It" or a missing object stood for the topic. */
  takesUp: boolean;
}

export interface Scene {
  round: Round;
  quotations: Quotation[];
  /** The words for what the clause before spoke of. */
  topic?: string;
}

export interface Read {
  args: Partial<Arguments>;
  cost: number;
}

type Reader = (typed: string, scene: Scene) => Read | null;

/** The cost of naming what the post does not have. Such a reading is kept, so that the reply can say what is missing. */
export const MISSING = 50;
export const NO_FINDINGS = 10;

const MARKS: [sign: string, names: RegExp][] = [
  [',', phrase`commas?`],
  ['.', phrase`full[ -]?stops?|periods?`],
  [':', phrase`colons?`],
  [';', phrase`semi-?colons?`],
  ['?', phrase`question marks?`],
  ['!', phrase`exclamations?(?: marks?| points?)?|bangs?`],
  ['—', phrase`em[ -]?dash(?:es)?(?:,? (?:with )?no spaces)?`],
  [' – ', phrase`(?:spaced )?en[ -]?dash(?:es)?`],
  ['--', phrase`double[ -](?:hyphens?|dash(?:es)?)`],
  ['-', phrase`dash(?:es)?|(?:spaced )?hyphens?`],
];

/** The cost of a lookup that may throw. */
function costOf(look: () => unknown): number {
  try {
    return look() ? 0 : NO_FINDINGS;
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    return MISSING;
  }
}

/** "It", or nothing at all, is the selection, or else the topic. */
function pointing(read: Reader): Reader {
  return (typed, scene) => {
    const { selection } = scene.round.input;
    if (selection || !scene.topic || !PRONOUN.test(typed))
      return typed || selection ? read(typed, scene) : null;
    const found = read(scene.topic, scene);
    return found && { args: { ...found.args, takesUp: true }, cost: found.cost + Number(typed === '') };
  };
}

function changes(holds: (selector: Selector, target: Target) => boolean = () => true): Reader {
  return pointing((typed, scene) => {
    const target = parseTarget(typed || 'this', scene);
    if (!target?.any.every((selector) => holds(selector, target))) return null;
    // What "them" means is known only once the clauses before have been carried out.
    const isOpen = target.any.some(
      ({ refers }) => refers === 'rest' || (refers && !scene.round.input.selection),
    );
    const cost = isOpen ? 0 : costOf(() => selectAll(scene.round, target).found.length);
    // Bare words can be made of anything.
    if (hasBareWords(target) && cost >= MISSING) return null;
    return {
      args: { changes: target },
      cost: cost + (hasBareWords(target) ? 0.2 : 0) + Number(typed === ''),
    };
  });
}

function text(holds: (text: Text, scene: Scene) => boolean, read = readText): Reader {
  return pointing((typed, scene) => {
    const found = read(typed, scene);
    if (!found || !holds(found, scene)) return null;
    const doubt = Number(typed === '') + (found.type === 'places' && found.isAlsoWords ? 2 : 0);
    return { args: { text: found }, cost: costOf(() => findText(scene.round, found)) + doubt };
  });
}

/** The selection, or a part of one of these sorts. */
function partOf(...parts: Part[]): (text: Text) => boolean {
  return (each) =>
    isSelection(each) ||
    (each.type === 'places' &&
      each.places.every((place) => place.type === 'part' && parts.includes(place.part)));
}

function plain<Name extends keyof Arguments>(
  name: Name,
  read: (typed: string, scene: Scene) => Arguments[Name] | null | undefined,
): Reader {
  return (typed, scene) => {
    const value = typed && read(typed, scene);
    return value ? { args: { [name]: value }, cost: 0 } : null;
  };
}

function readMark(typed: string): Mark | null {
  const name = typed
    .replace(/^(?:(?:all|any|the|an?|th[aieo][st]e?|extra|stray|trailing|proper) )+/i, '')
    .toLowerCase();
  const sign = MARKS.find(([, names]) => names.test(name))?.[0];
  return sign ? { sign, name, isPlural: /^[^,]*s$/.test(name) && !name.endsWith('spaces') } : null;
}

function matching(pattern: RegExp): (typed: string, scene: Scene) => string | undefined {
  return (typed, { quotations }) => pattern.exec(unquoted(typed, quotations))?.[1];
}

const anyChanges = changes();
const anyText = text(() => true);
const isWording = (each: Text): boolean => each.type === 'words' || isSelection(each);
const isQuote = (each: Text): each is Words => each.type === 'words' && each.marks !== 'none';
const hasNoFinding = (each: Text, { round }: Scene): boolean =>
  each.type === 'words' &&
  !each.hasArticle &&
  each.list.every((words) => Object.values(findingsOn(round, words)).flat().length === 0);
const isStated = (each: Selector, { except }: Target): boolean =>
  isNarrowed(each) || each.refers !== null || except.length > 0;

/** Each slot, under the argument that it fills. */
const SLOTS = {
  changes: {
    changes(typed, scene) {
      const read = anyChanges(typed || (scene.topic ? '' : 'this'), scene);
      return read && { ...read, cost: read.cost + Number(typed === '' && !scene.topic) };
    },
    /** The queries too: "the images" are all that Stet has to say of them. */
    flagged: (typed, scene) => anyChanges(PRONOUN.test(typed) ? typed : `${typed} findings`, scene),
    /** Called fixes, changes, warnings or the like. */
    fixes: changes(({ noun }) => noun !== null),
    /** Those, or "everything" and "them": no part of the post could be meant. */
    pointed: changes(({ noun, all, refers }) => Boolean(noun ?? refers ?? all)),
    /** Nor could the selected words, or the faults themselves. */
    findings: changes(
      ({ noun, all, refers, isFault, words, places }) =>
        !isFault && (noun !== null || refers === 'rest' || (all && words.length + places.length === 0)),
    ),
    /** Not all of them. */
    some: changes(isStated),
    /** Named by the author's words or their place. */
    written: changes((each, target) => each.noun === null && isStated(each, target)),
    selected: (typed, scene) =>
      scene.round.input.selection && PRONOUN.test(typed) ? anyChanges(typed, scene) : null,
    word: changes(({ words }) => words.length > 0),
    typos: changes(
      ({ kinds }) => kinds.length > 0 && kinds.every(({ label }) => /spelling|grammar/.test(label)),
    ),
  },
  text: {
    text: anyText,
    words: text(isWording),
    quote: text(isQuote),
    /** Words that count however their hyphens, spaces and capitals are written. */
    term: text(isWording, (typed, scene) => readText(typed, scene, true)),
    untouched: text(hasNoFinding),
    /** Only ever left out. */
    this: (typed, scene) => (typed === '' ? anyText(typed, scene) : null),
    heading: text(() => true, readHeading),
    prose: text(partOf('sentence', 'paragraph', 'item')),
    list: text(partOf('list', 'item')),
    image: text(partOf('image')),
    block: text(partOf('block')),
  },
  other: {
    other(typed, scene) {
      const read = typed === '' ? null : anyText(typed, scene);
      return read && { ...read, args: { other: read.args.text } };
    },
  },
  to: {
    new: plain('to', readNew),
    quoted: plain('to', (typed, scene) => (typed.endsWith('⟧') ? readNew(typed, scene) : null)),
    title: plain('to', readTitle),
    line: plain('to', readLine),
    language: plain('to', readLanguage),
  },
  itself: {
    mark: plain('mark', readMark),
    newMark: plain('newMark', readMark),
    address: plain(
      'address',
      matching(
        /^<?((?:https?:\/\/|mailto:|www\.|\.{0,2}\/|#)[^\s<>]+|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev)(?:\/\S*)?)>?$/,
      ),
    ),
    letter: plain('letter', matching(/^(?!a$)(\p{L})$/u)),
    level: plain('level', (typed) =>
      Number(/^(?:h|level[ -])([1-6])(?: (?:sub)?heading)?$/i.exec(typed)?.[1]),
    ),
    /** Words that need match nothing, and so are the last resort. */
    subject: (typed, { quotations }) =>
      typed ? { args: { note: unquoted(typed, quotations) }, cost: 2 * NO_FINDINGS } : null,
    /** What a fact is about, which the post may call anything. */
    lead: (typed) =>
      /^(?:the|our|its|her|his|their)(?: \p{L}+){1,3}$/iu.test(typed) ? { args: {}, cost: 1 } : null,
    praise: (typed) =>
      /^(?:(?:much )?(?!worse|wordier)\w+er|(?:more|less) \w+)(?: here)?$/.test(typed)
        ? { args: {}, cost: 0 }
        : null,
    /** Whom a note is for. */
    name: (typed) =>
      /^(?!Stet|Me)\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?$/u.test(typed) ? { args: {}, cost: -1 } : null,
    note: plain('note', (typed, { quotations }) => unquoted(typed, quotations)),
    where(typed, scene) {
      const args = readWhere(typed, scene);
      const places = args?.where?.any.flatMap((each) => each.places) ?? [];
      return args && { args, cost: costOf(() => places.map((place) => scene.round.draft.find(place))) };
    },
  },
} satisfies Record<string, Record<string, Reader>>;

export const READERS = new Map(
  Object.entries(SLOTS).flatMap(([fills, slots]) =>
    Object.entries<Reader>(slots).map(([slot, read]) => [
      slot,
      { fills: fills === 'itself' ? slot : fills, read },
    ]),
  ),
);

/** Words and a place may each be in the post, and the words not be in that place. */
export function together(args: Partial<Arguments>, { round }: Scene): Read | null {
  const { where, nth } = args;
  let { text: named } = args;
  // "Bold this everywhere" is about the selected words.
  if (
    named &&
    isSelection(named) &&
    round.input.selection &&
    where?.any.some(({ places }) => places[0]?.type === 'everywhere')
  ) {
    const list = findText(round, named).hits.map(({ found }) => found);
    named = { type: 'words', list, marks: 'quotes', nth: null, hasArticle: false };
  }
  if (nth && named?.type !== 'words') return null;
  if (!named || !(where ?? nth)) return { args, cost: 0 };
  const settled = nth ? { ...named, nth } : named;
  return { args: { ...args, text: settled }, cost: costOf(() => findText(round, settled, where)) };
}
