/** Reads the name of a part of the post: "lines 3 to 9", "the last sentence of the Summary". */
import { stands } from '../doing/hits.ts';
import type { Scene } from './arguments.ts';
import {
  AND,
  firstOrLast,
  LINE,
  NUMBER,
  numberOf,
  numbersIn,
  ORDINAL,
  ordinalOf,
  ordinalsIn,
  SPAN,
  spansIn,
} from './numbers.ts';
import { matchAt, opening, phrase, quotationOf, QUOTED, RUNS_ON } from './phrase.ts';

const PARTS = {
  paragraph: 'paragraphs?|paras?|grafs?',
  sentence: 'sentences?',
  heading: '(?:section )?(?:sub-?)?(?:headings?|headers?)|subheads?|(?:sub)?heds|subhed|section titles?',
  comment: '(?:code )?comments',
  block:
    '(?:(?:code|python|javascript|js|sql|shell|bash|yaml|json) )?(?:blocks?|examples?|snippets?|samples?|listings?|fences?)',
  section: 'sections?',
  table: 'tables?',
  item: 'bullet(?: point)?s?|(?:list|numbered) items?',
  list: '(?:bullet(?:ed)? |numbered )?lists?',
  quote: '(?:block ?)?quotes?|quotations?',
  image: 'images?|pictures?|screenshots?|photos?|charts?|graphs?|diagrams?',
  parenthesis: 'parenthe(?:ticals?|s[ie]s)|asides?|(?:bit|part|text) in (?:brackets|parentheses)',
  'front-matter': 'front[ -]?matter|metadata',
};
export type Part = keyof typeof PARTS;
export const PART = Object.values(PARTS).join('|');

export interface PartPlace {
  type: 'part';
  part: Part;
  /** Counts from 1, or from the end if negative; with none, every such part. */
  nth: number[];
  /** "The image", which cannot mean several. */
  single: boolean;
  titled?: string;
  having?: { words: string; atStart: boolean };
  within?: Place;
  /** Of a list or its items. */
  isNumbered?: boolean;
  /** "The bit about X" says where to look, but not how much it is. */
  isVague?: boolean;
}

export type Place =
  | PartPlace
  | { type: 'lines'; first: number; last: number }
  | { type: 'field'; key: string }
  | { type: 'words'; words: string }
  | { type: 'beside'; of: Place; side: 'before' | 'after' | 'start' | 'end' }
  | { type: 'intro' | 'conclusion' | 'body' | 'selection' | 'everywhere' };

export const TITLE: Place = { type: 'field', key: 'title' };

export function part(name: string, nth: number[] = []): PartPlace {
  const found = Object.entries(PARTS).find(([, names]) => phrase`${names}`.test(name))?.[0] as
    Part | undefined;
  const isNumbered = /^(?:numbered|step)/i.test(name) || (/^bullet/i.test(name) ? false : undefined);
  return {
    type: 'part',
    part: found ?? 'item',
    nth,
    single: nth.length === 0 && !/[^i]s$/i.test(name),
    isNumbered,
  };
}

const lines = (first: number, last: number): Place => ({ type: 'lines', first, last });

