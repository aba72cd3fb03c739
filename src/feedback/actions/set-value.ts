/** "Retries should be 5" is about the value of a setting in the code, not about its name. */
import type { Edit } from '../../document/finding.ts';
import { type Action, type Way, way } from '../action.ts';
import { findText, type Hit, inOnePlace, type Text } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { quoted } from '../doing/wording.ts';

const VALUE = /^(["']?[ \t]*[=:][ \t]*["']?)([\w.-]+)(?=["']?(?:[,;)]|[ \t]*(?:#|\/\/|[\r\n])))/;

function valueAfter({ input: { draft } }: Round, { end, zone }: Hit): Omit<Edit, 'replacement'> | null {
  const [, lead = '', value] = (zone === 'code' && VALUE.exec(draft.slice(end, end + 200))) || [];
  return value ? { start: end + lead.length, end: end + lead.length + value.length } : null;
}

function settings(round: Round, text: Text | undefined): Hit[] {
  try {
    return text ? findText(round, text).hits.filter((hit) => valueAfter(round, hit)) : [];
  } catch (error) {
    if (error instanceof NotFound) return [];
    throw error;
  }
}

/** A word in place of a name may be a new name, unless the phrase says "set". */
function setsTo(value: RegExp): Way<object>['fits'] {
  return ({ text, to }, { round }) => value.test(to?.words ?? '') && settings(round, text).length > 0;
}

const example: [string, string] = ['```\nretries = 3\n```', '```\nretries = 5\n```'];

export const setValue: Action<object, 'text' | 'to'> = {
  kind: 'edit',
  placed: true,
  ways: [
    way('Set a value in the code', {}, example, setsTo(/^[\w.-]+$/))`=set {words:retries} to {new:5}`,
    way(
      '',
      {},
      example,
      setsTo(/^(?:-?[\d.]+|true|false)$/i),
    )`change {words} to {new} | {words} should be {new}`,
  ],
  run(round, { text, to, where }) {
    const all = findText(round, text, where);
    const found = inOnePlace(round, {
      ...all,
      hits: all.hits.filter((hit) => valueAfter(round, hit)),
      passedOver: 0,
    });
    return rewrite(round, found, `Set ${found.name} to ${quoted(to.words)}`, (hit) => {
      const range = valueAfter(round, hit);
      return range && { ...range, replacement: to.words };
    });
  },
};
