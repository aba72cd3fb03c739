/** Reads what a clause is about: "the second spelling fix on lines 3 to 9", "everything but 'colour'". */
import type { Status } from '../../document/finding.ts';
import type { Scene } from './arguments.ts';
import { ALT_TEXT, type Kind, KINDS } from './kinds.ts';
import { AND, firstOrLast, NUMBER, numbersIn, ORDINAL, ordinalsIn, SPAN } from './numbers.ts';
import { matchAt, opening, phrase, type Quotation, quotationOf, QUOTED } from './phrase.ts';
import { type Place, placesAt } from './places.ts';

/** Each list offers alternatives, and a finding must meet every list that is not empty. */
export interface Selector {
  kinds: Kind[];
  places: Place[];
  nth: number[];
  /** Quoted words, or bare ones that the grammar does not know: a word of the post, a rule or an id. */
  words: { text: string; quoted: boolean }[];
  noun: 'fixes' | 'queries' | 'findings' | null;
  status: Status | null;
  /** "It" and "those": what was last spoken of. "The rest": what was not. */
  refers: 'back' | 'rest' | null;
  /** Spoken of as the author had it: "my spelling", "the original code". */
  asWritten: boolean;
  all: boolean;
  /** "The change", which cannot mean them all. */
  single: boolean;
  /** "The mistakes", to be rid of which is not to be rid of their fixes. */
  isFault?: boolean;
}

export interface Target {
  any: Selector[];
  except: Selector[];
}

export const EXCEPT =
  'except(?:ing)?(?: for)?|but not|but for|apart from|aside from|other than|excluding|save for|with the exception of|not including|besides|minus';

const FIXES =
  'changes?|fix(?:es)?|edits?|corrections?|modifications?|replacements?|repairs?|rewrites?|tweaks?|amendments?|alterations?|revisions?|updates?';
const FINDINGS =
  'suggestions?|findings?|ones|(?<=\\S )one|items?|cards?|issues?|errors?|mistakes?|problems?|proposals?';

type Reader = (selector: Selector, groups: string[], quotations: Quotation[]) => unknown;

/** The first pattern that matches reads the next words. */
const READERS: [RegExp, Reader][] = [
  [
    opening`(first|top|last) (${NUMBER})(?<!one)`,
    (s, [end = '', n = '']) => s.nth.push(...firstOrLast(end, n)),
  ],
  [opening`(${ORDINAL}(?:${AND}(?:the )?${ORDINAL})*)`, (s, [all = '']) => s.nth.push(...ordinalsIn(all))],
  [
    opening`(?:(${FIXES})|${FINDINGS}|numbers?|no\.?) #?(${SPAN}(?:${AND}#?${SPAN})*)`,
    (s, [fixes, all = '']) => Object.assign(s, { noun: fixes ? 'fixes' : 'findings', nth: numbersIn(all) }),
  ],
  [
    opening`(#${SPAN}(?:${AND}#?${SPAN})*)`,
    (s, [all = '']) => Object.assign(s, { noun: 'findings', nth: numbersIn(all) }),
  ],
  [
    opening`(?:word |term |phrase |name )?(${QUOTED})`,
    (s, [token = ''], quotations) =>
      s.words.push({ text: quotationOf(token, quotations)?.text ?? '', quoted: true }),
  ],
  [opening`(?:word|term) ([^ ,⟦]+)(?<! ${FIXES})`, (s, [text = '']) => s.words.push({ text, quoted: true })],
  [
    opening`(?:what(?:ever)? |that |which )?(?:I|you|we)(?:'ve| have)? (?:just )?(?:rejected|reverted|took back|undid|dropped|removed)(?: earlier| before)?|rejected|reverted`,
    (s) => Object.assign(s, { status: 'rejected', noun: s.noun ?? 'fixes' }),
  ],
  [
    opening`(?:what(?:ever)? |that |which )?I(?:'ve| have)? (?:accepted|approved)|accepted`,
    (s) => (s.status = 'accepted'),
  ],
  [opening`undecided|pending|outstanding|open`, (s) => (s.status = 'proposed')],
  [
    opening`(?:what(?:ever)? |that |which )?you(?:'ve| have)? (?:did|done|made|changed|suggested|proposed|fixed|corrected|found|spotted|caught|flagged)`,
    (s) => (s.noun ??= 'fixes'),
  ],
  [opening`(?:everything|anything|all) else|rest|others?|remaining|remainder`, (s) => (s.refers = 'rest')],
  [opening`(${FIXES})`, (s, [noun = '']) => Object.assign(s, { noun: 'fixes', single: !/s$/i.test(noun) })],
  [opening`quer(?:y|ies)|questions?`, (s) => (s.noun = 'queries')],
  // Alone these are the queries, but "the spelling warnings" are the fixes too.
  [opening`warnings?|flags?|alerts?|complaints?`, (s) => (s.noun = isNarrowed(s) ? 'findings' : 'queries')],
  [
    opening`(${FINDINGS})`,
    (s, [noun = '']) =>
      Object.assign(s, {
        noun: s.noun ?? 'findings',
        single: !/s$/i.test(noun),
        isFault: /^(?:is|er|mi|prob)/i.test(noun),
      }),
  ],
  ...KINDS.map((kind): [RegExp, Reader] => [kind.pattern, (s) => s.kinds.push(kind)]),
  [
    opening`originals?(?: version| text| wording)?|old|my(?: own)?|our|author'?s(?: own)?|what (?:I|we|the author) (?:wrote|had)`,
    (s) => (s.asWritten = true),
  ],
  [opening`everything|anything|all(?: ${NUMBER}(?= [a-z]|$))?|every|each|any|lot`, (s) => (s.all = true)],
  [opening`it|that|this|them|those|these|both|they`, (s) => (s.refers ??= 'back')],
  [
    opening`the|your|of|to|in|on|at|for|from|within|inside|about|around|made|parts?|portions?|side|(?<=code )sections?|bits?|stuff|things?|related|rules?|category|type|suggested|proposed|single|whole`,
    () => undefined,
  ],
];

