import type { Page } from '../page.ts';
import { defineRule, offered, type Report } from '../rule.ts';

/** A tilde that touches what follows it, and the next one, if that closes rather than opens. */
const PAIR = /(?<!~)~(?=[^\s~])[^~]{0,500}(?<=[^\s~])(?!(?<=[\p{P}\p{S}])~[\p{L}\d])~(?!~)/gu;

function check(page: Page): Report[] {
  if (!page.does('strikesSingleTilde') || !page.text.includes('~')) return [];
  return page.searchShown(PAIR).flatMap(({ start, end }) => {
    const [before = ' ', first = '', after = ' '] = [start - 1, start + 1, end].map((at) => page.text[at]);
    const isMark = (character: string): boolean => /[\p{P}\p{S}]/u.test(character);
    const isApart = (character: string): boolean => isMark(character) || /\s/.test(character);
    if (isMark(first) && !isApart(before)) return [];
    // Around whole words, the tildes are meant.
    if (isApart(before) && isApart(after) && !/[/$]/.test(first + after)) return [];
    const message = `${page.generator.name} strikes out the text between two tildes. Put a backslash before each.`;
    const tildes = [start, end - 1].map((at) => ({ start: at, end: at + 1, replacement: '\\~' }));
    return offered(page, message, tildes);
  });
}

export const accidentalStrikethrough = defineRule({
  id: 'render/accidental-strikethrough',
  summary: 'Two tildes that mean “about” or “to” strike out the text between them.',
  examples: [
    { post: 'It takes 2~3 days or 4~5.', queried: '~3 days or 4~' },
    { post: 'It takes 2~3 days or 4~5.', flavour: 'astro', queried: '~3 days or 4~' },
    { post: 'It takes ~5 (~2 hot) or 4~5.', queried: '~2 hot) or 4~' },
    { post: 'It takes 2~3 days or 4~5.', flavour: 'jekyll' },
    { post: 'It takes ~3 days or ~5, and is ~slow~ quick.' },
  ],
  check,
});
