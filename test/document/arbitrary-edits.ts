import fc from 'fast-check';
import { collide } from '../../src/document/edits.ts';

export const SEEDED = { seed: 20261221, numRuns: 500 };

const unit = fc.constantFrom('a', 'b', 'word', ' ', '\n', '\r\n', '.', 'é', 'e\u0301', '\u00a0');
export const texts = fc.string({ unit, maxLength: 16 });

/** Ranges of any kind, which may overlap. They are resolved against a text by `place`. */
export const wishes = fc.array(
  fc.record({ at: fc.nat(), length: fc.nat(4), replacement: fc.string({ unit, maxLength: 2 }) }),
  { maxLength: 8 },
);

export function place(text, wished) {
  return wished.map(({ at, length, replacement }) => {
    const start = at % (text.length + 1);
    return { start, end: Math.min(text.length, start + length), replacement };
  });
}

export function placeApart(text, wished) {
  const kept = [];
  for (const edit of place(text, wished)) {
    const changes = edit.replacement !== text.slice(edit.start, edit.end);
    if (changes && !kept.some((other) => collide(other, edit))) kept.push(edit);
  }
  return kept;
}

export function flag(edit, more = {}) {
  return { category: 'spelling', rule: 'spelling/test', message: 'Why.', ...edit, ...more };
}