export function emptySelector(): Selector {
  return {
    kinds: [],
    places: [],
    nth: [],
    words: [],
    noun: null,
    status: null,
    refers: null,
    asWritten: false,
    all: false,
    single: false,
  };
}

export function isNarrowed(selector: Selector): boolean {
  const { kinds, places, nth, words, status } = selector;
  return (
    kinds.length + nth.length + words.length > 0 ||
    status !== null ||
    places.some((place) => place.type !== 'everywhere')
  );
}

/** "Everything", perhaps with exceptions. */
export function isSweeping({ any }: Target): boolean {
  return any.every((selector) => !isNarrowed(selector) && selector.refers === null);
}

const JOINER = /(?:, ?(?:and |or )?|(?:and|or|nor|&|\+|plus|as well as|along with) )(?:also )?/iy;
/** Words that mark the start of another clause, or that turn this one's meaning. They are never a bare word. */
const NOT_A_WORD = phrase`not|no|don'?t|never|but|only|is|are|was|were|be|should|save|keep|revert|undo|reject|accept|replace|leave|make|run|check|drop|restore|remove|ignore|skip|apply|yes|looks?|seems?|good|fine|ok|sure|please|back|alone|as|with|an?|one|some|most|half|few|I|you|there|words?|.*⟦.*`;
const MOST_BARE_WORDS = 4;

/** "The colour fix" and "the fix to colour" name a word; "changes needed" does not. */
function mayStartAWord({ noun, kinds }: Selector, before: string): boolean {
  return (
    (noun === null && kinds.length === 0) || /\b(?:to|of|on|for|about|at|around) (?:the )?$/i.test(before)
  );
}

