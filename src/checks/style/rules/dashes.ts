import { type ConventionRule, eachMatch } from '../rule.ts';

/** A dash that breaks a sentence. One between digits is a range or a minus, and `--flag` is no dash. */
const DASH = /(?<=[^\s-])(?: (?:-{1,3}|[–—]) | ?— ?|(?<=\p{L})-{2,3}(?=\p{L}))(?=[^\s-])/gu;
const FORMS = {
  em: ['—', 'em dashes with no spaces'],
  'spaced-em': [' — ', 'em dashes with spaces'],
  'spaced-en': [' – ', 'en dashes with spaces'],
} as const;

export const dashes: ConventionRule<'dashes'> = {
  id: 'style/dashes',
  convention: 'dashes',
  summary: 'A dash in a sentence that is not the one that `dashes` asks for.',
  examples: [
    { choice: 'em', post: 'It works - mostly.', fixed: 'It works—mostly.' },
    { choice: 'spaced-en', post: 'It works—mostly -- for now.', fixed: 'It works – mostly – for now.' },
    { choice: 'spaced-em', post: 'Pass --force for 3 - 5 well-known hosts, or 20% - 40%.' },
    { choice: 'em', post: 'It works -\nmostly.', fixed: 'It works—mostly.' },
  ],
  check: (prose, choice) =>
    eachMatch(prose, DASH, ({ 0: dash, input, index }) => {
      const around =
        input.slice(Math.max(0, index - 2), index) +
        '|' +
        input.slice(index + dash.length, index + dash.length + 2);
      if (/\d%?\|\d|(?:^|\s)\w\|\w(?:\W|$)/.test(around)) return null;
      const [to, name] = FORMS[choice];
      return { to, message: `The house style has ${name}.` };
    }),
};
