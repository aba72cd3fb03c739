import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallestChange } from '../../renderer/post/markup.ts';
import { TrackedMap } from '../../renderer/post/tracked-map.ts';
import { changesBetween, track } from '../../renderer/post/tracked-text.ts';
import { whitespaceToShow } from '../../renderer/post/whitespace.ts';
import { withLineEnd } from '../../src/document/lines.ts';

const text = fc
  .array(fc.constantFrom('cat', 'dog', ' ', '  ', '\r\n', '\n', '#', 'é', '😀', '.'))
  .map((parts) => parts.join(''));
const SEEDED = { seed: 7, numRuns: 500 };

test('the tracked text holds exactly the original and exactly the draft', () => {
  fc.assert(
    fc.property(text, text, (original, draft) => {
      const changes = changesBetween(original, draft);
      const tracked = track(original, changes, 'both');
      const without = (kind: string) =>
        tracked.pieces
          .flatMap((piece) => (piece.kind === kind ? [] : tracked.text.slice(piece.from, piece.to)))
          .join('');
      expect(without('ins')).toBe(withLineEnd(original, '\n'));
      expect(without('del')).toBe(withLineEnd(draft, '\n'));
      expect(track(original, changes, 'before').text).toBe(without('ins'));
      expect(track(original, changes, 'after').text).toBe(without('del'));
    }),
    SEEDED,
  );
});

test('each character of the original maps to its place in the tracked text and back', () => {
  fc.assert(
    fc.property(text, text, (original, draft) => {
      const tracked = track(original, changesBetween(original, draft), 'both');
      const map = new TrackedMap(original, tracked.pieces);
      for (const { index: start, 0: unit } of original.matchAll(/\r\n|[^]/gu)) {
        const end = start + unit.length;
        const { from, to } = map.toTracked({ start, end });
        expect(tracked.text.slice(from, to)).toBe(withLineEnd(unit, '\n'));
        expect([map.toOriginal(from, 'start'), map.toOriginal(to, 'end')]).toEqual([start, end]);
      }
    }),
    SEEDED,
  );
});

test('selecting an insertion selects the words that it replaces', () => {
  const original = 'a teh cat';
  const { text: shown, pieces } = track(
    original,
    [{ id: '1', start: 2, end: 5, replacement: 'the' }],
    'both',
  );
  const map = new TrackedMap(original, pieces);
  expect(shown).toBe('a tehthe cat');
  expect([map.toOriginal(5, 'start'), map.toOriginal(8, 'end')]).toEqual([2, 5]);
});

test('blanks get a sign where they are the whole change or are unusual, and not between words', () => {
  const signed = (changed: string) => whitespaceToShow(changed).map(({ index }) => index);
  expect(signed(' ')).toEqual([0]);
  expect(signed('two words')).toEqual([]);
  expect(signed('a\u00a0b  \nc')).toEqual([1, 3, 4, 5]);
});

test('the smallest change turns one text into the other, and keeps what they share at each end', () => {
  fc.assert(
    fc.property(text, text, fc.nat(5000), (one, other, length) => {
      const [before, after] = [one, other].map((middle) => 'x'.repeat(length) + middle + 'y'.repeat(length));
      const { from, to, insert } = smallestChange(before!, after!);
      expect(before!.slice(0, from) + insert + before!.slice(to)).toBe(after);
      expect(insert.length).toBeLessThanOrEqual(other.length);
    }),
    SEEDED,
  );
});