function selectorsIn(text: string, names: Scene): Selector[] | null {
  const selectors = [emptySelector()];
  let bareEnd = -1;
  for (let at = 0; at < text.length;) {
    const selector = selectors.at(-1) as Selector;
    if (text[at] === ' ') {
      at++;
      continue;
    }
    const joiner = at > 0 && matchAt(JOINER, text, at);
    if (joiner) {
      selectors.push(emptySelector());
      at += joiner[0].length;
      continue;
    }
    const placed = !matchAt(ALT_TEXT.pattern, text, at) && placesAt(text, at, names);
    if (placed) {
      selector.places.push(...placed.places);
      at = placed.end;
      continue;
    }
    const known = READERS.find(([pattern]) => matchAt(pattern, text, at));
    const match = matchAt(known?.[0] ?? /[^ ,]+/y, text, at);
    if (!match) return null;
    const bare = selector.words.find((word) => !word.quoted);
    if (known) known[1](selector, match.slice(1), names.quotations);
    else if (
      NOT_A_WORD.test(match[0]) ||
      (bare ? bareEnd !== at - 1 : !mayStartAWord(selector, text.slice(0, at)))
    )
      return null;
    else if (bare) bare.text += ` ${match[0]}`;
    else selector.words.push({ text: match[0], quoted: false });
    at += match[0].length;
    if (!known) bareEnd = at;
    if (bare && bare.text.split(' ').length > MOST_BARE_WORDS) return null;
  }
  // In "spelling and grammar fixes on line 3", the last words go for both.
  for (let index = selectors.length - 2; index >= 0; index--) {
    const [own, next] = selectors.slice(index, index + 2) as [Selector, Selector];
    const alike =
      (own.kinds.length > 0 && next.kinds.length > 0) || (own.words.length > 0 && next.words.length > 0);
    if (alike && own.noun === null && own.places.length === 0)
      Object.assign(own, { noun: next.noun, places: next.places });
  }
  // In "revert line 8 and shorten it", the last words are another clause.
  const isBare = (each: Selector): boolean => each.words.some((word) => !word.quoted);
  const isStray = (each: Selector, index: number): boolean =>
    isBare(each) &&
    (each.refers !== null || (index > 0 && each.noun === null && selectors[0]?.words.length === 0));
  if (selectors.some(isStray)) return null;
  for (const selector of selectors) {
    if (selector.single && !selector.all) selector.refers ??= 'back';
    if (selector.refers === 'back' && (isNarrowed(selector) || selector.places.length > 0))
      selector.refers = null;
  }
  const saysSomething = (each: Selector): boolean =>
    isNarrowed(each) ||
    each.all ||
    each.asWritten ||
    each.noun !== null ||
    each.refers !== null ||
    each.places.length > 0;
  return selectors.every(saysSomething) ? selectors : null;
}

const EXCEPTION = new RegExp(`,? \\(?(?:${EXCEPT}|but|bar|(?<=, )not) `, 'i');

/** `null` if the words name nothing. "X but Y" is an exception only after "all" or "everything". */
export function parseTarget(typed: string, names: Scene): Target | null {
  const text = typed
    .replace(/^(?:only|just) | only$/gi, '')
    .replace(/(?<=\d)'s\b/g, '')
    .replace(
      /\b(?:that|which) (?:is|are)(?: not|n'?t) (?:an? )?|(?<=\b(?:all|any|every) (?:the )?)non-/i,
      'except ',
    )
    .replace(/^(?:the )?non-/i, 'all except ')
    .replace(/-(?=(?:related|changes?|fix(?:es)?|edits?)\b)/gi, ' ')
    .replace(/\/(?=(?:spelling|grammar|style|code|punctuation|typos?)(?: |$))/gi, ' and ');
  const exception = EXCEPTION.exec(text);
  const any = selectorsIn(text.slice(0, exception?.index), names);
  if (!any) return null;
  if (!exception) return { any, except: [] };
  if (/ (?:but|bar) $/i.test(exception[0]) && !any.some((selector) => selector.all)) return null;
  const except = selectorsIn(text.slice(exception.index + exception[0].length).replace(/\)$/, ''), names);
  return except && !isSweeping({ any: except, except: [] }) ? { any, except } : null;
}

/** Stands for a missing object, as in "revert". */
export function whatWasMeant(): Target {
  return { any: [{ ...emptySelector(), refers: 'back' }], except: [] };
}

export function hasBareWords(target: Target): boolean {
  return [...target.any, ...target.except].some((selector) => selector.words.some((word) => !word.quoted));
}
