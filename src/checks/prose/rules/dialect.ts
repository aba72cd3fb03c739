import type { Dialect } from '../../../document/house-style.ts';
import { writtenLike } from '../english/word-sets.ts';
import type { Found, PostRule } from '../rule.ts';
import { axisOf, isEitherWay, spellingIn } from '../spelling/dialects.ts';

const NAMES: Record<Dialect, string> = {
  'en-US': 'American',
  'en-GB': 'British',
  'en-CA': 'Canadian',
  'en-AU': 'Australian',
};
/** These keep their American spelling in computing everywhere. */
const TERMS_OF_ART = /^(?:dialog|analog|artifact|program)/;

export const dialect: PostRule = {
  id: 'spelling/dialect',
  summary:
    'A spelling of another dialect. With a dialect set it is fixed; in a post that mixes them the rarer is queried.',
  examples: [
    { post: 'The colour of each neighbour shows its behavior.', queried: 'behavior' },
    { post: 'We analyse the colour of each neighbour.' },
    { post: 'We organize each neighbour by colour.' },
  ],
  check: (passage, { regional }, { language, style, dialects }) =>
    regional.flatMap(({ start, end, key, isTerm }): Found[] => {
      const row = language.lexicon.spellings(key);
      if (!row || passage.quoted || passage.kind === 'comment') return [];
      const written = passage.text.slice(start, end);
      const { american, british } = dialects[axisOf(row)];
      const usual =
        american === british || isEitherWay(key) ? undefined : american > british ? 'en-US' : 'en-GB';
      const wanted = style.dialect ?? usual;
      const spelling = wanted && spellingIn(row, wanted);
      if (!wanted || !spelling || spelling === key || TERMS_OF_ART.test(key)) return [];
      const choice = writtenLike(spelling, written);
      const message = style.dialect
        ? `${NAMES[wanted]} spelling has “${choice}”.`
        : `Most of this post is spelt the ${NAMES[wanted]} way, which has “${choice}”.`;
      return [{ start, end, message, choices: [choice], sure: style.dialect !== undefined && !isTerm }];
    }),
};
