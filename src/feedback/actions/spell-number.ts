import type { Action } from '../action.ts';
import { findText, isWording } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';

const NUMBERS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty'.split(
    ' ',
  );

export const spellNumber: Action<{ inWords: boolean }, 'text'> = {
  kind: 'edit',
  placed: true,
  ways: [
    {
      title: 'Spell a number out',
      given: { inWords: true },
      anyOrder: true,
      fits: isWording,
      example: { post: 'Keep 3 copies of 3.1.', text: '3', gives: 'Keep three copies of 3.1.' },
      say: 'spell out {text} | spell {text} out',
    },
    {
      given: { inWords: false },
      anyOrder: true,
      fits: isWording,
      example: { post: 'Keep three copies.', text: 'three', gives: 'Keep 3 copies.' },
      say: 'use a numeral for {text}',
    },
  ],
  run(round, { inWords, text, where }) {
    const { draft } = round.input;
    const found = findText(round, text, where);
    const hits = found.hits.filter(
      ({ zone, start, end }) =>
        zone === 'prose' &&
        !/^[.,:]\d|^%/.test(draft.slice(end, end + 2)) &&
        !/\d[,:]$/.test(draft.slice(start - 2, start)),
    );
    const [, first = '', rest = ''] = /^(\S+)(.*)$/.exec(hits[0]?.found ?? '') ?? [];
    const other = inWords
      ? NUMBERS[/^\d+$/.test(first) ? Number(first) : -1]
      : NUMBERS.includes(first.toLowerCase()) && String(NUMBERS.indexOf(first.toLowerCase()));
    if (!other)
      throw new NotFound(
        `I can write out only the numbers up to twenty: say what ${found.name} should read.`,
      );
    return rewrite(round, { hits }, `Write ${found.name} ${inWords ? 'in words' : 'in figures'}`, (hit) =>
      reworded(
        draft,
        hit,
        (opensSentence(draft, hit.start) ? other.charAt(0).toUpperCase() + other.slice(1) : other) + rest,
      ),
    );
  },
};
