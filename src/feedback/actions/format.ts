import type { Nodes } from 'mdast';
import type { Edit } from '../../document/finding.ts';
import { rangeOf } from '../../document/post.ts';
import { type Action, type Way, way } from '../action.ts';
import { findText, type Hit, inRunningText } from '../doing/hits.ts';
import { nodesNamed, wrappable } from '../doing/markup.ts';
import { insideOf, NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { emptySelector, type Target } from '../reading/target.ts';

const FORMATS = {
  bold: { marks: ['**', '**'], node: 'strong', name: 'bold' },
  italicise: { marks: ['*', '*'], node: 'emphasis', name: 'italics' },
  'bold italics': { marks: ['***', '***'], node: 'strong', name: 'bold italics' },
  'code font': { marks: ['`', '`'], node: 'inlineCode', name: 'code font' },
  strikethrough: { marks: ['~~', '~~'], node: 'delete', name: 'strikethrough' },
  'quotation marks': { marks: ['"', '"'], node: undefined, name: 'quotation marks' },
  parentheses: { marks: ['(', ')'], node: undefined, name: 'parentheses' },
} as const;
type Given = { format: keyof typeof FORMATS; off?: boolean; instead?: string };

const BODY: Target = { any: [{ ...emptySelector(), places: [{ type: 'body' }] }], except: [] };

function wrapped(round: Round, hit: Hit, format: Given['format']): Edit | null | undefined {
  const { draft } = round.input;
  const { marks, node } = FORMATS[format];
  const holds = (each: Nodes): boolean =>
    each.type === node && rangeOf(each).start <= hit.start && rangeOf(each).end >= hit.end;
  if (
    round.draft.nodesAt(hit).some(holds) ||
    (!node &&
      (format === 'parentheses') === (draft[hit.end] === ')') &&
      /^(?:["“]["”]|\(\))$/.test(`${draft[hit.start - 1]}${draft[hit.end]}`))
  )
    return undefined;
  // Code can hold no markup, so it goes inside any that is there.
  const range = format === 'code font' ? hit.within && wrappable(round, hit) && hit : wrappable(round, hit);
  const words = range && draft.slice(range.start, range.end);
  if (!range || !words || (format === 'code font' && (words !== hit.found || words.includes('`'))))
    return null;
  const [open, close] = marks[0] === '"' && /[“”]/.test(draft) ? ['“', '”'] : marks;
  // Parentheses do the work of the commas that set the words off.
  if (open === '(' && draft.endsWith(', ', range.start))
    return {
      start: range.start - 2,
      end: range.end + Number(draft[range.end] === ','),
      replacement: ` (${words})`,
    };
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

/** The quotation marks or parentheses stand around the hit, or at its ends. */
function unenclosed(draft: string, hit: Hit, format: Given['format'], instead: string): Edit | null {
  const pair = format === 'parentheses' ? /^\([^]*\)$/ : /^["“'‘][^]*["”'’]$/;
  const range = [0, 1]
    .map((reach) => ({ start: hit.start - reach, end: hit.end + reach }))
    .find(({ start, end }) => pair.test(draft.slice(start, end)));
  return range && hit.within
    ? { ...range, replacement: instead + draft.slice(range.start + 1, range.end - 1) + instead }
    : null;
}

function marked(format: Given['format']): string {
  return `It is ${FORMATS[format].marks.join('fast')}.`;
}

function on(title: string, format: Given['format']): Way<Given> {
  const say = /bold|italicise/.test(format) ? `${format} {words:fast}` : `put {words:fast} in ${format}`;
  return way(title, { format }, ['It is fast.', marked(format)])`~ ${say}`;
}

function off(format: Given['format'], verb: string): Way<Given> {
  return way('', { format, off: true }, [marked(format), 'It is fast.'])`
    ~ no ${format} {text:fast} | ${verb} {text}${format === 'code font' ? '' : ` | no ${format}`}`;
}

function swap(format: Given['format'], to: Given['format']): Way<Given> {
  return way('', { format, off: true, instead: FORMATS[to].marks[0] }, [marked(format), marked(to)])`
    make {text:fast} ${to} instead of ${format} | {text} should be ${to} instead of ${format} | {this} ${to} instead of ${format}
    {this} ${to} instead | make {text} ${to} instead | change ${format} to ${to} | use ${to} instead of ${format}`;
}

export const format: Action<Given> = {
  kind: 'edit',
  placed: true,
  forModel: true,
  ways: [
    on('Bold', 'bold'),
    on('Italicise', 'italicise'),
    on('', 'bold italics'),
    on('Format as code', 'code font'),
    on('Strike through', 'strikethrough'),
    on('Put in quotation marks', 'quotation marks'),
    on('Put in parentheses', 'parentheses'),
    way('', { format: 'bold' }, ['Go. Now.', 'Go. **Now.**'])`~ bold {prose:the last sentence}`,
    way('', { format: 'italicise' }, ['Go. Now.', 'Go. *Now.*'])`~ italicise {prose}`,
    way('', { format: 'code font' }, ['Run ls.', 'Run `ls`.'])`
      make {words:ls} code | {words} should be code | {words} is code | format {words} as code | =turn {words} into code | {this} code`,
    off('bold', 'unbold'),
    off('italicise', 'unitalicise'),
    off('code font', 'uncode'),
    ...(['quotation marks', 'parentheses'] as const).map(
      (each) =>
        way('', { format: each, off: true }, [marked(each), 'It is fast.'])`~ no ${each} around {words:fast}`,
    ),
    ...(['italicise', 'code font'] as const).map(
      (to) => way('', { format: 'quotation marks', off: true, instead: FORMATS[to].marks[0] }, [
        marked('quotation marks'),
        marked(to),
      ])`
        ~ {words:fast} in ${to} instead of quotation marks | {words} in ${to}, no quotation marks`,
    ),
    swap('bold', 'italicise'),
    swap('italicise', 'bold'),
  ],
  run(round, { format: wanted, off: isOff, instead = '', text, where }) {
    const { name, node } = FORMATS[wanted];
    if (text && !isOff) {
      // A title in the front matter can take no markup, so it is not the first place that has the words.
      const found = findText(
        round,
        text,
        where ?? (text.type === 'words' && text.nth !== null ? BODY : undefined),
      );
      const isStress = !where && (node === 'strong' || node === 'emphasis');
      return rewrite(round, isStress ? inRunningText(found) : found, `Put ${found.name} in ${name}`, (hit) =>
        wrapped(round, hit, wanted),
      );
    }
    const what = instead ? `Change the ${name}` : `Remove the ${name}`;
    if (text && !node) {
      const edits = findText(round, text, where).hits.flatMap(
        (hit) => unenclosed(round.input.draft, hit, wanted, instead) ?? [],
      );
      if (edits.length === 0) throw new NotFound(`I found no ${name} around that.`);
      return rewrite(round, { hits: edits }, what, (edit) => edit);
    }
    const hits = nodesNamed(round, node ? [node] : [], name, text, where);
    return rewrite(round, { hits }, what, (hit) => {
      const edit = unwrapped(round.input.draft, hit.node);
      return { ...edit, replacement: instead + edit.replacement + instead };
    });
  },
};
