import type { Nodes } from 'mdast';
import type { Edit } from '../../document/finding.ts';
import { rangeOf } from '../../document/post.ts';
import type { Action, Way } from '../action.ts';
import { findText, type Hit, isWording } from '../doing/hits.ts';
import { nodesNamed, wrappable } from '../doing/markup.ts';
import { insideOf } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import type { Arguments } from '../reading/arguments.ts';
import { emptySelector, type Target } from '../reading/target.ts';

const FORMATS = {
  bold: { mark: '**', node: 'strong', name: 'bold' },
  italic: { mark: '*', node: 'emphasis', name: 'italics' },
  code: { mark: '`', node: 'inlineCode', name: 'code font' },
  quotes: { mark: '"', node: undefined, name: 'quotation marks' },
} as const;
type Given = { format: keyof typeof FORMATS; off?: boolean; instead?: string };

const BELOW_FRONT_MATTER: Target = {
  any: [],
  except: [{ ...emptySelector(), places: [{ type: 'part', part: 'front-matter', nth: [], single: false }] }],
};

function wrapped(round: Round, hit: Hit, format: Given['format']): Edit | null | undefined {
  const { draft } = round.input;
  const { mark, node } = FORMATS[format];
  const holds = (each: Nodes): boolean =>
    each.type === node && rangeOf(each).start <= hit.start && rangeOf(each).end >= hit.end;
  if (
    round.draft.nodesAt(hit).some(holds) ||
    (!node && /^["“]["”]$/.test(`${draft[hit.start - 1]}${draft[hit.end]}`))
  )
    return undefined;
  // Code can hold no markup, so it goes inside any that is there.
  const range = format === 'code' ? hit.within && wrappable(round, hit) && hit : wrappable(round, hit);
  const words = range && draft.slice(range.start, range.end);
  if (!range || !words || (format === 'code' && (words !== hit.found || words.includes('`')))) return null;
  const [open, close] = !node && /[“”]/.test(draft) ? ['“', '”'] : [mark, mark];
  return { start: range.start, end: range.end, replacement: open + words + close };
}

function unwrapped(draft: string, node: Nodes): Edit {
  const { start, end } = insideOf(node);
  const replacement =
    node.type === 'inlineCode'
      ? node.value.replace(/[\\*<[`]|(?<!\w)_|_(?!\w)/g, '\\$&')
      : draft.slice(start, end);
  return { ...rangeOf(node), replacement };
}

const fits = (args: Partial<Arguments>): boolean =>
  isWording(args) ||
  (args.text?.type === 'places' &&
    args.text.places.every(
      (place) =>
        place.type === 'part' &&
        ['sentence', 'paragraph'].includes(place.part) &&
        (place.single || place.nth.length > 0),
    ));

function ways(format: Given['format'], title: string, sense: string, off?: string): Way<Given>[] {
  const { mark } = FORMATS[format];
  const [plain, marked] = ['It is fast.', `It is ${mark}fast${mark}.`];
  const on = {
    title,
    say: sense.includes(' ') ? `put {text} in ${sense}` : `${sense} {text}`,
    given: { format },
    anyOrder: true,
    fits,
    example: { post: plain, text: 'fast', gives: marked },
  };
  const example = { post: marked, text: 'fast', gives: plain };
  return off
    ? [
        on,
        {
          say: `no ${sense} {text} | ${off} {text} ${format === 'code' ? '' : `| no ${sense}`}`,
          given: { format, off: true },
          anyOrder: true,
          example,
        },
      ]
    : [on];
}

export const format: Action<Given> = {
  kind: 'edit',
  placed: true,
  forModel: true,
  ways: [
    ...ways('bold', 'Bold', 'bold', 'unbold'),
    ...ways('italic', 'Italicise', 'italicise', 'unitalicise'),
    ...ways('code', 'Format as code', 'code font', 'uncode'),
    {
      say: 'make {text} code | {text} should be code | {text} is code | format {text} as code',
      given: { format: 'code' },
      fits,
      example: { post: 'Run ls.', text: 'ls', gives: 'Run `ls`.' },
    },
    {
      say: '{text} code',
      given: { format: 'code' },
      fits: ({ text }) => text?.type === 'places' && text.said === '',
      example: { post: 'Run «ls».', gives: 'Run `ls`.' },
    },
    {
      say: 'make {text} italicise instead of bold | {text} should be italicise instead of bold',
      given: { format: 'bold', off: true, instead: '*' },
      example: { post: '**Fast**.', text: 'Fast', gives: '*Fast*.' },
    },
    {
      say: 'make {text} bold instead of italicise | {text} should be bold instead of italicise',
      given: { format: 'italic', off: true, instead: '**' },
      example: { post: '*Fast*.', text: 'Fast', gives: '**Fast**.' },
    },
    ...ways('quotes', 'Put in quotation marks', 'quotation marks'),
  ],
  run(round, { format: wanted, off, instead = '', text, where }) {
    const { name, node } = FORMATS[wanted];
    if (text && !off) {
      // A title in the front matter can take no markup, so it is not the first place that has the words.
      const found = findText(
        round,
        text,
        where ?? (text.type === 'words' && text.nth !== null ? BELOW_FRONT_MATTER : undefined),
      );
      return rewrite(round, found, `Put ${found.name} in ${name}`, (hit) => wrapped(round, hit, wanted));
    }
    const hits = nodesNamed(round, node ? [node] : [], name, text, where);
    return rewrite(round, { hits }, instead ? `Change the ${name}` : `Remove the ${name}`, (hit) => {
      const edit = unwrapped(round.input.draft, hit.node);
      return { ...edit, replacement: instead + edit.replacement + instead };
    });
  },
};
