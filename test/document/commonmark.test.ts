import spec from 'commonmark-spec';
import { expect, test } from 'vitest';
import { FLAVOURS } from '../../src/document/flavour.ts';
import { checkLimits } from '../../src/document/limits.ts';
import { withLineEnd } from '../../src/document/lines.ts';
import { parsePost } from '../../src/document/parse.ts';
import { rangeOf } from '../../src/document/post.ts';
import { walk } from '../../src/document/syntax/walk.ts';
import { review } from '../checks/render/review.ts';

const examples = spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t'));

function misplaced(text, flavour) {
  const wrong = [];
  walk(parsePost(text, flavour).tree, (node, parent) => {
    const { start, end } = rangeOf(node);
    const source = text.slice(start, end);
    const outer = parent ? rangeOf(parent) : { start: 0, end: text.length };
    if (start < outer.start || end < start || end > outer.end) wrong.push(node);
    if (node.type === 'text' && !/[&\\\s{]/.test(source) && node.value !== source) wrong.push(node);
  });
  return wrong;
}

test.each(FLAVOURS)(
  'every example of the CommonMark spec passes through the check in %s with true offsets',
  async (flavour) => {
    for (const text of examples) {
      checkLimits(text, 'example');
      expect(misplaced(text, flavour), text).toEqual([]);
      const result = await review(text, flavour);
      for (const { start, end } of result.flags)
        expect(0 <= start && start <= end && end <= text.length, text).toBe(true);
      expect(() => result.draft, text).not.toThrow();

      // The same post with other line ends has its findings at the same words.
      const crlf = withLineEnd(text, '\r\n');
      const told = (post, { flags }) =>
        flags.map(({ rule, start, end }) => [rule, withLineEnd(post.slice(start, end), '\n')]);
      expect(told(crlf, await review(crlf, flavour)), text).toEqual(told(text, result));
    }
  },
);
