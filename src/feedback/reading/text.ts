/** Reads the words for some of the post, by what the post has: its words, its headings, its lists. */
import { proseHitsOf, stands, type Text, type Words } from '../doing/hits.ts';
import { isSmall } from '../doing/occurrences.ts';
import type { Arguments, Scene } from './arguments.ts';
import { ORDINAL, ordinalOf } from './numbers.ts';
import { marksOf, phrase, quotationOf, RUNS_ON, unmask, unquoted } from './phrase.ts';
import { inPlainTerms, part, type Place, placesAt } from './places.ts';
import { emptySelector, parseTarget, type Selector } from './target.ts';

export const PRONOUN = phrase`this|it|that|these|those|them|they|(?:this|that) one|`;
const SELECTED = phrase`(?:these|those) (?:two|three|few|guys)|(?:the|this|that) (?:number|word|phrase|term|chunk)`;
const OCCURRENCES = new RegExp(
  `^(?:(?:(?:all|every|each|any|both)(?: of)?(?: the)?|(?:the )?(?<nth>${ORDINAL})) (?=\\S))?(?:(?:the )?(?:occurrences?|instances?|uses?|cases?|(?<mention>mentions?|references?)) (?:of|to) )?(?<named>(?:the )?(?:words?|term|phrase|name|spelling|typo|variable|(?:link )?text(?= ⟦)) (?=\\S))?(?<article>(?:the|that|this) )?`,
  'i',
);
/** Unquoted, these describe words instead of giving them. */
const DESCRIBES = phrase`(?:(?:my|your|whole|opening) )?(?:tone|voice|style|tense|wording|spelling|grammar|dialect|language|code|jargon|fluff|filler|waffle|padding|repetition|emphasis|everything|fix(?:es)?|changes?|edits?|links?)|(?:\S+ )?(?:names|commands|functions|variables|numbers|terms|keywords|words|warnings|paths|acronyms|adverbs|typos|duplicates|hyphens|dashes|spaces)|nothing|anything|all`;
const NTH = phrase`(?:on |at |for )?(?:the |its )?(${ORDINAL}) (?:time(?: (?:it|we|you)\S*(?: \w+){1,2})?|one|use|mention|instance|occurrence)`;
const BY_WORDS = phrase`(in|after|before|where it says) (.+)`;
const AT_EDGE = phrase`(?:at|from) the (start|beginning|end) of (.+)`;

export function readPlaces(typed: string, scene: Scene): Place[] | null {
  // To an editor, "the last line" is a sentence, however long the file's last line is.
  const text = inPlainTerms(
    typed.replace(/\b(first|last|final|opening|closing) line\b/i, '$1 sentence'),
    scene,
  );
  const lead =
    /^(?:(?:all|each) (?:of )?|every )?(?:the |our |your )?(?:whole |entire )?/i.exec(text)?.[0] ?? '';
  const named = placesAt(text, lead.length, scene);
  if (named?.end !== text.length) return null;
  const isEach = /^(?:each|every) /i.test(text);
  return named.places.map((place) => (isEach && place.type === 'part' ? { ...place, single: false } : place));
}

function readWords(typed: string, { quotations, round }: Scene, isTerm: boolean): Words | null {
  // "All hands" and "first class" may be the very words.
  const whole =
    phrase`(?:all|every|each|any|both|${ORDINAL}) (?!the |of ).+`.test(typed) && stands(round, typed);
  const lead = whole ? null : OCCURRENCES.exec(typed);
  const { nth, named, article, mention } = lead?.groups ?? {};
  const rest = typed.slice(lead?.[0].length);
  // "This a" in "make this a link" is no word "a".
  if (article && /^th(?:is|at)/i.test(article) && isSmall(rest.split(' ')[0] ?? '') && !named) return null;
  const items = stands(round, rest, isTerm) && !rest.includes('⟦') ? [rest] : rest.split(/,? (?:and|or) |, /);
  const quotes = items.map((item) => quotationOf(item, quotations));
  const list = items.map((item, index) => quotes[index]?.text ?? item);
  const isLoose = (item: string, index: number): boolean =>
    !quotes[index] &&
    (item.includes('⟦') || (!named && DESCRIBES.test(item)) || (RUNS_ON.test(item) && !stands(round, item)));
  if (items.some(isLoose) || list.some((words) => words.trim() === '')) return null;
  if (items.length > 1 && !list.every((words) => stands(round, words, isTerm))) return null;
  const marks = named && !quotes[0] ? 'quotes' : marksOf(quotes[0]);
  const hasArticle = (Boolean(article ?? mention) || /^an? /i.test(rest)) && marks === 'none';
  return { type: 'words', list, marks, nth: nth ? ordinalOf(nth) : null, hasArticle, isTerm };
}

