import type { PostRule } from '../rule.ts';

export const unknownWord: PostRule = {
  id: 'spelling/unknown-word',
  summary: 'Any word that no dictionary has, for blogs that keep a full word list. Off unless turned on.',
  optional: true,
  examples: [
    { post: 'The jobs run on Quorvex.', queried: 'Quorvex' },
    { post: 'The jobs run on Kubernetes.' },
  ],
  check: (passage, { suspects }, survey) =>
    suspects
      .filter(({ key, unknown }) => unknown && !survey.accepts(key) && !survey.hasInCode(key))
      .map(({ start, end, guesses }) => ({
        start,
        end,
        message: `“${passage.text.slice(start, end)}” is in no dictionary. If it is right, add it to yours.`,
        choices: guesses.map(({ text }) => text),
        sure: false,
      })),
};
