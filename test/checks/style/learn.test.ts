import { expect, test } from 'vitest';
import { splitCompound } from '../../../src/checks/style/compounds.ts';
import { learnStyle } from '../../../src/checks/style/learn.ts';
import { lexicon, proseIn } from './prose.ts';

const POST = '## Picking the colour\n\nIt comes in red, green, and blue. Send an email about the 60 GB.\n';
const ODD = '## Picking The Color\n\nIt comes in red, green and blue.  Send an e-mail about the 60GB.\n';
const learnt = (usual: number, odd: number) =>
  learnStyle([...Array(usual).fill(POST), ...Array(odd).fill(ODD)].map((post) => proseIn(post)));

test('proposes what nearly all of a blog does, with the count', () => {
  const habits = learnt(12, 1);
  expect(habits.map(({ change }) => change)).toEqual([
    { dialect: 'en-GB' },
    { conventions: { headingCase: 'sentence' } },
    { conventions: { serialComma: 'always' } },
    { conventions: { sentenceSpacing: 'one' } },
    { conventions: { unitSpacing: 'space' } },
    { terms: { 'e-mail': 'email' } },
  ]);
  expect(habits[2]).toMatchObject({ follows: 12, of: 13 });
});

test('proposes the blog’s one spelling of a term that the draft writes otherwise, however often', () => {
  const posts = Array.from({ length: 8 }, () => proseIn('Send an email.'));
  expect(learnStyle(posts, proseIn('An e-mail. '.repeat(20)))).toEqual([
    { change: { terms: { 'e-mail': 'email' } }, follows: 8, of: 8 },
  ]);
});

test('proposes nothing that a blog does both ways, or too seldom to tell', () => {
  expect(learnt(9, 9).filter(({ change }) => !change.dialect)).toEqual([]);
  expect(learnt(3, 0)).toEqual([]);
  expect(learnt(0, 0)).toEqual([]);
});

test.each(['blog post', 'work around', 'Data Frame', 'a lot', 'time stamp'])(
  'finds the two words of “%s”',
  (words) => {
    expect(splitCompound(words.replace(' ', ''), lexicon)?.join(' ')).toBe(words);
  },
);
