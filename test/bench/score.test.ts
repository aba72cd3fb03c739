import { expect, test } from 'vitest';
import { countWords, scoreMarks } from '../../bench/prose/score.ts';

const post = { file: '', dialect: 'en-US', path: '', source: '', text: 'one the the two' };
const doubled = { ...post, corrections: [{ start: 7, end: 11, after: '', kind: 'extra' }] };

test('a fix counts by the text that it gives, whatever its range', () => {
  expect(scoreMarks([doubled], () => [{ start: 4, end: 11, replacement: 'the' }])).toMatchObject({
    found: 1,
    fixed: 1,
  });
});

test('a query or a wrong fix finds without fixing, and a mark elsewhere does neither', () => {
  expect(scoreMarks([doubled], () => [{ start: 4, end: 7, replacement: null }])).toMatchObject({
    found: 1,
    fixed: 0,
  });
  expect(scoreMarks([doubled], () => [{ start: 8, end: 11, replacement: 'a' }])).toMatchObject({
    found: 1,
    fixed: 0,
  });
  expect(scoreMarks([doubled], () => [{ start: 0, end: 3, replacement: '' }])).toMatchObject({
    found: 0,
    fixed: 0,
  });
});

test('a query offers its first alternative, and no other', () => {
  const query = (...alternatives) => [{ start: 4, end: 11, replacement: null, alternatives }];
  expect(scoreMarks([doubled], () => query('the', 'a'))).toMatchObject({ offered: 1, fixed: 0 });
  expect(scoreMarks([doubled], () => query('a', 'the'))).toMatchObject({ offered: 0 });
});

test('alarms are counted on clean posts alone', () => {
  const marks = [null, 'x'].map((replacement) => ({ start: 0, end: 1, replacement }));
  expect(scoreMarks([post, doubled], () => marks)).toMatchObject({ alarms: 500, replacing: 250 });
});

test('words in fenced code are not counted', () => {
  expect(countWords('one\n````js\n```\nno\n````\n```two``` three')).toBe(3);
});
