import type { PostRule } from '../rule.ts';

/** Log-odds from which a guess is a query, and a fix. A fix must also lead the next guess. */
const [QUERY, FIX, LEAD] = [-1.5, -0.5, 0.5];
/** A word that may be a name needs better odds to be worth a query. */
const NAME_QUERY = -0.5;

export const misspelling: PostRule = {
  id: 'spelling/misspelling',
  summary: 'A word is better explained as a slip for a known word than as a name or a term of the trade.',
  examples: [
    { post: 'We recieve one batch per step.', fixed: 'We receive one batch per step.' },
    { post: 'Teh tests pass on every platfrom.', fixed: 'The tests pass on every platform.' },
    { post: 'It doesnt block.', fixed: "It doesn't block." },
    { post: 'Most ofthe time goes on parsing.', fixed: 'Most of the time goes on parsing.' },
    { post: '## Integations', fixed: '## Integrations' },
    {
      post: 'We splitted the file, and then we splitted each part.',
      fixed: 'We split the file, and then we split each part.',
    },
    { post: 'We load it with the parserx package.', queried: 'parserx' },
    { post: 'The unsharded table stores unquantized embeddings.' },
    { post: 'Quorvex is our queue, and Quorvex retries twice.' },
    { post: 'The fetchr helper wraps each call.\n\n```js\nfunction fetchr() {}\n```' },
  ],
  check: (passage, { suspects }, survey) =>
    suspects.flatMap(({ start, end, key, guesses }) => {
      if (guesses.length === 0 || survey.accepts(key)) return [];
      // A writer who uses a word again, or has it in the code, means it. Only a classic misspelling is a habit.
      const again = survey.uses(key) + survey.uses(`${key}s`) + survey.uses(`${key}'s`) - 1;
      const isMeant = Math.min(9, 3.2 * Math.log2(1 + Math.max(0, again))) + (survey.hasInCode(key) ? 9 : 0);
      const ranked = guesses
        .map((guess) => {
          const familiar =
            Math.min(2, survey.uses(guess.key)) *
            (survey.language.lexicon.frequency(guess.key) < -8 ? 1.2 : 0.3);
          return { ...guess, odds: guess.odds + familiar - isMeant * (guess.classic ? 0.25 : 1) };
        })
        .sort((a, b) => b.odds - a.odds);
      const [best, next] = ranked;
      if (!best || best.odds < (best.doubt > 0 ? NAME_QUERY : QUERY)) return [];
      const sure = best.odds > FIX + best.doubt && best.odds - (next?.odds ?? -Infinity) > LEAD;
      const written = passage.text.slice(start, end);
      const message = sure
        ? `“${written}” is a misspelling of “${best.text}”.`
        : `“${written}” may be a slip for “${best.text}”.`;
      const choices = ranked.filter(({ odds }) => odds > best.odds - 5).map(({ text }) => text);
      return [{ start, end, message, choices, sure }];
    }),
};