export function readText(typed: string, scene: Scene, isTerm = false): Text | null {
  if (PRONOUN.test(typed) || (scene.round.input.selection && SELECTED.test(typed)))
    return { type: 'places', places: [{ type: 'selection' }], said: typed };
  const places = readPlaces(typed, scene);
  // "Change example to illustration" is about the word.
  const isWord = !typed.includes(' ') && places?.[0]?.type !== 'lines' && stands(scene.round, typed);
  if (!places || isWord) return readWords(typed, scene, isTerm);
  if (places[0]?.type === 'everywhere' || places.some((place) => place.type === 'part' && place.isVague))
    return null;
  return { type: 'places', places, said: unmask(typed, scene.quotations).replace(/^The\b/, 'the') };
}

/** The title or another field of the front matter, or a heading by its place or its words. */
export function readHeading(typed: string, scene: Scene): Text | null {
  const { round, quotations } = scene;
  const { selection, original } = round.input;
  const words =
    selection && PRONOUN.test(typed)
      ? original.slice(selection.start, selection.end)
      : unquoted(typed, quotations);
  const titled = round.titles.find(
    (title) => title.toLowerCase() === words.replace(/^#+/, '').trim().toLowerCase(),
  );
  const said = titled ? 'the heading' : `the ${words.replace(/^the /i, '')}`;
  if (titled && PRONOUN.test(typed)) {
    return { type: 'places', places: [{ ...part('heading'), within: { type: 'selection' } }], said };
  }
  // Where a heading is one word of the post, "replace Dask with Spark" is about the word.
  if (titled) {
    const isAlsoWords = proseHitsOf(round, words).length > 1;
    return { type: 'places', places: [{ ...part('heading'), titled }], said, isAlsoWords };
  }
  const [place] =
    readPlaces(typed.replace(/^(?:the |this )?(?:post|article|piece)$/i, 'the title'), scene) ?? [];
  const isHeading =
    place?.type === 'field' || (place?.type === 'part' && ['heading', 'section'].includes(place.part));
  return place && isHeading && !PRONOUN.test(typed) ? { type: 'places', places: [place], said } : null;
}

function placeBy(typed: string, scene: Scene): Place | undefined {
  const [, edge, whole] = AT_EDGE.exec(typed) ?? [];
  const [of] = whole
    ? (readPlaces(whole.replace(/^(?:that|the|a) (?=sentence$)/, 'each '), scene) ?? [])
    : [];
  if (of) return { type: 'beside', of, side: edge === 'end' ? 'end' : 'start' };
  const [, side = '', rest = ''] = BY_WORDS.exec(typed) ?? [];
  const words = unquoted(rest, scene.quotations);
  const isTelling =
    rest !== '' && (side !== 'in' || /[ ⟦]/.test(rest)) && !/^(?:the|an?|this|that|it)(?: \S+)?$/.test(rest);
  if (!isTelling || !stands(scene.round, words))
    return side === 'where it says' ? { ...part('sentence'), having: { words, atStart: false } } : undefined;
  return side === 'after' || side === 'before'
    ? { type: 'beside', of: { type: 'words', words }, side }
    : { type: 'words', words };
}

export function readWhere(given: string, scene: Scene): Partial<Pick<Arguments, 'where' | 'nth'>> | null {
  const typed = given
    .replace(/^(?:but )?(?:only |just )?| only$/gi, '')
    .replace(/^(?:off(?: of)?|out of)(?= the )/i, 'from')
    .replace(
      /^(?:for|in) (?:just |only )?this (?:list|series)$/i,
      scene.round.input.selection ? 'here' : '$&',
    );
  const nth = NTH.exec(typed)?.[1];
  if (nth) return { nth: ordinalOf(nth) };
  const opensAPlace =
    /^(?:on|in|at|from|inside|within|between|under|everywhere|throughout|globally|here|wherever|every time|including|even in|across)\b/i;
  const named = typed
    .replace(/^at the (?:very )?end$/i, scene.round.input.selection ? '$&' : 'in the last sentence')
    .replace(
      /^(?:(?:wherever|every time) it (?:appears|occurs|comes up)|across the (?:board|post)|in (?:both|all) (?:places|cases)|in this (?:one|post|piece|article))$/i,
      'everywhere',
    )
    .replace(
      /^(?:everywhere,? )?(?:including|even)(?: in)? (.+)|^(?:everywhere,? )?(?:in )?(.+) (?:too|included)$/i,
      'the text and $1$2',
    )
    .replace(
      /^(?:everywhere )?(\w+ )(.+)/,
      (_, lead: string, rest: string) => lead + inPlainTerms(rest, scene),
    );
  const where = opensAPlace.test(typed) ? parseTarget(named, scene) : null;
  const isPlace = ({ words, nth: counted, refers, noun, places, kinds }: Selector): boolean =>
    words.length + counted.length === 0 &&
    !refers &&
    !noun &&
    (places.length > 0 || (kinds.length > 0 && /\b(?:the|code|prose|links)\b/i.test(typed)));
  if (where?.any.every(isPlace)) return { where };
  const place = placeBy(typed, scene);
  return place ? { where: { any: [{ ...emptySelector(), places: [place] }], except: [] } } : null;
}
