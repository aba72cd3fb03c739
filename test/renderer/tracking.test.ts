import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallestEdit } from '../../renderer/post/differences.ts';
import { toOriginal, track, withTyping } from '../../renderer/post/tracking.ts';
import { whitespaceToShow } from '../../renderer/post/whitespace.ts';
import { Typist } from '../../renderer/state/typist.ts';
import { applyEdits, editsBetween } from '../../src/document/edits.ts';
import { withLineEnd } from '../../src/document/lines.ts';
import { placeApart, wishes } from '../document/arbitrary-edits.ts';

const text = fc
  .array(fc.constantFrom('cat', 'dog', ' ', '  ', '\r\n', '\n', '#', 'é', '😀', '.'))
  .map((parts) => parts.join(''));
const SEEDED = { seed: 7, numRuns: 2000 };
const plain = (words) => withLineEnd(words, '\n');

function tracked(original, draft, side = 'both', rule?) {
  const fixes = editsBetween(original, draft).map((edit, index) => ({ ...edit, id: String(index), rule }));
  return track({ original, fixes }, side);
}

const otherSide = (shown, { changes }) =>
  applyEdits(
    shown,
    changes.map(({ from, to, other }) => ({ start: from, end: to, replacement: other })),
  );

const keys = (doc: Text, wished) =>
  ChangeSet.of(
    placeApart(doc.toString(), wished).map(({ start, end, replacement }) => ({
      from: start,
      to: end,
      insert: replacement,
    })),
    doc.length,
  );

test('each side and its changes hold exactly the original and exactly the draft', () => {
  fc.assert(
    fc.property(text, text, fc.constantFrom(undefined, 'you/hand-edit'), (original, draft, rule) => {
      const both = tracked(original, draft, 'both', rule);
      expect([otherSide(both.text, both.tracking), both.text]).toEqual([original, draft].map(plain));
      const before = tracked(original, draft, 'before', rule);
      expect([before.text, otherSide(before.text, before.tracking)]).toEqual([original, draft].map(plain));
    }),
    SEEDED,
  );
});

test('whatever is typed, the changes that are shown lead back to the original', () => {
  fc.assert(
    fc.property(text, text, fc.array(wishes, { maxLength: 5 }), (original, draft, bursts) => {
      let { tracking } = tracked(original, draft);
      let doc = Text.of(plain(draft).split('\n'));
      for (const burst of bursts) {
        const typing = keys(doc, burst);
        tracking = withTyping(tracking, typing, doc, (doc = typing.apply(doc)));
        expect(otherSide(doc.toString(), tracking)).toBe(plain(original));
      }
    }),
    SEEDED,
  );
});

test('each character that is not changed maps to its place in the original', () => {
  fc.assert(
    fc.property(text, text, (original, draft) => {
      const { text: shown, tracking } = tracked(original, draft);
      for (let at = 0; at < shown.length; at++) {
        if (tracking.changes.some(({ from, to }) => from <= at && at < to)) continue;
        const words = original.slice(toOriginal(tracking, at, 'start'), toOriginal(tracking, at + 1, 'end'));
        expect(plain(words)).toBe(shown[at]);
      }
    }),
    SEEDED,
  );
});

test('selecting an insertion selects the words that it replaces', () => {
  const { tracking } = tracked('a teh cat', 'a those cat');
  expect([toOriginal(tracking, 3, 'start'), toOriginal(tracking, 6, 'end')]).toEqual([2, 5]);
});

test('the screen and the service end with one text, however typing and other changes interleave', () => {
  const event = fc.tuple(fc.constantFrom('type', 'send', 'answer', 'elsewhere'), wishes);
  fc.assert(
    fc.property(text, fc.array(event, { maxLength: 12 }), (start, events) => {
      const typist = new Typist(start);
      let [screen, service] = [typist.base, plain(start)];
      let isTaken: boolean | undefined;
      const hear = () => void (screen = typist.moveTo(service)?.apply(screen) ?? screen);
      const act = {
        type(wished) {
          const typing = keys(screen, wished);
          screen = typing.apply(screen);
          typist.type(typing);
        },
        send() {
          if (isTaken !== undefined) return;
          const { from, to } = typist.pack();
          if ((isTaken = from === service)) service = to;
        },
        answer() {
          if (isTaken !== undefined) typist.answered(isTaken);
          isTaken = undefined;
          hear();
        },
        elsewhere: (wished) => void (service = plain(applyEdits(service, placeApart(service, wished)))),
      };
      for (const [name, wished] of [...events, ['answer'], ['send'], ['answer']]) act[name](wished);
      expect([typist.isIdle, screen.toString()]).toEqual([true, service]);
    }),
    SEEDED,
  );
});

test('blanks get a sign where they are the whole change or are unusual, and not between words', () => {
  const signed = (changed: string) => whitespaceToShow(changed).map(({ index }) => index);
  expect(signed(' ')).toEqual([0]);
  expect(signed('two words')).toEqual([]);
  expect(signed('a\u00a0b  \nc')).toEqual([1, 3, 4, 5]);
});

test('the smallest edit turns one text into the other, and keeps what they share at each end', () => {
  fc.assert(
    fc.property(text, text, fc.nat(5000), (one, other, length) => {
      const [before, after] = [one, other].map((middle) => 'x'.repeat(length) + middle + 'y'.repeat(length));
      const edit = smallestEdit(before!, after!);
      expect(applyEdits(before!, [edit])).toBe(after);
      expect(edit.replacement.length).toBeLessThanOrEqual(other.length);
    }),
    SEEDED,
  );
});
