import { expect, test } from 'vitest';
import { identifier } from '../../src/document/identify.ts';
import { keepSeen } from '../../src/document/seen.ts';

const identify = identifier('We sets it.');
const about = { category: 'grammar', rule: 'grammar/word-form', message: 'Wrong.', start: 3, end: 7 };
const query = identify({ ...about, replacement: null, alternatives: ['set'] });
const fix = identify({ ...about, replacement: 'set' });
const choices = (statuses = {}) => ({ post: '', statuses, edits: [] });

test('an undecided query gives way to the fix that a new check makes of it', () => {
  expect(keepSeen([fix], [query], choices())).toEqual([fix]);
});

test.each([
  ['a dismissed query does not come back as a fix', query, fix],
  ['a rejected fix does not come back as a query', fix, query],
])('%s', (_, seen, fresh) => {
  expect(keepSeen([fresh], [seen], choices({ [seen.id]: 'rejected' }))).toEqual([seen]);
});

test('the finding that is held stays, whether the new check changes it or drops it', () => {
  expect(keepSeen([fix], [query], choices(), query.id)).toEqual([query]);
  expect(keepSeen([], [query], choices(), query.id)).toEqual([query]);
});
