import type { Range } from '../../../document/finding.ts';
import { rangeOf } from '../../../document/post.ts';
import { lineAt } from '../../../document/syntax/line-at.ts';
import { rangeAt } from '../../../document/syntax/ranges.ts';
import { blankLineAbove } from '../blank-line.ts';
import { nearMatches } from '../near-match.ts';
import type { Page } from '../page.ts';
import { unusedDefinitions } from '../unused-definitions.ts';
import { defineRule, type Report } from '../rule.ts';

function keyOf(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase();
}

/** A definition cannot follow a paragraph directly, except in MkDocs. */
function gluedDefinitions(page: Page): { labels: Set<string>; reports: Report[] } {
  const labels = new Set<string>();
  const reports = page.all('paragraph').flatMap((paragraph) => {
    const lines = page.lines(paragraph).map((line) => ({
      ...line,
      label: /^\[([^\]^][^\]]*)\]: +\S+(?: +["'(].*)?\s*$/.exec(page.source(line))?.[1],
    }));
    const first = lines.findIndex(({ label }) => label);
    for (const { label } of lines) if (label) labels.add(keyOf(label));
    const line = lines[first];
    if (!line || first === 0 || page.may('definitionsFollowText')) return [];
    return [
      {
        ...blankLineAbove(page, line.start),
        message: 'With no blank line above it, this definition shows as text and its links do not work.',
      },
    ];
  });
  return { labels, reports };
}

function shortcutCount(page: Page): number {
  return page.all('linkReference').filter(({ referenceType }) => referenceType === 'shortcut').length;
}

/** In a post that writes its links as bare brackets, bare brackets within a sentence of its own are one more. */
function readsAsLink(page: Page, range: Range): boolean {
  const label = page.source(range).slice(1, -1);
  if (/^`[^`]+`$/.test(label)) return page.view(shortcutCount) > 0;
  if (
    page.view(shortcutCount) < 3 ||
    !/^(?:#\d+|\p{L}{3}[\p{L}\d\s'’-]*)$/u.test(label) ||
    /^(?:sic|edit|update|note|todo)/i.test(label)
  )
    return false;
  const before = page.text.slice(lineAt(page.text, range.start).start, range.start);
  const isAside =
    /^\s*(?:>|#|[-*] *$)|["“]/.test(before) || (label === label.toUpperCase() && !label.startsWith('#'));
  return !isAside && !/^[ \t]*(?:[\r\n]|$)/.test(page.text.slice(range.end, range.end + 5));
}

function check(page: Page): Report[] {
  const { labels: glued, reports } = gluedDefinitions(page);
  const unused = [...page.view(unusedDefinitions)].flatMap(
    (node) => (node.type === 'definition' && node.label) || [],
  );
  const all = page.all('definition').map(({ identifier, label }) => label ?? identifier);
  const isResolvedElsewhere =
    /\{%-?\s*include|--8<--|\{\{(?:< |#)include/.test(page.text) || page.may('definitionsElsewhere');
  const working = page
    .all('link', 'linkReference', 'imageReference')
    .map(rangeOf)
    .sort((a, b) => a.start - b.start);
  for (const { start, end, groups } of page.search(
    /(?<![\w\])[\uFFFC])\[([^\][]{1,300})\](?:\[([^\][]{0,200})\])?(?![([:])/g,
  )) {
    const [, words = '', second] = groups;
    const range = second
      ? { start: end - second.length - 1, end: end - 1 }
      : { start: start + 1, end: start + 1 + words.length };
    const label = page.source(range);
    if (
      rangeAt(working, start) ||
      rangeAt(working, end - 1) ||
      glued.has(keyOf(label)) ||
      /^[\^@]|:\/\//.test(label) ||
      page.hasTemplate(range)
    )
      continue;
    const { certain, near } = nearMatches(label, second === undefined ? unused : all);
    const message = `Nothing defines [${label}], so this shows as plain text in brackets.`;
    if (second === undefined) {
      // Brackets alone are often just brackets.
      if (certain)
        reports.push({ start, end, message, replacement: `${page.source({ start, end })}[${certain}]` });
      else if (!isResolvedElsewhere && readsAsLink(page, { start, end }))
        reports.push({ start, end, message });
    } else if (second && certain) reports.push({ ...range, message, replacement: certain });
    else if (isResolvedElsewhere)
      page.notes.add('Some link references may be defined in other files, and were not checked.');
    else if (/\p{L}{2}|\uFFFC/u.test(words) && !/^\w-\w/.test(words))
      reports.push(second ? { ...range, message, alternatives: near } : { start, end, message });
  }
  return reports;
}

export const undefinedReference = defineRule({
  id: 'link/undefined-reference',
  summary: 'A link refers to a definition that is not there.',
  examples: [
    {
      post: 'Read [it][gide].\n\n[guide]: https://example.org',
      flavour: 'mkdocs',
      fixed: 'Read [it][guide].\n\n[guide]: https://example.org',
    },
    {
      post: 'Read [the guides].\n\n[the guide]: https://example.org',
      fixed: 'Read [the guides][the guide].\n\n[the guide]: https://example.org',
    },
    {
      post: 'Read [it][a].\n[a]: https://example.org',
      flavour: 'jekyll',
      fixed: 'Read [it][a].\n\n[a]: https://example.org',
    },
    { post: 'Read [the guide][docs].', queried: 'docs' },
    { post: 'See [a], [b], [c] and [the plan].\n\n[a]: /a\n[b]: /b\n[c]: /c', queried: '[the plan]' },
    { post: 'Take grid[row][col], [a-z][0-9] and [1][2] [sic].' },
  ],
  check,
});
