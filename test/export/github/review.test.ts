import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_BODY, pointsOf, reviewOf } from '../../../src/export/github/review.ts';
import { applySuggestions } from '../../web/github/fake-github.ts';
import { viewOf } from '../view.ts';

const requestFor = (view, hunks?) => reviewOf(pointsOf({ view, path: 'posts/a.md', hunks })).request;

it('suggests each run of changed lines once, with its reasons', () => {
  const view = viewOf('Teh one\nadn two\n\nlast wrod\n', [
    { original: 'Teh', replacement: 'The', message: 'Swapped.' },
    { original: 'adn', replacement: 'and', message: 'Also swapped.' },
    { original: 'wrod', replacement: 'word', message: 'Ask @ann of <b> and `<i>`.' },
    { original: 'last', replacement: 'first', status: 'rejected' },
  ]);
  expect(requestFor(view).comments).toEqual([
    {
      path: 'posts/a.md',
      start_line: 1,
      start_side: 'RIGHT',
      line: 2,
      side: 'RIGHT',
      body: '- Swapped.\n- Also swapped.\n\n```suggestion\nThe one\nand two\n```',
    },
    {
      path: 'posts/a.md',
      line: 4,
      side: 'RIGHT',
      body: 'Ask `@ann` of \\<b> and `<i>`.\n\n```suggestion\nlast word\n```',
    },
  ]);
});

it('gives suggestions that make the draft, whatever the edits do to lines and fences', () => {
  const piece = fc.constantFrom('a', 'b c', '\n', '\n\n', '```', '````js\n', '');
  const parts = fc.array(fc.tuple(piece, piece, fc.option(piece)), { maxLength: 8 });
  fc.assert(
    fc.property(parts, (each) => {
      let text = '';
      const given = each.flatMap(([kept, original, replacement]) => {
        const start = (text += kept).length;
        text += original || 'x';
        return replacement === null ? [] : [{ start, original: original || 'x', replacement }];
      });
      const view = viewOf(`${text}end\n`, given);
      const { comments } = requestFor(view);
      expect(applySuggestions(view.original, comments)).toBe(view.draft);
      expect(
        comments.filter(({ line, start_line }, at) => (start_line ?? line) <= comments[at - 1]?.line),
      ).toEqual([]);
    }),
    { seed: 18, numRuns: 500 },
  );
});

it('comments for each open query and comment, and moves what is outside the diff into the review’s text', () => {
  const comment = {
    start: 0,
    end: 3,
    quote: 'One',
    author: 'Eddie',
    text: 'Why?',
    replies: [],
    resolved: false,
  };
  const comments = [
    comment,
    { ...comment, text: 'Settled.', resolved: true },
    { ...comment, end: 0, quote: '', text: 'Nice post.' },
  ];
  const findings = [
    { original: 'two', replacement: null, message: 'Too?', alternatives: ['too'] },
    { original: 'One', replacement: null, message: 'Dismissed.', status: 'rejected' },
    { original: 'thre', replacement: 'three' },
    { original: 'fuor', replacement: 'four' },
  ];
  const { body, comments: onLines } = requestFor(viewOf('One\ntwo\nthre\nfuor\n', findings, { comments }), [
    { first: 1, last: 3 },
  ]);
  expect(onLines.map((each) => [each.line, each.body])).toEqual([
    [1, '> One\n\nWhy?'],
    [2, '> two\n\nToo? Perhaps: “too”.'],
    [3, expect.stringContaining('suggestion\nthree\n```')],
  ]);
  expect(body).toMatch(/Nice post\..*posts\/a\.md, line 4.*```diff\n-fuor\n\+four\n```/s);
});

it('keeps within GitHub’s limit on a text, and says what it left out', () => {
  const view = viewOf(`${'long '.repeat(MAX_BODY / 4)}wrod\n`, [{ original: 'wrod', replacement: 'word' }]);
  expect(reviewOf(pointsOf({ view, path: 'a.md' }))).toMatchObject({
    leftOut: 1,
    request: { comments: [], body: expect.stringContaining('no room for 1 more') },
  });
});
