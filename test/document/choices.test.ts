import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ALIKE, cardsOf } from '../../src/document/cards.ts';
import { carryOver } from '../../src/document/carry-over.ts';
import { compose, decide, draftOf } from '../../src/document/choices.ts';
import { identifier } from '../../src/document/identify.ts';
import { withHandEdit, withPicks } from '../../src/document/own-edits.ts';
import { flag, placeApart, SEEDED, wishes } from './arbitrary-edits.ts';

const NONE = { post: '', statuses: {}, edits: [] };
const unit = fc.constantFrom('a', 'word', 'other', ' ', ' ', '\n', '. ', 'é');
const texts = fc.string({ unit, maxLength: 20 });

function reviewOf(original, flags = []) {
  const checked = flags.map(identifier(original));
  return choose({ original, checked }, NONE);
}

function choose(review, choices) {
  const findings = compose(review.checked, choices);
  return { ...review, choices, findings, draft: draftOf(review.original, findings) };
}

const write = (review, to, author?) =>
  choose(review, withHandEdit(review, { from: review.draft, to, author }));

function all(review, status) {
  const wanted = Object.fromEntries(review.findings.map(({ id }) => [id, status]));
  return choose(review, decide(review.findings, review.choices, wanted));
}

const reviews = fc.tuple(texts, wishes).map(([text, wished]) => {
  const fixes = placeApart(text, wished).filter(({ replacement }) => !replacement.includes('\r'));
  return reviewOf(
    text,
    fixes.map((fix) => flag(fix)),
  );
});

describe('any run of hand edits over any fixes', () => {
  it('gives each time the draft that was written, and the original once all is rejected', () => {
    fc.assert(
      fc.property(reviews, fc.array(texts, { maxLength: 4 }), (first, drafts) => {
        let review = first;
        for (const to of drafts) {
          review = write(review, to);
          expect(review.draft).toBe(to);
        }
        expect(all(review, 'rejected').draft).toBe(first.original);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it('comes back whole when it is rejected and accepted again', () => {
    fc.assert(
      fc.property(texts, texts, (original, to) => {
        expect(all(all(write(reviewOf(original), to), 'rejected'), 'accepted').draft).toBe(to);
      }),
      SEEDED,
    );
  });
});

const BEFORE = 'It is hard to move data back and forth. That is all.\n';
const AFTER = 'It is a real pain to shift the data between the two. That is all.\n';
const WHOLE = {
  original: 'hard to move data back and forth',
  replacement: 'a real pain to shift the data between the two',
};

describe('a rewritten phrase', () => {
  it('is one change', () => {
    expect(write(reviewOf(BEFORE), AFTER).findings).toMatchObject([{ ...WHOLE, status: 'accepted' }]);
  });

  it('is one change when it is typed a letter at a time, and leaves no trace of its stages', () => {
    let review = reviewOf(BEFORE);
    for (let length = 0; length <= WHOLE.replacement.length; length++)
      review = write(review, BEFORE.replace(WHOLE.original, WHOLE.replacement.slice(0, length)));
    expect(review.findings).toMatchObject([WHOLE]);
    expect(Object.keys(review.choices.statuses)).toHaveLength(1);
  });

  it.each([
    ['One is red. Two is blue.', 'One is pink. Three is blue.'],
    ['- red\n- blue', '- pink\n- green'],
    ['red\r\n\r\nblue', 'pink\r\n\r\ngreen'],
    ['| red | blue |', '| pink | green |'],
    ['The red fox went over the hill to a blue house.', 'The pink fox went over the hill to a green house.'],
  ])('does not swallow a separate edit in %j', (from, to) => {
    expect(write(reviewOf(from), to).findings).toHaveLength(2);
  });

  it('is only proposed when it is someone else’s', () => {
    expect(write(reviewOf(BEFORE), AFTER, 'Ann').findings).toMatchObject([
      { ...WHOLE, status: 'proposed', author: 'Ann' },
    ]);
  });
});

describe('a change of the file', () => {
  function carried(review, onDisk) {
    const { choices } = carryOver(review.original, onDisk, review.findings, review.choices);
    return choose({ original: onDisk, checked: [] }, { ...NONE, ...choices });
  }
  const edited = write(reviewOf(BEFORE), AFTER);

  it('elsewhere keeps a rewrite whole', () => {
    expect(carried(edited, `New.\n${BEFORE}`).draft).toBe(`New.\n${AFTER}`);
  });

  it('within a rewrite keeps none of it, and offers both versions, even after another change', () => {
    const onDisk = BEFORE.replace('back and forth', 'to and fro');
    const review = carried(carried(edited, onDisk), `New.\n${onDisk}`);
    expect(review.draft).toBe(`New.\n${onDisk}`);
    const [finding] = review.findings;
    expect(finding).toMatchObject({
      original: 'hard to move data to and fro',
      alternatives: [WHOLE.replacement],
    });
    const picked = withPicks(review, [{ finding, replacement: WHOLE.replacement }]);
    expect(choose(review, picked).draft).toBe(`New.\n${AFTER}`);
  });

  it('that makes the same edit is no conflict', () => {
    expect(carried(edited, AFTER).findings).toEqual([]);
  });
});

describe('a group', () => {
  const grouped = (group) =>
    reviewOf(
      'a b a',
      [0, 4].map((start) => flag({ start, end: start + 1, replacement: 'A' }, { group })),
    );
  const rejectFirst = (review) =>
    choose(review, decide(review.findings, review.choices, { [review.findings[0].id]: 'rejected' })).draft;

  it('of linked fixes is one place, and is decided whole', () => {
    expect(cardsOf(grouped('pair').findings).map(({ places }) => places.length)).toEqual([1]);
    expect(rejectFirst(grouped('pair'))).toBe('a b a');
  });

  it('of like findings has one card, and is decided place by place', () => {
    expect(cardsOf(grouped(`${ALIKE}a`).findings).map(({ places }) => places.length)).toEqual([2]);
    expect(rejectFirst(grouped(`${ALIKE}a`))).toBe('a b A');
  });
});
