import { expect, test, vi } from 'vitest';
import { NO_CACHE } from '../../src/document/cache.ts';
import { CloseReads } from '../../src/review/threads/close-reads.ts';

/** Each fills a batch by itself. */
const sentences = (name, count) =>
  Array.from({ length: count }, (_, at) => ({
    key: `${name}${at}`,
    words: 300,
    source: { start: 100 * at, end: 100 * at + 90 },
  }));

function recorded(read = async () => 1) {
  const events = [];
  const reader = { read: (batch) => (events.push(batch.map(({ key }) => key).join()), read()) };
  return {
    events,
    reads: new CloseReads(reader, async (thread, chosen) => void events.push(`deliver ${thread} ${chosen}`)),
  };
}

test('what is in sight is read and delivered first, then what follows it, and other posts last', async () => {
  const { events, reads } = recorded();
  reads.attend({ thread: 'b', visible: { start: 200, end: 290 }, chosen: 'card' });
  reads.want('a', sentences('a', 2), NO_CACHE);
  reads.want('b', sentences('b', 4), NO_CACHE);
  await vi.waitUntil(() => reads.progress().posts === 0);
  expect(events).toEqual([
    'a0',
    'b2',
    'deliver b card',
    'b3',
    'b1',
    'b0',
    'deliver b card',
    'a1',
    'deliver a undefined',
  ]);
});

test('a fault is told to the next check, once', async () => {
  const { events, reads } = recorded(() => Promise.reject(new Error('crashed')));
  reads.want('a', sentences('a', 3), NO_CACHE);
  await vi.waitUntil(() => events.length === 2);
  expect(() => reads.want('a', sentences('a', 3), NO_CACHE)).toThrow('crashed');
  expect(() => reads.want('a', [], NO_CACHE)).not.toThrow();
});
