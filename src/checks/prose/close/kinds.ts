/** Sorts an edit into the kinds that an editor tells apart. Each kind has odds of its own, a rule and a reason. */
import { wordSet } from '../english/word-sets.ts';

const ARTICLES = wordSet('a an the');
const PREPOSITIONS = wordSet('to of in on at for with from by about into');
const AGREEING = ['is are', 'was were', 'has have', 'do does'].map(wordSet);
const POINTING = ['this these', 'that those'].map(wordSet);
const VERBS = wordSet('is are was were be been being has have had do does');

type Reason = (written: string, meant: string, next: string) => string;

export const KINDS = {
  noArticle: [
    'grammar/article',
    (_, meant, next) => `An article seems to be missing before “${next}”: probably “${meant}”.`,
  ],
  spareArticle: ['grammar/article', (written, _, next) => `“${next}” takes no “${written}” here.`],
  otherArticle: [
    'grammar/article',
    (written, meant) => `The article wanted here is “${meant}”, not “${written}”.`,
  ],
  sound: ['grammar/a-or-an', (_, meant, next) => `The sound that “${next}” opens with takes “${meant}”.`],
  agreement: [
    'grammar/subject-and-verb',
    (written, meant) => `“${written}” does not agree with the rest of its clause, which wants “${meant}”.`,
  ],
  number: [
    'grammar/noun-number',
    (written, meant) => `“${written}” is in the wrong number here: the sentence wants “${meant}”.`,
  ],
  verb: [
    'grammar/verb-form',
    (written, meant) => `The form of the verb wanted here is “${meant}”, not “${written}”.`,
  ],
  form: [
    'grammar/word-form',
    (written, meant) => `“${written}” does not fit the words around it: the form wanted is “${meant}”.`,
  ],
  preposition: [
    'grammar/preposition',
    (written, meant) => `The usual preposition here is “${meant}”, not “${written}”.`,
  ],
  missing: [
    'grammar/missing-word',
    (_, meant, next) => `A word seems to be missing before “${next}”: probably “${meant}”.`,
  ],
  extra: ['grammar/extra-word', (written) => `“${written}” seems to be one word too many here.`],
  smallWord: [
    'grammar/wrong-word',
    (written, meant) => `This sentence seems to want “${meant}”, not “${written}”.`,
  ],
  realWord: [
    'grammar/wrong-word',
    (written, meant) => `“${written}” is a real word, but this sentence seems to want “${meant}”.`,
  ],
  order: ['grammar/word-order', () => 'These two words seem to have changed places.'],
  join: ['spelling/split-word', (_, meant) => `This is one word here: “${meant}”.`],
  split: ['spelling/run-together', (_, meant) => `This is two words here: “${meant}”.`],
  capital: ['grammar/sentence-opening', () => 'A sentence opens with a capital.'],
  name: ['spelling/capitals', (_, meant) => `This name has a capital elsewhere in the post: “${meant}”.`],
  hyphen: ['grammar/hyphen', (_, meant) => `These words work as one, so they take a hyphen: “${meant}”.`],
  noComma: [
    'grammar/comma',
    (_, __, next) => `A comma before “${next}” shows the reader where this part of the sentence ends.`,
  ],
  spareComma: ['grammar/comma', () => 'This comma parts words that belong together.'],
  runOn: ['grammar/run-on', () => 'One sentence runs into the next here.'],
  noStop: ['grammar/final-stop', () => 'The paragraph ends with no full stop.'],
  /** The last two are for what the speller and the rules propose, which bring their own reasons. */
  spelling: ['spelling/misspelling', () => ''],
  other: ['', () => ''],
} satisfies Record<string, [rule: string, reason: Reason]>;

export type Kind = keyof typeof KINDS;

/** Careful writers differ on these, and a reader may pass over them. */
const FINE_POINTS = new Set<Kind>([
  'noArticle',
  'otherArticle',
  'number',
  'preposition',
  'capital',
  'name',
  'hyphen',
  'noComma',
  'spareComma',
  'noStop',
]);

export function isGlaring(kind: Kind): boolean {
  return !FINE_POINTS.has(kind);
}

function kindOfSwap(written: string, meant: string): Kind {
  const areIn = (words: ReadonlySet<string>): boolean => words.has(written) && words.has(meant);
  if (meant === '.') return 'runOn';
  if (areIn(ARTICLES)) return written === 'the' || meant === 'the' ? 'otherArticle' : 'sound';
  if (AGREEING.some(areIn)) return 'agreement';
  if (POINTING.some(areIn)) return 'number';
  return areIn(VERBS) ? 'verb' : areIn(PREPOSITIONS) ? 'preposition' : 'smallWord';
}

const BY_TAG: Record<string, Kind> = {
  swap: 'realWord',
  split: 'split',
  join: 'join',
  hyphen: 'hyphen',
  transpose: 'order',
  number: 'number',
  agreement: 'agreement',
  adverb: 'form',
  possessive: 'form',
  '+,': 'noComma',
};

/** `written` is the key of the word that the tag is on, and empty at the sentence's end. */
export function kindOf(tag: string, written: string, isFirst: boolean): Kind {
  const word = tag.slice(1);
  if (tag === 'capital') return isFirst ? 'capital' : 'name';
  if (tag === '+.' || tag === '+?') return written === '' ? 'noStop' : 'runOn';
  if (tag === 'delete')
    return ARTICLES.has(written) ? 'spareArticle' : written === ',' ? 'spareComma' : 'extra';
  if (tag.startsWith('=')) return kindOfSwap(written, word);
  return BY_TAG[tag] ?? (tag.startsWith('+') ? (ARTICLES.has(word) ? 'noArticle' : 'missing') : 'verb');
}
