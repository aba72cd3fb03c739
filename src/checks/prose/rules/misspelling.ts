import { ODDS } from '../odds.ts';
import type { PostRule } from '../rule.ts';

/** What it takes from a guess's odds that the blog has the word elsewhere, or that it names a package. */
const [ELSEWHERE, PACKAGE] = [3.2, 5];

export const misspelling: PostRule = {
  id: 'spelling/misspelling',
  summary: 'A word is better explained as a slip for a known word than as a name or a term of the trade.',
  isWeighed: true,
  examples: [
    { post: 'We recieve one batch per step.', fixed: 'We receive one batch per step.' },
    { post: 'Teh tests pass on every platfrom.', fixed: 'The tests pass on every platform.' },
    { post: 'It doesnt block.', fixed: "It doesn't block." },
    { post: 'Most ofthe time goes on parsing.', fixed: 'Most of the time goes on parsing.' },
    { post: '## Installing the dependancies', fixed: '## Installing the dependencies' },
    {
      post: 'We splitted the file, and then we splitted each part.',
      fixed: 'We split the file, and then we split each part.',
    },
    { post: 'We load it with the parserx package.' },
    { post: 'I always type "recieve" first.', queried: 'recieve' },
    { post: 'Two problems have arised.', fixed: 'Two problems have arisen.' },
    { post: 'The forms use pydantic, and the loops are vectorised.' },
    { post: 'The unsharded table stores unquantized embeddings.' },
    { post: 'Quorvex is our queue, and Quorvex retries twice.' },
    { post: 'The fetchr helper wraps each call.\n\n```js\nfunction fetchr() {}\n```' },
  ],
  check: (passage, { suspects }, survey) =>
    suspects.flatMap(({ start, end, key, guesses, mayBeName }) => {
      if (guesses.length === 0 || survey.accepts(key)) return [];
      const { lexicon, packages } = survey.language;
      // A writer who uses a word again, or has it in the code, mostly means it: one real slip in nine is repeated.
      const again = survey.uses(key) + survey.uses(`${key}s`) + survey.uses(`${key}'s`) - 1;
      const isMeant =
        Math.min(9, 2.4 * Math.log2(1 + Math.max(0, again))) +
        (survey.hasInCode(key) ? 9 : 0) +
        ELSEWHERE * survey.usesInBlog(key) +
        (packages.includes(`\n${key}\n`) ? PACKAGE : 0);
      const ranked = guesses
        .map((guess) => {
          const familiar = survey.uses(guess.key) > 0 && lexicon.frequency(guess.key) < -8 ? 1 : 0;
          return {
            ...guess,
            odds: guess.odds + familiar - Math.min(isMeant, guess.classic ? 2 + isMeant / 8 : 20),
          };
        })
        .sort((a, b) => b.odds - a.odds);
      const [best] = ranked;
      // The masked model finds any new name unlikely, so it is not asked about a faint doubt in a name's place.
      if (!best || best.odds < (mayBeName ? ODDS.hunch : ODDS.doubt)) return [];
      const likely = ranked.filter(({ odds }) => odds > best.odds - 6);
      const message = `“${passage.text.slice(start, end)}” seems to be misspelt.`;
      const sure = !mayBeName && (isMeant === 0 || best.classic);
      return [
        {
          start,
          end,
          message,
          choices: likely.map(({ text }) => text),
          odds: likely.map(({ odds }) => odds),
          worth: mayBeName ? 0 : ODDS.glaring,
          isClassic: best.classic,
          sure,
        },
      ];
    }),
};
