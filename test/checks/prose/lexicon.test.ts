import { expect, test } from 'vitest';
import { Lexicon, TIERS } from '../../../src/checks/prose/english/lexicon.ts';
import { readLines } from '../../../src/checks/prose/english/resources.ts';
import { tools } from './proofread.ts';

const lexicon = new Lexicon(tools.readResource);
const entries = readLines(tools.readResource, 'words.txt.gz').map((line) => {
  const [key, digits] = line.split(' ');
  return { key, tier: TIERS[Number(digits[0])], frequency: -Number(digits.slice(1)) / 4 };
});

test('finds every word of the list where it lies', () => {
  const lost = entries.filter(
    ({ key, tier, frequency }) => lexicon.tier(key) !== tier || lexicon.frequency(key) !== frequency,
  );
  expect(entries.length).toBeGreaterThan(200_000);
  expect(lost).toEqual([]);
}, 30_000);

test.each(['', ' ', 'a 0', 'recieve', 'zzzzzzzz', '\uffff'])('does not know %j', (key) => {
  expect([lexicon.tier(key), lexicon.frequency(key)]).toEqual([undefined, -Infinity]);
});

test('lists the words above each tier’s floor', () => {
  const listed = [];
  lexicon.each({ standard: -9, name: -12 }, (key) => listed.push(key));
  const wanted = entries.filter(
    ({ tier, frequency }) => (tier === 'standard' && frequency > -9) || (tier === 'name' && frequency > -12),
  );
  expect(listed).toEqual(wanted.map(({ key }) => key));
});
