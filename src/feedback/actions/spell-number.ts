import { type Action, way } from '../action.ts';
import { findText, type Hit, inScope, matchesOf, wordsNamed } from '../doing/hits.ts';
import { overlapsAny } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import { IN_WORDS, valueOf } from '../reading/numbers.ts';

const WHOLE = String.raw`(?<![\w.,:/$£€#-])\d\d?(?![\w%/-]|[.,:]\d)`;
/** A name, a time and a measure keep their figures. */
const SMALL = String.raw`(?<!\p{Lu}\w* |version |\d (?:to|and|or) )(?<![\w.,:/$£€#-])\d(?= (?![ap]\.?m\b|percent|[bm]illion|\w+ \d)\p{Ll}{3})`;

const FORMS = {
  words: { name: 'numbers in words', pattern: WHOLE },
  small: { name: 'numbers in words', pattern: SMALL },
  figures: {
    name: 'numbers in figures',
    pattern: String.raw`\b(?:${IN_WORDS.toReversed().join('|')})\b(?! hundred|-)`,
  },
  large: {
    name: 'numbers in figures',
    pattern: String.raw`(?<=\p{Ll} )(?<!hundred |thousand )(?:${IN_WORDS.slice(10).toReversed().join('|')})\b(?! hundred| thousand|-)`,
  },
  '%': { name: '“%”', pattern: String.raw`(?<=\d) per ?cent\b` },
  ' percent': { name: '“percent”', pattern: String.raw`(?<=\d) ?%` },
};

export const spellNumber: Action<{ form: keyof typeof FORMS }> = {
  kind: 'edit',
  placed: true,
  ways: [
    way(
      'Spell a number out',
      { form: 'words' },
      ['Keep 3 copies of 3.1.', 'Keep three copies of 3.1.'],
      ({ text }, { round }) => /\d/.test(wordsNamed(round, text)),
    )`~ spell out {words:3}`,
    way('', { form: 'figures' }, ['Wait ninety days.', 'Wait 90 days.'])`~ use a numeral for {words:ninety}`,
    way('Spell out numbers under ten', { form: 'small' }, [
      'We keep 3 copies of 4 GB.',
      'We keep three copies of 4 GB.',
    ])`
      ~ spell out numbers under ten | numbers under ten are words`,
    way('', { form: 'large' }, [
      'Wait ninety days, or two.',
      'Wait 90 days, or two.',
    ])`~ use a numeral for numbers from ten`,
    way('Use the percent sign', { form: '%' }, ['Up 30 percent.', 'Up 30%.'])`
      ~ use the percent sign`,
    way('', { form: ' percent' }, [
      'Up 30%.',
      'Up 30 percent.',
    ])`~ spell out percent | spell out the percent sign`,
  ],
  run(round, { form, text, where }) {
    const { draft } = round.input;
    const isThere = text ? overlapsAny(findText(round, text, where).hits) : inScope(round, where);
    const hits = matchesOf(round, new RegExp(FORMS[form].pattern, form === 'figures' ? 'giu' : 'gu')).filter(
      isThere,
    );
    if (hits.length === 0) throw new NotFound('I found no such number: say what it should read.');
    const wordsFor = ({ found, start }: Hit): string => {
      if (form === 'figures' || form === 'large') return String(valueOf(found));
      const words = form === 'words' || form === 'small' ? (IN_WORDS[Number(found)] ?? found) : form;
      return opensSentence(draft, start) ? words.charAt(0).toUpperCase() + words.slice(1) : words;
    };
    return rewrite(round, { hits }, `Write ${FORMS[form].name}`, (hit) =>
      reworded(draft, hit, wordsFor(hit)),
    );
  },
};
