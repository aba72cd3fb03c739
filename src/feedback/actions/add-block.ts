import type { Edit } from '../../document/finding.ts';
import { lineEndAt } from '../../document/lines.ts';
import { rangeOf } from '../../document/post.ts';
import { type Action, way } from '../action.ts';
import { blockBeside, onlyHit, type Side } from '../doing/blocks.ts';
import type { Hit, Text } from '../doing/hits.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';

type Given = { block: 'heading' | 'paragraph' | 'rule' | 'list item'; side: Side };

const LAST_LINE: Text = { type: 'places', places: [{ type: 'lines', first: -1, last: -1 }], said: 'the end' };

function itemAfter(round: Round, hit: Hit, words: string): Edit | null {
  const { draft } = round.input;
  const list = round.draft.nodesAt(hit).find((node) => node.type === 'list');
  const last = list?.children.at(-1);
  if (!list || !last || rangeOf(last).start > hit.end) return null;
  const { start, end } = rangeOf(last);
  const lead = /[ >]*$/.exec(draft.slice(Math.max(0, start - 20), start))?.[0] ?? '';
  const marker = (/^\S+ /.exec(draft.slice(start, end))?.[0] ?? '- ').replace(
    /\d+/,
    (number) => `${Number(number) + 1}`,
  );
  return {
    start: end,
    end,
    replacement: lineEndAt(draft, end).repeat(list.spread ? 2 : 1) + lead + marker + words,
  };
}

export const addBlock: Action<Given, 'text'> = {
  kind: 'edit',
  ways: [
    way('Add a heading', { block: 'heading', side: 'before' }, ['One.\n\nTwo.', 'One.\n\n## Next\n\nTwo.'])`
      add a heading {title:"Next"} before {text:the last paragraph} | add a {quoted} heading before {text} | add a heading before {text} saying {title}
      add a heading saying {title} before {text} | add a heading before {text}: {title} | new heading {title} before {text}`,
    way('Add a paragraph', { block: 'paragraph', side: 'after' }, ['![](a.png)', '![](a.png)\n\nThe load'])`
      add a paragraph after {text:the image} saying {line:"The load"} | add a paragraph after {text}: {line} | add a paragraph {quoted} after {text}
      add a caption under {image} saying {line} | add a caption under {image}: {line} | add a caption to {image}: {line} | caption {image} {quoted}`,
    way(
      '',
      { block: 'paragraph', side: 'after', text: LAST_LINE },
      ['One.', 'One.\n\nBye.'],
      (_, { round }) => !round.input.selection,
    )`
      =append {quoted:"Bye."} | add {quoted} at the end | add {quoted} at the end of the post | add a paragraph at the end: {quoted}
      add a paragraph at the end saying {quoted} | end the piece with {quoted} | finish the piece with {quoted} | add a closing paragraph: {quoted}`,
    way('Add a list item', { block: 'list item', side: 'after' }, ['1. One', '1. One\n2. Two'])`
      add a bullet to {list:the list}: {line:Two} | add a bullet to {list} saying {line} | add {quoted:"Two"} to {list}
      add a bullet {quoted} to {list} | add {quoted} as a bullet to {list} | add a bullet at the end of {list}: {line}
      {list} needs a bullet: {line} | {list} needs a bullet at the end: {line}`,
    way('Add a rule', { block: 'rule', side: 'before' }, ['One.\n\nTwo.', 'One.\n\n---\n\nTwo.'])`
      add a horizontal rule before {text:the last paragraph}`,
    way('', { block: 'rule', side: 'after' }, [
      'One.\n\nTwo.',
      'One.\n\n---\n\nTwo.',
    ])`add a horizontal rule after {text:One}`,
  ],
  run(round, { block, side, text, to }) {
    const hit = onlyHit(round, text);
    const depth = round.draft.parts('section').findLast(({ start }) => start <= hit.start)?.depth ?? 2;
    const words = to?.words ?? '---';
    const source = block === 'heading' && !words.startsWith('#') ? `${'#'.repeat(depth)} ${words}` : words;
    return rewrite(round, { hits: [hit] }, `Add a ${block}`, () =>
      block === 'list item' ? itemAfter(round, hit, words) : blockBeside(round, hit, side, source),
    );
  },
};
