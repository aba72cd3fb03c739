import { insert, mend, swap } from '../context/mend.ts';
import type { Reading } from '../context/reading.ts';
import { verbOf, type Verb } from '../english/inflect.ts';
import { CLAUSE_OPENERS, follows, governor, MODALS, standsAlone, verbness } from '../english/word-class.ts';
import { wordSet } from '../english/word-sets.ts';
import type { Found, SentenceRule } from '../rule.ts';

const HAVE = wordSet("have has had haven't hasn't we've i've you've they've having");
const BE = wordSet("is are was were be been being isn't aren't wasn't weren't we're they're you're i'm");
const DO_NOT = wordSet("don't doesn't didn't");
const WANTS_TO = wordSet(
  'want wants wanted need needs needed able unable intend intends decided trying tried going order supposed ought plan plans',
);
/** "All it does is print" and "what we have works" are right. */
const CLEFT = wordSet('do does did done doing what all whatever');
const NOT_BEFORE_MODAL = wordSet('the a at free nor what which so as than');

function afterModal(reading: Reading, index: number, verb: Verb): Found | undefined {
  const word = reading.key(index);
  const changes = [swap(index, verb.base)];
  if (word === verb.participle || word === verb.gerund) changes.push(insert(index, 'be'));
  return mend(reading, changes, 3, `After a word such as “can” or “will”, “${word}” cannot stand as it is.`);
}

export const verbForm: SentenceRule = {
  id: 'grammar/verb-form',
  summary: 'A verb has the wrong form for the “have”, “be”, “can” or “want” before it.',
  isWeighed: true,
  examples: [
    { post: 'We have wrote a short guide.', fixed: 'We have written a short guide.' },
    { post: 'The flag is ignore by older builds.', fixed: 'The flag is ignored by older builds.' },
    { post: "It doesn't works on Windows.", fixed: "It doesn't work on Windows." },
    { post: 'You will need install the driver first.', fixed: 'You will need to install the driver first.' },
    { post: 'All it does is add a header.' },
    { post: 'How can users find it?' },
  ],
  check(reading, index) {
    const at = governor(reading, index);
    const [before, word] = [reading.key(at), reading.key(index)];
    const isNegated =
      DO_NOT.has(before) || (/^(?:do|does|did)$/.test(before) && reading.key(at + 1) === 'not');
    const isModal = MODALS.has(before) || isNegated;
    if (!(isModal || HAVE.has(before) || BE.has(before) || WANTS_TO.has(before) || before === 'to'))
      return undefined;
    if (
      !standsAlone(reading, index) ||
      reading.key(at - 1) === '-' ||
      (!reading.isPlainWord(at) && !before.startsWith("i'"))
    )
      return undefined;
    const { language } = reading;
    const verb = verbOf(language.lexicon, word);
    if (!verb) return undefined;

    if (isModal) {
      // In a question the subject comes next.
      const mayBeAsked =
        !before.endsWith("'ll") && /^(?:|how|why|when|where|only|,|:)$/.test(reading.key(at - 1));
      const isNoun =
        NOT_BEFORE_MODAL.has(reading.key(at - 1)) ||
        (follows(reading, at - 1, 2, NOT_BEFORE_MODAL) && /^(?:you|we|they)$/.test(reading.key(at - 1)));
      return word === verb.base || mayBeAsked || isNoun || verbness(language, word) > 3
        ? undefined
        : afterModal(reading, index, verb);
    }
    if (before === 'to') {
      if (
        word === verb.base ||
        !WANTS_TO.has(reading.key(at - 1)) ||
        /^(?:going|order)$/.test(reading.key(at - 1))
      )
        return undefined;
      return mend(
        reading,
        [swap(index, verb.base), insert(index, 'be')],
        3.5,
        `After “to” the verb is “${verb.base}”.`,
      );
    }
    if (word === verb.past && word !== verb.participle && !WANTS_TO.has(before)) {
      return mend(
        reading,
        [swap(index, verb.participle)],
        2,
        `After “${before}” the form is “${verb.participle}”.`,
      );
    }
    if (word !== verb.base || word === verb.participle || follows(reading, at, 6, CLEFT)) return undefined;
    const likeness = verbness(language, word);
    if (WANTS_TO.has(before)) {
      const isNoun =
        /^(?:the|a|this|you|we|they)$/.test(reading.key(at - 1)) && !CLAUSE_OPENERS.has(reading.key(at - 2));
      return likeness < 1 || isNoun
        ? undefined
        : mend(reading, [insert(index, 'to')], 3.5, `“to” is missing before “${word}”.`);
    }
    if (likeness < 1.5) return undefined;
    const others = BE.has(before) ? [swap(index, verb.gerund), insert(index, 'to')] : [insert(index, 'to')];
    return mend(
      reading,
      [swap(index, verb.participle), ...others],
      3,
      `“${word}” cannot follow “${before}” as it is.`,
    );
  },
};
