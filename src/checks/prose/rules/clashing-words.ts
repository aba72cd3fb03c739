import { mend, remove, swap } from '../context/mend.ts';
import { follows, MODALS, standsAlone } from '../english/word-class.ts';
import { wordSet } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const ARTICLES = wordSet('a an the');
const DETERMINERS = wordSet('a an the our your their its my');
const POINTING = wordSet('these those this another');
const FINITE = wordSet('is are was were');
/** What the first word may be a slip for. */
const MISTYPED = new Map(
  Object.entries({
    a: ['at', 'as'],
    an: ['and', 'on', 'in'],
    the: ['that', 'then'],
    its: ["it's"],
    your: ["you're", 'you'],
    my: ['by'],
    our: ['out'],
  }),
);
/** "Do what you can to help" and "where it is will vary" are right. */
const OPENS_CLAUSE = wordSet('what whatever all everything anything best as where who which how that way');

export const clashingWords: SentenceRule = {
  id: 'grammar/clashing-words',
  summary: 'Two small words compete for one place, as in “a the” or “can to”.',
  isWeighed: true,
  examples: [
    { post: 'This gives us a the same result.', queried: 'a ' },
    { post: 'You should to restart the server.', fixed: 'You should restart the server.' },
    { post: 'The file is cannot be read.', queried: 'is ' },
    { post: 'There is a another way to do it.', fixed: 'There is another way to do it.' },
    { post: 'We do what we can to help.' },
    { post: 'Call the this keyword by its name.' },
  ],
  check(reading, index) {
    const [first, second] = [reading.key(index), reading.key(index + 1)];
    const isNominal =
      DETERMINERS.has(first) && (DETERMINERS.has(second) || (ARTICLES.has(first) && POINTING.has(second)));
    const isVerbal =
      (MODALS.has(first) && (second === 'to' || FINITE.has(second))) ||
      (FINITE.has(first) && MODALS.has(second) && !second.endsWith("'ll"));
    if (
      first === second ||
      !(isNominal || isVerbal) ||
      !standsAlone(reading, index) ||
      !standsAlone(reading, index + 1)
    )
      return undefined;
    if (index === 0 || (isVerbal && follows(reading, index, 5, OPENS_CLAUSE))) return undefined;
    if (
      /^(?:keyword|pointer|value|binding|argument|parameter|tag|element)$/.test(reading.key(index + 2)) &&
      /^(?:this|a)$/.test(second)
    )
      return undefined;
    // A word that points, or a modal, says something that the other does not.
    const spare = POINTING.has(second) ? [index] : second === 'to' ? [index + 1] : [index, index + 1];
    const changes = spare.map(remove);
    for (const word of MISTYPED.get(first) ?? []) changes.push(swap(index, word));
    if (MODALS.has(first) && FINITE.has(second)) changes.push(swap(index + 1, 'be'));
    const found = mend(reading, changes, 3.5, `“${first}” and “${second}” cannot both stand here.`);
    // The statistics favour the shorter sentence, so they cannot be trusted to say which word is the spare one.
    return found && { ...found, sure: found.sure && spare.length === 1 };
  },
};
