/** What a word of a message is, apart from its sense: idle, a slip, or a word about writing. */
import { keyOf, keysOf, SENSES } from './thesaurus.ts';

/** In any phrase, these add nothing. */
const COURTESIES = `, : a an the any all both I we please just really simply actually also always very quite definitely I'm`;
/** Around a phrase whose words may come in any order, these add nothing either. */
const FRAME = `be is are it's should must need needs want wants has have take takes get gets to in into as of on for from with
  between around round at use using write written spell spelt spelled prefer like do does go our it its this that each every
  there guide house style blog rule text word letter font format formatting formatted proper real consistent consistently instead they them only us
  would better look stand inside way ought touch little`;
/** And these, unless the phrase is a negative one: "don't add X" is not "remove X". */
const DOING = `make put set add insert change turn switch convert fix apply wrap mark give follow missing stick enforce require pop tuck slip bring
  throw slap toss nest render show surround enclose standardise normalise localise adopt publish going team edition pass`;

/** These add nothing where the arguments are quoted, selected or named as parts. */
const CHATTY = `you me us we'd I'd could would can here now then again rather nice nicely proper properly plain ordinary
  whole entire own surely obviously clearly probably perfectly totally absolutely ever`;

/** Each key with one letter dropped or two swapped, and the key that was meant. */
const SLIPS = new Map(
  [...new Set([...SENSES.values()].flat(2))]
    .filter(({ length }) => length > 4)
    .flatMap((key) =>
      Array.from(key.slice(1), (letter, at): [string, string][] => [
        [key.slice(0, at + 1) + key.slice(at + 2), key],
        [key.slice(0, at) + letter + key.charAt(at) + key.slice(at + 2), key],
      ]).flat(),
    ),
);

/** The key of the thesaurus that a word may be a slip of the fingers for. */
export function meantBy(word: string): string[] {
  const key = keyOf(word);
  const meant = SLIPS.get(key) ?? SLIPS.get(key.replace(/(\w)\1/, '$1'));
  return meant && !isVocabulary(word) ? [meant] : [];
}

export const CHATTER = new Set(keysOf(CHATTY));

export const IDLE_WORDS = {
  ordered: new Set(keysOf(COURTESIES)),
  negative: new Set(keysOf(`${COURTESIES} ${FRAME}`)),
  anyOrder: new Set(keysOf(`${COURTESIES} ${FRAME} ${DOING}`)),
};

const VOCABULARY = new Set([...[...SENSES.values()].flat(2), ...IDLE_WORDS.anyOrder, ...CHATTER]);

const EVERY_PHRASE = (heads: string): Set<string> =>
  new Set(
    heads
      .split(', ')
      .flatMap((head) => SENSES.get(head) ?? [])
      .map((keys) => keys.join(' ')),
  );
const TREATMENTS = EVERY_PHRASE(
  'lowercase, uppercase, capitalise, bold, italicise, hyphenate, one word, two words, sentence case, title case, spell out, removed, code font, strikethrough, blockquote, bold italics, quotation marks',
);

/** Whether words such as "in bold" say how to treat a text, and so are no new text themselves. */
export function namesATreatment(words: string): boolean {
  return TREATMENTS.has(keysOf(words.replace(/^(?:in|all) /i, '')).join(' '));
}

const ALTERNATIVES = EVERY_PHRASE(
  'lowercase, uppercase, hyphenate, one word, two words, sentence case, title case, spell out, numeral, curly, straight, British, American',
).union(new Set(['one', 'two', 'word', 'spelling it out']));

/** "Sentence case, not title case" says no more than its first half. */
export function withoutContrast(clause: string): string {
  const [, wanted = clause, other = ''] =
    /^(.+?)(?:, (?:not|no)| not| rather than| instead of) (?:in |the |a )?(.+?)(?: ones| spellings?| quotes)?$/i.exec(
      clause,
    ) ?? [];
  return ALTERNATIVES.has(keysOf(other).join(' ')) ? wanted : clause;
}

/** Whether it is a word that asks for things, more likely than one that the request is about. */
export function isVocabulary(word: string): boolean {
  return VOCABULARY.has(keyOf(word));
}

const MARK_WORDS = new Set(
  keysOf(`comma colon semicolon dash hyphen apostrophe bracket parenthesis plural singular lowercase possessive underline underlined
  superscript subscript camelcase smallcaps serif unbolded unlinked clickable`),
);
const WRITING_WORDS = new Set(
  keysOf(`heading subheading title paragraph sentence line list bullet table link footnote quote blockquote callout caption image chart
  diagram section summary word wording term phrase phrasing synonym name verb noun adjective acronym abbreviation contraction number numeral digit
  figure tense voice person past present future active passive question statement tone language english prose text code jargon plain
  formal informal casual neutral generic clarity consistency detail context emphasis citation source reference transition break
  explanation definition intro conclusion something version spelling case capital italic markdown html unit metric period stop mark space
  roman normal red green blue grey gray yellow orange black big small large huge tiny light dark flush inline`),
);

/** Whether it is a word about writing, and so unlikely to be meant as the post's. `strictly` keeps to those that hardly ever are. */
export function speaksOfWriting(word: string, strictly = false): boolean {
  return MARK_WORDS.has(keyOf(word)) || (!strictly && WRITING_WORDS.has(keyOf(word)));
}
