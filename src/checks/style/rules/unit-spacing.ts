import { type ConventionRule, eachMatch } from '../rule.ts';

/** Lone letters are left out, as in "5G", "3D" and "10m users", but for seconds. */
const UNITS =
  '[kKMGTPE]i?B(?:/s|ps)?|[kKMGT]b(?:it)?(?:/s|ps)?|[kMG]?Hz|[nµμm]s|secs?|mins?|hrs?|[kcmn]m|[km]g|[kMG]Wh?|m?Ah|m[AVW]|kV|V|px|dpi|fps|rpm|s';
const MEASURE = new RegExp(
  `(?<![\\p{L}\\p{N}_./#'’]|\\p{L}-)(\\d+(?:[.,]\\d+)*)([ \u00A0]?)(${UNITS})(?![\\p{L}\\p{N}_]|\\.\\p{L})`,
  'gu',
);
/** "The 1990s", "lots of 404s", "1s and 0s". */
const PLURAL = /^(?:\d{3,4}|[1-9]?0|1)$/;

export const unitSpacing: ConventionRule<'unitSpacing'> = {
  id: 'style/unit-spacing',
  convention: 'unitSpacing',
  summary: 'The space between a number and its unit, as `unitSpacing` asks.',
  examples: [
    { choice: 'space', post: 'It reads 60GB in 4.2s.', fixed: 'It reads 60 GB in 4.2 s.' },
    { choice: 'space', post: 'In the 1990s, 3D took 50% of an m5.2GB box.' },
    { choice: 'none', post: 'It takes 250 ms.', fixed: 'It takes 250ms.' },
  ],
  check: (prose, choice) =>
    eachMatch(prose, MEASURE, ({ 1: number = '', 2: gap, 3: unit, input, index }) => {
      if ((gap === '') === (choice === 'none')) return null;
      const isTime = /\b(?:in|takes?|took|for|after|every|about|to|from|under|over|than) $/.test(
        input.slice(Math.max(0, index - 8), index),
      );
      if (unit === 's' && PLURAL.test(number) && (!isTime || number.length === 4)) return null;
      const message = `The house style has ${choice === 'space' ? 'a' : 'no'} space between a number and its unit.`;
      return { to: number + (choice === 'space' ? ' ' : '') + unit, message };
    }),
};
