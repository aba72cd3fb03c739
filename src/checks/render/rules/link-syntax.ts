import type { Edit } from '../../../document/finding.ts';
import { rangeOf } from '../../../document/post.ts';
import { lineAt, lineEnd } from '../../../document/syntax/line-at.ts';
import type { Match, Page } from '../page.ts';
import { defineRule, type Report, together } from '../rule.ts';

const ADDRESS = String.raw`(?:https?:\/\/|mailto:|www\.|[\w.-]{1,60}\.(?:com|org|net|io)(?=\/)|\.{0,2}\/(?=\w)|#(?=[a-z]))[^\s()[\]]{1,2000}|[\w./-]{1,200}\.(?:md|html|png|jpe?g|gif|svg|webp|pdf)(?:#[\w-]+)?`;
const WORDS = String.raw`[^\][]{1,300}`;

function edit(start: number, length: number, replacement: string): Edit {
  return { start, end: start + length, replacement };
}

interface Slip {
  pattern: RegExp;
  message: string;
  mend(match: Match, words: string, rest: string): Edit[];
}

const SLIPS: Slip[] = [
  {
    pattern: new RegExp(String.raw`(?<![\w\])\uFFFC])\(([^()]{1,300})\)\[(${ADDRESS})\](?![([])`, 'g'),
    message: 'This link’s brackets are the wrong way round',
    mend: ({ start, end }, words) => [
      edit(start, 1, '['),
      edit(start + words.length + 1, 2, ']('),
      edit(end - 1, 1, ')'),
    ],
  },
  {
    pattern: new RegExp(String.raw`(?<![\w\]])\[(${WORDS})\](\s+)\((?:${ADDRESS})(?: "[^"]*")?\)`, 'g'),
    message: 'A gap splits this link’s words from its address',
    mend: ({ start }, words, gap) => [edit(start + words.length + 1, gap.length + 2, '](')],
  },
  {
    pattern: new RegExp(String.raw`\[(${WORDS})\]\[(https?:\/\/[^\s()[\]]{1,2000})\](?![([])`, 'g'),
    message: 'This link’s address is in square brackets, not round ones',
    mend: ({ start, end }, words) => [edit(start + words.length + 2, 1, '('), edit(end - 1, 1, ')')],
  },
  {
    pattern: new RegExp(
      String.raw`\[([^\][()]{1,100})\(https?:\/\/[^\s()[\]]{1,2000}\)(?![^[]{0,300}\])`,
      'g',
    ),
    message: 'This link’s words have no closing bracket',
    mend: ({ start }, words) => [
      edit(start + 1 + words.trimEnd().length, words.length - words.trimEnd().length + 1, ']('),
    ],
  },
  {
    pattern: new RegExp(String.raw`\[(${WORDS})\](https?:\/\/[^\s()[\]]{0,2000}[\w/])(\)?)`, 'g'),
    message: 'This link’s address is not in round brackets',
    mend: ({ start, end, groups }, words) => [
      edit(start + words.length + 1, 1, ']('),
      ...(groups[3] ? [] : [edit(end, 0, ')')]),
    ],
  },
];

/** `[address](words)` */
function swapped(page: Page): Report[] {
  return page
    .search(/\[(https?:\/\/[^\s\][]{1,2000})\]\(([^()]{1,200})\)/g)
    .flatMap(({ start, end, groups: [, url = ''] }) => {
      const words = page.text.slice(start + url.length + 3, end - 1);
      if (!/^\p{L}[\p{L}\d '’-]*$/u.test(words)) return [];
      return [
        {
          start,
          end,
          message: 'This link’s words and its address have changed places.',
          replacement: `[${words}](${url})`,
        },
      ];
    });
}

function spacedAddresses(page: Page): Report[] {
  if (page.may('spacesInAddresses')) return [];
  const pattern =
    /\]\(((?:[\w.:/%-]{1,200} ){1,8}[\w./%-]{0,200}\.(?:md|html|png|jpe?g|gif|svg|webp|pdf))\)/gi;
  return page.search(pattern).map(({ start, end, groups: [, address = ''] }) => ({
    start: start + 2,
    end: end - 1,
    message: 'A space in an address ends the link, so it shows as plain text.',
    replacement: address.replaceAll(' ', '%20'),
  }));
}

/** The address of a link that worked is hidden, so any that is left did not. */
function brokenOff(page: Page, mended: Report[]): Report[] {
  const starts = new Set(mended.map(({ start }) => start));
  return page
    .search(/\]\((?:https?:\/\/|\.{0,2}\/\w|#\w)[^\s]{0,2000}/g)
    .filter(({ start }) => !starts.has(start + 2) && !page.hasTemplate(lineAt(page.text, start)))
    .filter(({ end, groups: [found = ''] }) => {
      const allowsSpaces = page.may('spacesInAddresses');
      return (
        !allowsSpaces ||
        found.includes(')') ||
        !/^[^(]*\)/.test(page.text.slice(end, lineEnd(page.text, end) + 100))
      );
    })
    .map(({ start, end }) => ({
      start,
      end,
      message:
        'This link’s brackets do not pair up, or its address holds a space, so it shows as plain text.',
    }));
}

function check(page: Page): Report[] {
  const references = new Set(page.all('linkReference').map((node) => rangeOf(node).start));
  const slips = SLIPS.flatMap(({ pattern, message, mend }) =>
    page
      .search(pattern)
      .filter(({ start }) => !references.has(start))
      .flatMap((match) =>
        together(
          `${message}, so it shows as plain text.`,
          mend(match, match.groups[1] ?? '', match.groups[2] ?? ''),
        ),
      ),
  );
  const spaced = spacedAddresses(page);
  return [...slips, ...swapped(page), ...spaced, ...brokenOff(page, spaced)];
}

export const linkSyntax = defineRule({
  id: 'link/syntax',
  summary: 'A link is reversed, split or left open, so it shows as plain text.',
  examples: [
    {
      post: 'Read (the guide)[https://example.org].',
      flavour: 'mkdocs',
      fixed: 'Read [the guide](https://example.org).',
    },
    {
      post: 'Read [the guide] (https://example.org).',
      flavour: 'jekyll',
      fixed: 'Read [the guide](https://example.org).',
    },
    {
      post: 'Read [the guide]\n(https://example.org).',
      flavour: 'hugo',
      fixed: 'Read [the guide](https://example.org).',
    },
    { post: 'Read [the guide][https://example.org].', fixed: 'Read [the guide](https://example.org).' },
    { post: '![A chart](my chart.png)', flavour: 'hugo', fixed: '![A chart](my%20chart.png)' },
    { post: 'Read [the guide](https://example.org first.', queried: '](https://example.org' },
    { post: 'Take sorted(xs)[0] and (this)[^1], as [1] (see above) says.' },
    { post: 'Read [it](https://example.org/a_(b)) and `(a)[/b]`.' },
    { post: 'Read [it(https://example.org).', fixed: 'Read [it](https://example.org).' },
    { post: 'Read [it]https://example.org.', fixed: 'Read [it](https://example.org).' },
    { post: 'Read [https://example.org](the guide).', fixed: 'Read [the guide](https://example.org).' },
    { post: 'Read [it (https://example.org) first](/a).' },
  ],
  check,
});
