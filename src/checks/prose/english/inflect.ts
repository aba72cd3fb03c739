import type { Lexicon } from './lexicon.ts';

export interface Form {
  word: string;
  /** What tells it from the word asked about. */
  by: 'number' | 'tense' | 'participle' | 'adverb' | 'degree' | 'possessive';
}

const IRREGULAR_VERBS = `become became, begin began begun, break broke broken, bring brought, build built, buy bought,
  catch caught, choose chose chosen, come came, deal dealt, do did done, draw drew drawn, drive drove driven,
  fall fell fallen, feed fed, feel felt, find found, forget forgot forgotten, freeze froze frozen, get got,
  give gave given, go went gone, grow grew grown, hear heard, hide hid hidden, hold held, keep kept,
  know knew known, lay laid, lead led, leave left, lose lost, make made, mean meant, meet met,
  override overrode overridden, overwrite overwrote overwritten, pay paid, rebuild rebuilt,
  rewrite rewrote rewritten, rise rose risen, run ran, say said, see saw seen, sell sold, send sent, show showed shown,
  sit sat, speak spoke spoken, spend spent, stand stood, stick stuck, take took taken, teach taught, tell told,
  think thought, throw threw thrown, understand understood, win won, write wrote written, bind bound,
  arise arose arisen, bend bent, blow blew blown, dig dug, eat ate eaten, fight fought, fly flew flown,
  forbid forbade forbidden, lend lent, ride rode ridden, seek sought, shake shook shaken,
  shrink shrank shrunk, sleep slept, slide slid, spin spun, steal stole stolen, sweep swept, swim swam swum,
  undo undid undone, wake woke woken, wear wore worn, withdraw withdrew withdrawn`;
const IRREGULAR_NUMBER = `is are, was were, has have, does do, isn't aren't, wasn't weren't, hasn't haven't,
  doesn't don't, this these, that those, child children, person people, man men, woman women, life lives,
  analysis analyses, axis axes, basis bases, hypothesis hypotheses, parenthesis parentheses, criterion criteria,
  phenomenon phenomena, index indices, matrix matrices, vertex vertices, half halves, leaf leaves`;

function families(list: string): Map<string, string[]> {
  const rows = list.split(',').map((row) => row.trim().split(' '));
  return new Map(rows.flatMap((row) => row.map((word) => [word, row] as const)));
}

const VERBS = families(IRREGULAR_VERBS);
const NUMBERS = families(IRREGULAR_NUMBER);

/** The ways that the word might be spelt with an ending. The dictionary picks among them. */
function withEnding(base: string, ending: string): string[] {
  const cut = base.slice(0, -1);
  const endsInY = /[^aeiou]y$/.test(base);
  if (ending === 's')
    return endsInY
      ? [`${cut}ies`]
      : /(?:[sxzo]|[cs]h)$/.test(base)
        ? [`${base}es`, `${base}s`]
        : [`${base}s`];
  if (endsInY && ending !== 'ing') return [`${cut}i${ending}`];
  if (ending === 'ly')
    return [`${base}ly`, ...(base.endsWith('le') ? [`${cut}y`] : base.endsWith('ic') ? [`${base}ally`] : [])];
  if (base.endsWith('e')) return base.endsWith('ee') && ending === 'ing' ? [base + ending] : [cut + ending];
  return /[^aeiou][aeiou][bdglmnprt]$/.test(base)
    ? [base + base.slice(-1) + ending, base + ending]
    : [base + ending];
}

/** The other forms of a word that a writer might have meant. */
export function formsOf(lexicon: Lexicon, word: string): Form[] {
  const isKnown = (form: string): boolean =>
    lexicon.tier(form) === 'standard' || lexicon.frequency(form) > -15;
  const put = (base: string, ending: string): string[] =>
    withEnding(base, ending).filter(isKnown).slice(0, 1);
  const take = (ending: string): string[] => {
    if (!word.endsWith(ending)) return [];
    const stem = word.slice(0, -ending.length);
    return [stem, `${stem}e`, stem.slice(0, -1), stem.replace(/ie?$/, 'y'), `${stem}le`, stem.slice(0, -2)]
      .filter(
        (base) => (base.length > 2 || /^[gd]o$/.test(base)) && put(base, ending)[0] === word && isKnown(base),
      )
      .sort((a, b) => lexicon.frequency(b) - lexicon.frequency(a))
      .slice(0, 1);
  };
  const forms = new Map<string, Form['by']>();
  const add = (by: Form['by'], words: string[]): void => {
    for (const each of words) if (each !== word && !forms.has(each)) forms.set(each, by);
  };
  add('number', NUMBERS.get(word) ?? []);
  if (word.endsWith("'s")) {
    add('possessive', [...put(word.slice(0, -2), 's'), word.slice(0, -2)].filter(isKnown));
  } else if (word.length > 2 || VERBS.has(word)) {
    const singular = take('s');
    add('number', singular.length > 0 ? singular : put(word, 's'));
    add(
      'possessive',
      singular.map((base) => `${base}'s`),
    );
    const [base = word] = VERBS.get(word) ?? [...singular, ...take('ed'), ...take('ing')];
    add('participle', word.endsWith('ing') ? [base, ...put(base, 'ed')] : put(base, 'ing'));
    add('tense', [base, ...(VERBS.get(base) ?? put(base, 'ed')), ...put(base, 's')]);
    add('adverb', [...take('ly'), ...put(word, 'ly')]);
    add('degree', [...take('er'), ...take('est'), ...put(word, 'er')]);
  }
  return Array.from(forms, ([form, by]) => ({ word: form, by }));
}

/** For a word like "arised", the forms that its verb really has. */
export function irregularFor(word: string): { past: string; participle: string } | undefined {
  if (!word.endsWith('ed')) return undefined;
  const stems = [1, 2, 3].map((cut) => word.slice(0, -cut));
  const base = stems.find((stem) => VERBS.get(stem)?.[0] === stem && withEnding(stem, 'ed').includes(word));
  const [, past, last] = VERBS.get(base ?? '') ?? [];
  return base && past ? { past, participle: participleOf(base, past, last) } : undefined;
}

function participleOf(base: string, past: string, listed: string | undefined): string {
  return listed ?? (/^(?:(?:be)?come|run)$/.test(base) ? base : past);
}

export interface Verb {
  base: string;
  third: string;
  past: string;
  participle: string;
  gerund: string;
}

/** The verb that a word could be a form of. Verbs whose past is their base, such as "set", are left out. */
export function verbOf(lexicon: Lexicon, word: string): Verb | undefined {
  const put = (base: string, ending: string): string | undefined =>
    withEnding(base, ending).find((form) => lexicon.tier(form) === 'standard');
  const stems = /(?:s|ed|ing)$/.test(word)
    ? formsOf(lexicon, word).filter((form) => form.word.length < word.length)
    : [];
  for (const base of [VERBS.get(word)?.[0] ?? word, ...stems.map((form) => form.word)]) {
    const [, past = put(base, 'ed'), last] = VERBS.get(base) ?? [];
    const [third, gerund] = [put(base, 's'), put(base, 'ing')];
    if (!past || !third || !gerund) continue;
    const participle = participleOf(base, past, last);
    const verb = { base, third, past, participle, gerund };
    if (Object.values(verb).includes(word)) return verb;
  }
  return undefined;
}
