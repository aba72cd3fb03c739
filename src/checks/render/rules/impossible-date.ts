import { defineRule, type Report } from '../rule.ts';

const FIELD =
  /(?:^[ \t{]{0,8}"?|, ?")(?:\w{0,20}[_-]?date(?:time)?|lastmod|(?:date|last)?[_-]?(?:modified|updated|created|published|posted)(?:_?(?:at|on))?)"?[ \t]*[:=][ \t]*["']?([^"\r\n]*)/dgim;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)(?:[T ](?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>6[1-9]|[7-9]\d))?)?/,
  /^(?:[A-Z][a-z]+, )?(?<month>[A-Z][a-z]+)\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/,
  /^(?:[A-Z][a-z]+, )?(?<day>\d\d?)(?:st|nd|rd|th)? (?<month>[A-Z][a-z]+),? (?<year>\d{4})/,
  // With the year last, the day may come first or second. A number above 12 can only be the day.
  /^(?<day>1[3-9]|[2-9]\d)[-/.](?<month>\d\d?)[-/.](?<year>\d{4})/,
  /^(?<month>\d\d?)[-/.](?<day>\d\d?)[-/.](?<year>\d{4})/,
];

function faultOf([year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0]: number[]): string | null {
  if (month < 1 || month > 12) return `there is no month ${month}`;
  const last = new Date(Date.UTC(year, month, 0));
  const name = last.toLocaleString('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });
  if (day < 1 || day > last.getUTCDate()) return `${name} has no day ${day}`;
  return hour > 24 || minute > 59 || second > 60 ? 'no day has this time' : null;
}

function check(value: string, start: number): Report[] {
  const match = FORMS.map((form) => form.exec(value)).find(Boolean);
  if (!match?.groups) return [];
  const { year = '', month = '', day = '', hour = 0, minute = 0, second = 0 } = match.groups;
  const number = /\d/.test(month)
    ? Number(month)
    : MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1 || null;
  const fault = number !== null && faultOf([year, number, day, hour, minute, second].map(Number));
  if (!fault) return [];
  const isSwapped = Number(month) > 12 && faultOf([year, day, month].map(Number)) === null;
  return [
    {
      start,
      end: start + match[0].length,
      message: `This date cannot be: ${fault}. The build will stop, or file the post under another day.`,
      alternatives: isSwapped ? [match[0].replace(/([-/.]\d+)([-/.]\d+)/, '$2$1')] : [],
    },
  ];
}

export const impossibleDate = defineRule({
  id: 'render/impossible-date',
  summary: 'A date in the front matter is not in the calendar.',
  examples: [
    { post: '---\ndate: 2023-02-29\n---', queried: '2023-02-29' },
    { post: '---\nlastmod: "2024-25-03T10:00:00Z"\n---', queried: '2024-25-03T10:00' },
    { post: '---\npubDate: Jun 31 2024\n---', queried: 'Jun 31 2024' },
    { post: '---\npublishedAt: 31/04/2024\n---', queried: '31/04/2024' },
    { post: '{"title": "A", "date": "February 30th, 2024"}', queried: 'February 30th, 2024' },
    { post: '---\ndate: 30/04/2024\nupdated: 04/30/2024\n---' },
    { post: '---\ndate: 2024-02-29 23:59\nversion: 2024-13-01\n---' },
  ],
  check: ({ post, text }) =>
    [...text.slice(0, post.frontMatter?.end ?? 0).matchAll(FIELD)].flatMap(({ 1: value = '', indices }) =>
      check(value, indices?.[1]?.[0] ?? 0),
    ),
});
