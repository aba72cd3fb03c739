import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdits, Claims, collide, DraftMap, editsBetween } from '../../src/document/edits.ts';
import { isFix } from '../../src/document/finding.ts';
import { foldEdits, foldFlags } from '../../src/document/fold.ts';
import { identifier } from '../../src/document/identify.ts';
import { settle } from '../../src/document/merge.ts';
import { flag, place, placeApart, SEEDED, texts, wishes } from './arbitrary-edits.ts';

const anyCollide = (edits) => edits.some((a, index) => edits.slice(index + 1).some((b) => collide(a, b)));

describe('edits', () => {
  it('turns one text into another, whatever the two are', () => {
    fc.assert(
      fc.property(texts, texts, (before, after) => {
        expect(applyEdits(before, editsBetween(before, after))).toBe(after);
      }),
      SEEDED,
    );
  });

  it('changes whole words and no more', () => {
    expect(editsBetween('We recieve it.\r\n', 'We receive it.\r\n')).toEqual([
      { start: 3, end: 10, replacement: 'receive' },
    ]);
  });

  it('refuses edits that overlap', () => {
    const edits = [
      { start: 0, end: 2, replacement: '' },
      { start: 1, end: 3, replacement: '' },
    ];
    expect(() => applyEdits('abc', edits)).toThrow(RangeError);
  });

  it('finds by claims exactly the collisions that there are', () => {
    fc.assert(
      fc.property(texts, wishes, (text, wished) => {
        const [probe, ...others] = place(text, wished);
        fc.pre(probe !== undefined);
        const claims = new Claims();
        for (const other of others) claims.claim(other);
        expect(claims.holder(probe) !== undefined).toBe(others.some((other) => collide(other, probe)));
      }),
      SEEDED,
    );
  });

  it('finds collisions far into a text, and along a long claim', () => {
    const range = fc
      .tuple(fc.nat(1000), fc.nat(400))
      .map(([start, length]) => ({ start, end: start + length }));
    fc.assert(
      fc.property(range, fc.array(range, { maxLength: 3 }), (probe, others) => {
        const claims = new Claims();
        for (const other of others) claims.claim(other);
        const holder = claims.holder(probe);
        expect(holder ? collide(holder, probe) : !others.some((other) => collide(other, probe))).toBe(true);
      }),
      SEEDED,
    );
  });
});

describe('merging', () => {
  it('leaves no two fixes in collision, and gives the same result in any order', () => {
    fc.assert(
      fc.property(texts, wishes, (text, wished) => {
        const flags = place(text, wished).map((edit, index) => flag(edit, index % 3 ? {} : { group: 'g' }));
        const settled = settle(text, flags);
        expect(anyCollide(settled.filter(isFix))).toBe(false);
        const outcome = (all) => applyEdits(text, all.filter(isFix));
        expect(outcome(settle(text, flags.toReversed()))).toBe(outcome(settled));
      }),
      SEEDED,
    );
  });

  it('prefers a rule to a model, and offers the loser', () => {
    const range = { start: 0, end: 3 };
    const flags = [
      flag({ ...range, replacement: 'ten' }, { source: 'model' }),
      flag({ ...range, replacement: 'the' }),
    ];
    expect(settle('teh', flags)).toMatchObject([{ replacement: 'the', alternatives: ['ten'] }]);
  });

  it('never keeps half of a group', () => {
    const flags = [
      flag({ start: 0, end: 2, replacement: 'X' }, { category: 'code' }),
      flag({ start: 1, end: 3, replacement: 'Y' }, { group: 'pair' }),
      flag({ start: 5, end: 6, replacement: 'Z' }, { group: 'pair' }),
    ];
    expect(applyEdits('abcdef', settle('abcdef', flags).filter(isFix))).toBe('Xcdef');
  });
});

describe('ids', () => {
  const idOf = (text, start) => identifier(text)(flag({ start, end: start + 3, replacement: 'the' })).id;

  it('stay when other lines or the line ends change', () => {
    expect(idOf('New.\r\n\r\nteh end\r\n', 8)).toBe(idOf('teh end\n', 0));
  });

  it('differ between lines that read the same', () => {
    expect(idOf('teh\nteh\n', 0)).not.toBe(idOf('teh\nteh\n', 4));
  });
});

describe('folding a draft back to the original', () => {
  it('gives edits of the original that make the edited draft', () => {
    fc.assert(
      fc.property(texts, wishes, wishes, (original, first, second) => {
        const fixes = placeApart(original, first);
        const draft = applyEdits(original, fixes);
        const edits = placeApart(draft, second);
        const folded = foldEdits(draft, new DraftMap(fixes), edits);
        const left = fixes.filter((fix) => !folded.some(({ absorbed }) => absorbed.includes(fix)));
        expect(anyCollide([...left, ...folded])).toBe(false);
        expect(applyEdits(original, [...left, ...folded])).toBe(applyEdits(draft, edits));
      }),
      { ...SEEDED, numRuns: 20_000 },
    );
  });

  it('never lets a fix of the draft collide with a fix that made the draft', () => {
    fc.assert(
      fc.property(texts, wishes, wishes, (original, first, second) => {
        const fixes = placeApart(original, first);
        const draft = applyEdits(original, fixes);
        const flags = placeApart(draft, second).map((edit) => flag(edit));
        const folded = settle(original, foldFlags(draft, new DraftMap(fixes), flags)).filter(isFix);
        expect(anyCollide([...fixes, ...folded])).toBe(false);
      }),
      { ...SEEDED, numRuns: 5000 },
    );
  });

  it('passes around a fix that it spans', () => {
    const fixes = [{ start: 1, end: 4, replacement: 'the' }];
    const reversed = flag({ start: 0, end: 8, replacement: '[the](u)' });
    const folded = foldFlags('(the)[u]', new DraftMap(fixes), [reversed]);
    expect(applyEdits('(teh)[u]', [...fixes, ...folded.filter(isFix)])).toBe('[the](u)');
    expect(new Set(folded.map(({ group }) => group)).size).toBe(1);
  });
});