/** The first pattern that matches reads the next words. */
const READERS: [RegExp, (...groups: string[]) => Place | Place[]][] = [
  [opening`between ${LINE}(${NUMBER}) and ${LINE}?(${NUMBER})`, (a, b) => lines(numberOf(a), numberOf(b))],
  [
    opening`(?:from )?${LINE}(${NUMBER}) (?:on(?:wards?)?|down|and (?:below|after|beyond)|to the end)`,
    (n) => lines(numberOf(n), Infinity),
  ],
  [opening`(?:after|below|past|beyond) ${LINE}(${NUMBER})`, (n) => lines(numberOf(n) + 1, Infinity)],
  [opening`(?:before|above) ${LINE}(${NUMBER})`, (n) => lines(1, numberOf(n) - 1)],
  [opening`(?:up to|until|through|down to) ${LINE}(${NUMBER})`, (n) => lines(1, numberOf(n))],
  [opening`first (${NUMBER}) lines`, (n) => lines(1, numberOf(n))],
  [
    opening`(${LINE}${SPAN}(?:${AND}(?:on )?${LINE}?${SPAN})*)`,
    (all) => spansIn(all).map(({ first, last }) => lines(first, last)),
  ],
  [opening`line(?= (?:about|that|which|starting|beginning) )`, () => part('sentence')],
  [opening`(?:bit|part|passage|stuff)(?= (?:about|on) )`, () => ({ ...part('paragraph'), isVague: true })],
  [opening`(${ORDINAL}) line`, (n) => lines(ordinalOf(n), ordinalOf(n))],
  [opening`(?:two|three|four|five) (${PART})(?= (?:in|of|under) )`, (name) => part(name)],
  [opening`(first|last|final) (${NUMBER}) (${PART})`, (end, n, name) => part(name, firstOrLast(end, n))],
  [
    opening`(${ORDINAL}(?:${AND}(?:the )?${ORDINAL})*) (${PART}|step|point|item(?= in| on| of))`,
    (all, name) => part(name, ordinalsIn(all)),
  ],
  [
    opening`(opening(?= sentence| (?:paragraph|para|graf)\b)|closing) (${PART})`,
    (end, name) => part(name, [/^o/i.test(end) ? 1 : -1]),
  ],
  [
    opening`(${PART}|steps?|items?(?= [^⟦]+ of list)) #?(${SPAN}(?:${AND}${SPAN})*)`,
    (name, all) => part(name, numbersIn(all)),
  ],
  [opening`(?:intro(?:duction|ductory)?|opening)(?: section| paragraphs?)?`, () => ({ type: 'intro' })],
  [opening`(?:conclusion|ending|outro)(?: section)?`, () => ({ type: 'conclusion' })],
  [opening`(?:post(?:'s)? )?title|headline|hed`, () => TITLE],
  [
    opening`(?:post(?:'s)? |pub(?:lish|lication)? |meta )?(date|subtitle|description|slug|tags|byline|author(?:'s name| name| field)?)(?: in the front[ -]?matter)?`,
    (key) => ({ type: 'field', key: key.toLowerCase().replace(/^(?:author|byline).*/, 'author') }),
  ],
  [opening`(?:body|main|running) (?:text|copy)|body`, () => ({ type: 'body' })],
  [
    opening`(?:this|that) (?:whole |entire )?(${PART})`,
    (name) => ({ ...part(name), within: { type: 'selection' } }),
  ],
  [
    opening`(?:(?:my|this|the) )?(?:selection|(?:selected|highlighted)(?: text| passage| part| bit| words?| paragraph| lines?)?)|what(?:'s| is| I(?:'ve| have)?(?: got| just)?) (?:selected|highlighted)|here|(?:this|these)(?: two| three)? (?:paragraphs|passage|sentences|lines?|bit|part|words?|phrase|text)`,
    () => ({ type: 'selection' }),
  ],
  [opening`(${PART})`, (name) => part(name)],
  [
    opening`everywhere|anywhere|throughout|globally|(?:whole|entire) (?:post|file|document|article|thing|draft|text)|post|document|file|draft`,
    () => ({ type: 'everywhere' }),
  ],
];

