import type { Edit } from '../../../document/finding.ts';
import type { Match, Page } from '../page.ts';
import { defineRule, type Report, together } from '../rule.ts';

const PAIR =
  /(?<![*\p{L}\d])(\*\*\*?)(?!\*)([^*]{1,300})\1(?!\*)|(?<![*\p{L}\d])(__)(?!_)([^_]{1,300})__(?![_\p{L}\d])|(?<=^|[\s(])([*_])(\p{L}[^*_\r\n]{0,80} )\5(?=$|[\s.,;:!?)])/gu;
const MESSAGE = 'so the page shows the marks and no emphasis.';

function mend(page: Page, { start, end, groups }: Match): Report[] {
  const [marks = '', inside = ''] = groups.slice(1).filter((group) => group !== undefined);
  const words = inside.trim();
  const [lead, trail] = [inside.length - inside.trimStart().length, inside.length - inside.trimEnd().length];
  const [before, after] = [page.text[start - 1] ?? '\n', page.text[end] ?? '\n'];
  const isCode =
    /^(?:kw)?args\b/.test(inside) || (lead > 0 && trail > 0 && /^(?:\d|\w\b)|(?:\d|\b\w)$/.test(words));
  if (
    !/[\p{L}\uFFFC]/u.test(words) ||
    isCode ||
    inside.includes('   ') ||
    /[\r\n]/.test(inside.slice(0, lead) + inside.slice(inside.length - trail))
  )
    return [];
  // Python-Markdown and Pandoc forgive a space on some sides.
  if ((page.may('spacesInBold') && marks.length > 1) || (page.may('spaceEndsEmphasis') && !lead)) return [];
  const edits: Edit[] = [];
  if (lead)
    edits.push({
      start,
      end: start + marks.length + lead,
      replacement: /[\s(["“]/.test(before) ? marks : ` ${marks}`,
    });
  if (trail)
    edits.push({
      start: end - marks.length - trail,
      end,
      replacement: /[\s.,;:!?)\]"”]/.test(after) ? marks : `${marks} `,
    });
  if (edits.length > 0) return together(`There is a space just inside the marks, ${MESSAGE}`, edits);
  if (page.may('letterFollowsEmphasis') || !/\p{P}$/u.test(words) || !/[\p{L}\d]/u.test(after)) return [];
  const range = { start: end - marks.length, end };
  const message = `The closing marks stand between punctuation and a letter, ${MESSAGE}`;
  return [
    /[:.!?]$/.test(words) && /\w/.test(after)
      ? { ...range, message, replacement: `${marks} ` }
      : { ...range, message },
  ];
}

function check(page: Page): Report[] {
  const pairs = page.searchShown(PAIR);
  const paired = new Set(pairs.flatMap(({ start, end }) => [start, end - 2]));
  const lone = page
    .searchShown(
      /(?<=^|\s)\*\*(?!kw|arg|opt|param|attr|conf|dict)(?=\p{L}{2})|(?<=\p{L}{2}[.:!?]?)\*\*(?=$|[\s.,;:!?])/gu,
    )
    .filter(({ start }) => !paired.has(start));
  return [
    ...pairs.flatMap((pair) => mend(page, pair)),
    ...lone.map(({ start, end }) => ({ start, end, message: `These asterisks have no partner, ${MESSAGE}` })),
  ];
}

export const emphasisShowsMarks = defineRule({
  id: 'render/emphasis-shows-marks',
  summary: 'Bold or italic text shows its asterisks.',
  examples: [
    { post: 'It is **very good ** now.', flavour: 'jekyll', fixed: 'It is **very good** now.' },
    { post: '** Note:** read this.', flavour: 'hugo', fixed: '**Note:** read this.' },
    { post: '**Note: **read this.', fixed: '**Note:** read this.' },
    { post: '**Note:**read this.', flavour: 'hugo', fixed: '**Note:** read this.' },
    { post: 'It is ** very good ** now.', flavour: 'quarto', fixed: 'It is **very good** now.' },
    { post: 'It is *very good * now.', fixed: 'It is *very good* now.' },
    { post: 'It is **very good now.', queried: '**' },
    { post: 'It is **very good ** now.', flavour: 'mkdocs' },
    { post: 'Pass *args and **kwargs, as 2 ** 3 is not 3 ** 2.' },
    { post: 'Take x ** y plus a ** b, and match **/*.md.' },
  ],
  check,
});
