import type { Edit } from '../../document/finding.ts';
import { type Action, way } from '../action.ts';
import { findText, type Text } from '../doing/hits.ts';
import { insideOf, NotFound, type Piece } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import { quoted } from '../doing/wording.ts';
import { TITLE } from '../reading/places.ts';

/** "March 19" keeps the old date's year and form. */
function redated(start: number, value: string, words: string): Edit | null {
  const old = /(\d{4})-\d\d-\d\d/.exec(value);
  const day = words.replace(/(?<=\d)(?:st|nd|rd|th)\b| of\b/g, '');
  if (!old || !/^(?:\d{4}-\d\d-\d\d|(?:\d\d? \p{L}{3,9}|\p{L}{3,9} \d\d?)(?:,? \d{4})?)$/u.test(day))
    return null;
  const date = new Date(`${day}${/\d{4}/.test(day) ? '' : ` ${old[1]}`} UTC`);
  if (Number.isNaN(date.getTime()) || !new RegExp(`\\b0?${date.getUTCDate()}\\b`).test(day)) return null;
  return {
    start: start + old.index,
    end: start + old.index + 10,
    replacement: date.toISOString().slice(0, 10),
  };
}

/** For a list on one line, in brackets. */
function tagged(draft: string, { start, end }: Piece, tag: string): Edit | null | undefined {
  const [, lead, tags = ''] = /^([^[]*\[)(.*?)\s*\]/.exec(draft.slice(start, end)) ?? [];
  if (!lead || !/^[\p{L}\p{N}][\p{L}\p{N} -]*$/u.test(tag)) return null;
  if (tags.split(/["'\s]*(?:,|^|$)["'\s]*/).includes(tag)) return undefined;
  const [mark, at] = [
    /["']$/.exec(tags)?.[0] ?? (lead.includes('=') ? '"' : ''),
    start + lead.length + tags.length,
  ];
  return { start: at, end: at, replacement: `${tags && ', '}${mark}${tag}${mark}` };
}

/** The value is quoted as it was, or in double quotes if YAML would otherwise misread it. */
function inFrontMatter(draft: string, { start, end }: Piece, title: string): Edit | null {
  const [, key = '', value = ''] =
    /^([^:=]+[:=][ \t]*)("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^"'|>].*?(?=\s+#|\s*$))/.exec(
      draft.slice(start, end),
    ) ?? [];
  if (
    value.length < 1 ||
    (/^(?:""|'')$/.test(value) && /["']/.test(draft[start + key.length + 2] ?? '')) ||
    (!/^["']/.test(value) && /^(?:\r\n?|\n)[ \t]+\S/.test(draft.slice(end, end + 20)))
  )
    return null;
  if (/^\W*date/.test(key)) return redated(start + key.length, value, title);
  if (/^\W*tags/.test(key)) return null;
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

const THE_TITLE: Text = { type: 'places', places: [TITLE], said: 'the title' };
const THE_TAGS: Text = { type: 'places', places: [{ type: 'field', key: 'tags' }], said: 'the tags' };
const example: [string, string] = ['---\ntitle: Old\n---\n', '---\ntitle: Pandas on a Cluster\n---\n'];

export const retitle: Action<object, 'text'> = {
  kind: 'edit',
  ways: [
    way('Change the title, a heading or a field', {}, example)`
      change {heading:the title} to {title:Pandas on a Cluster} | call {heading} {title} | call {heading} to {title} | {heading} should be {title}
      {heading} should read {title} | {heading} is now {title} | {heading} → {title} | new {heading} {title} | new {heading} is {title} | I'd like a new {heading}: {title} | use {title} as {heading} | use {title} for {heading}`,
    way(
      '',
      {},
      example,
      ({ text, takesUp }) => takesUp ?? (text?.type === 'places' && text.places[0]?.type === 'field'),
    )`
      {heading:title}: {title} | {heading} use {title}`,
    way('', { text: THE_TITLE }, example, (_, { round, topic }) => !round.input.selection && !topic)`
      retitle it {title} | retitle it to {title} | retitle {title} | title it {title} | retitle this {title}`,
    // "Call it Postgres" may be about any name.
    way(
      '',
      { text: THE_TITLE },
      example,
      ({ to }, { round, topic }) => !round.input.selection && !topic && /\s.*\s/.test(to?.words ?? ''),
    )`
      call it {title}`,
    way(
      'Add a tag',
      { text: THE_TAGS },
      ['---\ntags: [a]\n---\n', '---\ntags: [a, speed]\n---\n'],
      ({ to }) =>
        to?.marks !== 'none' ||
        /^(?!more|new|another|some|few|language|closing|alt|missing)\S+$/.test(to.words),
    )`
      add {new:speed} to the tags | add {new} as a =tag | add the =tag {new} | add =a {new} =tag | =tag it with {new}`,
    way('Change a heading’s level', {}, ['# A\n\n## Setup\n', '# A\n\n### Setup\n'])`
      ~ make {heading:Setup} {level:H3} | demote {heading} to {level} | promote {heading} to {level}`,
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
    if (text === THE_TAGS)
      return rewrite(round, { hits: pieces }, `Add the tag ${quoted(title)}`, (piece) =>
        tagged(draft, piece, title),
      );
    return rewrite(round, { hits: pieces }, `Change ${found.name} to ${quoted(title)}`, (piece) =>
      (piece.node || piece.title ? inHeading : inFrontMatter)(draft, piece, title),
    );
  },
};