const TITLE_FIRST = opening`(?:(section|heading)(?: called| named| titled| on| about)?|under(?: the heading)?)(?: the)?`;
const TITLE_LAST = opening`(section|(?:sub)?heading|header|subhead)`;
const HAVING = new RegExp(
  ` (?:(?:that |which )?((?:start|begin|open)(?:s|n?ing))(?: with)?|about|on(?! line)|with|containing|mentioning|(?:that|which) (?:says|mentions|has|contains)) (${QUOTED}|[^⟦]+$)| (${QUOTED})`,
  'iy',
);
const GOES_ON = / (?:(?:is|are|does|has)(?:n't)?|should|needs|can|could|feels|reads|seems)\b/;
const WITHIN = / (?:of|in|on|from|under) (?:the )?/iy;
const A_WORD = /⟦\d+⟧|[\p{L}\p{N}-]+(?= section\b)|(?<=section )\p{Lu}\S*/uy;

interface Found {
  places: Place[];
  end: number;
}

/** A title is a place beside "section" or "heading", or after "in". */
function titledAt(text: string, at: number, { quotations, round: { titles } }: Scene): Found | null {
  const before = matchAt(TITLE_FIRST, text, at);
  const start = before ? at + before[0].length + 1 : at;
  const isIn = /\b(?:of|in|from|under) (?:the )?$/i.test(text.slice(0, at));
  if (!before && !isIn && !/ (?:section|(?:sub)?head(?:ing|er)?)\b/i.test(text.slice(at))) return null;
  const rest = `${text.slice(start).toLowerCase()} `;
  const whole = titles.filter((title) => title !== '' && rest.startsWith(`${title.toLowerCase()} `));
  const typed = whole.sort((a, b) => b.length - a.length)[0] ?? matchAt(A_WORD, text, start)?.[0];
  if (!typed || phrase`the|in|this|that|code|whole|entire|each|every|closing|${ORDINAL}`.test(typed))
    return null;
  const after = matchAt(TITLE_LAST, text, start + typed.length + 1);
  const titled = quotationOf(typed, quotations)?.text ?? typed;
  // "In the results" and "the change in 'colour'" name no section.
  if (
    !before &&
    !after &&
    !(
      isIn &&
      titles.some(
        (title) =>
          title === titled ||
          (title.includes(' ') &&
            title.toLowerCase() === text.slice(start, start + typed.length).toLowerCase()),
      )
    )
  )
    return null;
  if (!before && !after && !typed.includes(' ') && !text.startsWith(typed, start)) return null;
  const place = { ...part(before?.[1] ?? after?.[1] ?? 'section'), titled };
  return { places: [place], end: start + typed.length + (after ? after[0].length + 1 : 0) };
}

/** The places that the words at `at` name, and where those words end. */
export function placesAt(text: string, at: number, names: Scene): Found | null {
  const titled = titledAt(text, at, names);
  if (titled) return titled;
  const [pattern, read] = READERS.find(([each]) => matchAt(each, text, at)) ?? [];
  const match = pattern && matchAt(pattern, text, at);
  if (!match || !read) return null;
  const places = [read(...match.slice(1))].flat();
  const end = at + match[0].length;
  const [place] = places;
  if (place?.type !== 'part' || place.within) return { places, end };
  const joint = matchAt(WITHIN, text, end);
  const outer = joint && placesAt(text, end + joint[0].length, names);
  if (outer?.places.length === 1) return { places: [{ ...place, within: outer.places[0] }], end: outer.end };
  const having = place.single ? matchAt(HAVING, text, end) : null;
  if (!having) return { places, end };
  const typed = having[2] ?? having[3] ?? '';
  if ((RUNS_ON.test(typed) || GOES_ON.test(typed)) && !stands(names.round, typed)) return { places, end };
  const words = (quotationOf(typed, names.quotations)?.text ?? typed.replace(/^the /, '')).replace(
    /\s*(?:…|\.+)$/,
    '',
  );
  return {
    places: [{ ...place, having: { words, atStart: having[1] !== undefined } }],
    end: end + having[0].length,
  };
}

const BY_ITS_WORDS = phrase`the ((?:\S+ ){1,3})(line|sentence|paragraph|bullet|item|step|bit|part)`;
/** These say which part is meant, but not what it is about. */
const NO_SUBJECT = new RegExp(
  `\\b(?:${ORDINAL}|next|previous|following|preceding|opening|closing|intro\\w*|top|bottom|middle|long\\w*|short\\w*|extra|empty|blank|new|same|other|whole|entire|duplicate|list|numbered|selected|highlighted|in|of|on)\\b`,
  'i',
);
const BY_ITS_LIST = phrase`(?:the )?(?:(${ORDINAL}) (\p{L}+)|(\p{L}+) (${SPAN}(?:${AND}${SPAN})*)|(?<=the )(\p{L}+s)|(?<=the )(\p{L}+?)(?: list|(?<=list)))`;

/** Puts a name that only this post explains into general terms: "the third lesson" is "third item of list 2". */
export function inPlainTerms(typed: string, scene: Scene): string {
  const { round } = scene;
  if (placesAt(typed, /^the /i.test(typed) ? 4 : 0, scene)?.end === typed.length) return typed;
  const [, inner, outer] = /^(.+?) (?:of|in|on|from) (the .+)/.exec(typed) ?? [];
  if (inner && outer) return `${inner} of ${inPlainTerms(outer, scene)}`;
  const [, subject, name = ''] = BY_ITS_WORDS.exec(typed) ?? [];
  if (subject && !NO_SUBJECT.test(subject) && !stands(round, subject + name))
    return `the ${name.replace(/item|step/, 'bullet')} about ${subject.trim()}`;
  const [, nth, one, some, spans, all, whole] = BY_ITS_LIST.exec(typed) ?? [];
  const noun = one ?? some ?? all ?? whole;
  const list = noun && round.draft.listCalled(noun);
  if (!list || ((nth ?? spans) && stands(round, typed.replace(/^the /i, '')))) return typed;
  return `the ${whole ? '' : `${nth ? `${nth} list item` : spans ? `items ${spans}` : 'list items'} of `}list ${list}`;
}
