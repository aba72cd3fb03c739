/** Reads the name of a part of the post: "lines 3 to 9", "the last sentence of the Summary". */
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
import { matchAt, opening, phrase, type Quotation, quotationOf, QUOTED } from './phrase.ts';

const PARTS = {
  paragraph: 'paragraphs?|paras?',
  sentence: 'sentences?',
  heading: '(?:section )?(?:sub-?)?(?:headings?|headers?)|subheads?|section titles?',
  comment: '(?:code )?comments',
  block: '(?:code |python |javascript |js )?(?:blocks?|examples?|snippets?|samples?|listings?)',
  section: 'sections?',
  table: 'tables?',
  item: 'bullet(?: point)?s?|(?:list|numbered) items?',
  list: '(?:bullet(?:ed)? |numbered )?lists?',
  quote: '(?:block ?)?quotes?|quotations?',
  image: 'images?|pictures?|screenshots?|photos?',
  'front-matter': 'front[ -]?matter|metadata',
};
export type Part = keyof typeof PARTS;
const PART = Object.values(PARTS).join('|');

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
}

export type Place =
  | PartPlace
  | { type: 'lines'; first: number; last: number }
  | { type: 'intro' | 'conclusion' | 'title' | 'selection' | 'everywhere' };

/** What a phrase may point at besides the post's words. */
export interface Names {
  quotations: Quotation[];
  /** The words of the post's headings. */
  titles(): string[];
}

function part(name: string, nth: number[] = []): PartPlace {
  const found = Object.entries(PARTS).find(([, names]) => phrase`${names}`.test(name))?.[0] as
    Part | undefined;
  return { type: 'part', part: found ?? 'item', nth, single: nth.length === 0 && !/s$/i.test(name) };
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
  [opening`line(?= about )`, () => part('sentence')],
  [opening`(${ORDINAL}) line`, (n) => lines(ordinalOf(n), ordinalOf(n))],
  [opening`(first|last) (${NUMBER}) (${PART})`, (end, n, name) => part(name, firstOrLast(end, n))],
  [
    opening`(${ORDINAL}(?:${AND}(?:the )?${ORDINAL})*) (${PART}|step|point)`,
    (all, name) => part(name, ordinalsIn(all)),
  ],
  [opening`(opening(?= sentence)|closing) (${PART})`, (end, name) => part(name, [/^o/i.test(end) ? 1 : -1])],
  [opening`(${PART}) #?(${SPAN}(?:${AND}${SPAN})*)`, (name, all) => part(name, numbersIn(all))],
  [opening`(?:intro(?:duction|ductory)?|opening)(?: section| paragraphs?)?`, () => ({ type: 'intro' })],
  [opening`(?:conclusion|ending|outro)(?: section)?`, () => ({ type: 'conclusion' })],
  [opening`(?:post(?:'s)? )?title|headline`, () => ({ type: 'title' })],
  [
    opening`(?:this|that) (?:whole |entire )?(${PART})`,
    (name) => ({ ...part(name), within: { type: 'selection' } }),
  ],
  [
    opening`(?:(?:my|this|the) )?(?:selection|(?:selected|highlighted)(?: text| passage| part| bit| words?| paragraph| lines?)?)|what I(?:'ve| have)? (?:selected|highlighted)|here|(?:this|these) (?:paragraphs|passage|sentences|lines?|bit|part|words?|phrase|text)`,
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
const WITHIN = / (?:of|in|from|under) (?:the )?/iy;
const A_WORD = /⟦\d+⟧|[\p{L}\p{N}-]+(?= section\b)|(?<=section )\p{Lu}\S*/uy;

interface Found {
  places: Place[];
  end: number;
}

/** A title is a place beside "section" or "heading", or after "in". */
function titledAt(text: string, at: number, { quotations, titles }: Names): Found | null {
  const before = matchAt(TITLE_FIRST, text, at);
  const start = before ? at + before[0].length + 1 : at;
  const isIn = /\b(?:of|in|from|under) (?:the )?$/i.test(text.slice(0, at));
  if (!before && !isIn && !/ (?:section|(?:sub)?head(?:ing|er)?)\b/i.test(text.slice(at))) return null;
  const rest = `${text.slice(start).toLowerCase()} `;
  const whole = titles().filter((title) => title !== '' && rest.startsWith(`${title.toLowerCase()} `));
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
      titles().some(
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
export function placesAt(text: string, at: number, names: Names): Found | null {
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
  const words = (quotationOf(typed, names.quotations)?.text ?? typed.replace(/^the /, '')).replace(
    /\s*(?:…|\.+)$/,
    '',
  );
  return {
    places: [{ ...place, having: { words, atStart: having[1] !== undefined } }],
    end: end + having[0].length,
  };
}
