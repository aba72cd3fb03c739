import { defineRule, type Report } from '../rule.ts';

const DATE =
  /(?<=^[ \t{]{0,8}"?(?:\w{0,20}[_-]?date(?:time|-modified)?|lastmod|(?:last_)?modified(?:_at)?|updated|created|published)"?[ \t]{0,4}[:=][ \t]{0,4}["']?)(\d{4})([-/])(\d\d?)\2(\d\d?)(?!\d)(?:[T ](\d\d?):(\d\d))?/gim;

function faultOf([year = 0, month = 0, day = 0, hour = 0, minute = 0]: number[]): string | null {
  if (month < 1 || month > 12) return `there is no month ${month}`;
  const last = new Date(Date.UTC(year, month, 0));
  const name = last.toLocaleString('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });
  if (day < 1 || day > last.getUTCDate()) return `${name} has no day ${day}`;
  return hour > 24 || minute > 59 ? 'no day has this time' : null;
}

export const impossibleDate = defineRule({
  id: 'render/impossible-date',
  summary: 'A date in the front matter is not in the calendar.',
  examples: [
    { post: '---\ndate: 2023-02-29\n---', queried: '2023-02-29' },
    { post: '---\nlastmod: "2024-25-03T10:00:00Z"\n---', queried: '2024-25-03T10:00' },
    { post: '---\ndate: 2024-02-29 23:59\nversion: 2024-13-01\n---' },
  ],
  check: ({ post, text }) =>
    [...text.slice(0, post.frontMatter?.end ?? 0).matchAll(DATE)].flatMap((match): Report[] => {
      const [found, year = '', mark = '', month = '', day = '', ...time] = match;
      const fault = faultOf([year, month, day, ...time].map((part) => Number(part ?? 0)));
      if (!fault) return [];
      const swapped = [year, day, month];
      const isSwapped = Number(month) > 12 && faultOf(swapped.map(Number)) === null;
      return [
        {
          start: match.index,
          end: match.index + found.length,
          message: `This date cannot be: ${fault}. The build will stop, or file the post under another day.`,
          alternatives: isSwapped ? [swapped.join(mark) + found.slice(swapped.join(mark).length)] : [],
        },
      ];
    }),
});
