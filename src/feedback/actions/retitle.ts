import type { Edit } from '../../document/finding.ts';
import type { Action, Example } from '../action.ts';
import { findText, type Text } from '../doing/hits.ts';
import { insideOf, NotFound, type Piece } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import { quoted } from '../doing/wording.ts';

/** The value is quoted as it was, or in double quotes if YAML would otherwise misread it. */
function inFrontMatter(draft: string, { start, end }: Piece, title: string): Edit | null {
  const [, key = '', value = ''] =
    /^(.*?title"?[ \t]*[:=][ \t]*)("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^"'|>].*?(?=\s+#|\s*$))/.exec(
      draft.slice(start, end),
    ) ?? [];
  if (
    value.length < 1 ||
    (/^(?:""|'')$/.test(value) && /["']/.test(draft[start + key.length + 2] ?? '')) ||
    (!/^["']/.test(value) && /^(?:\r\n?|\n)[ \t]+\S/.test(draft.slice(end, end + 20)))
  )
    return null;
  const isPlain =
    !/^["']/.test(value) &&
    /^\p{L}/u.test(title) &&
    !/:(?: |$)| #|^(?:yes|no|true|false|null|on|off)$/i.test(title);
  const replacement = isPlain
    ? title
    : value.startsWith("'") && !title.includes("'")
      ? `'${title}'`
      : JSON.stringify(title);
  return { start: start + key.length, end: start + key.length + value.length, replacement };
}

function inHeading(draft: string, { node }: Piece, title: string): Edit | null {
  if (!node) return null;
  const { start, end } = insideOf(node);
  // An id of its own keeps the links to a heading working.
  const id = /\s*\{(?:[#:]|\/\*)[^}]*\}$/.exec(draft.slice(start, end))?.[0] ?? '';
  return draft[start] === '#' ? null : { start, end: end - id.length, replacement: title };
}

const THE_TITLE: Text = { type: 'places', places: [{ type: 'title' }], said: 'the title' };
const example: Example = {
  post: '---\ntitle: Old\n---\n',
  heading: 'the title',
  title: 'Pandas on a Cluster',
  gives: '---\ntitle: Pandas on a Cluster\n---\n',
};

export const retitle: Action<object, 'text'> = {
  kind: 'edit',
  ways: [
    {
      title: 'Change the title or a heading',
      given: {},
      example,
      say: `change {heading} to {title} | call {heading} {title} | call {heading} to {title} | {heading} should be {title} | {heading} should read {title}
        {heading} → {title} | new {heading} {title} | use {title} as {heading} | use {title} for {heading}`,
    },
    {
      given: {},
      example: { ...example, heading: 'title' },
      fits: ({ text }) => text?.type === 'places' && text.places[0]?.type === 'title',
      say: '{heading}: {title}',
    },
    {
      given: { text: THE_TITLE },
      example,
      say: 'retitle it {title} | retitle it to {title} | retitle {title} | title it {title} | retitle this {title}',
    },
    // "Call it Postgres" may be about any name.
    {
      given: { text: THE_TITLE },
      example,
      fits: ({ to }) => (to?.words.split(' ').length ?? 0) > 2,
      say: 'call it {title}',
    },
    {
      title: 'Change a heading’s level',
      given: {},
      anyOrder: true,
      example: { post: '# A\n\n## Setup\n', heading: 'Setup', level: 'H3', gives: '# A\n\n### Setup\n' },
      say: 'make {heading} {level} | demote {heading} to {level} | promote {heading} to {level}',
    },
  ],
  run(round, { text, to, level }) {
    const { draft } = round.input;
    const found = findText(round, text);
    const pieces = found.hits.flatMap(({ piece }) => piece ?? []);
    if (level) {
      return rewrite(round, { hits: pieces }, `Make ${found.name} level ${level}`, ({ start }) => {
        const hashes = /^#+/.exec(draft.slice(start, start + 6))?.[0];
        return hashes ? { start, end: start + hashes.length, replacement: '#'.repeat(level) } : null;
      });
    }
    if (pieces.length > 1 || !to?.words.trim()) throw new NotFound('Say which heading, and what to call it.');
    const title = to.words.replace(/\s+/g, ' ').trim();
    return rewrite(round, { hits: pieces }, `Change ${found.name} to ${quoted(title)}`, (piece) =>
      (piece.node || piece.title ? inHeading : inFrontMatter)(draft, piece, title),
    );
  },
};
