import { type Flag, isFix } from '../../document/finding.ts';
import type { Conventions, Dialect } from '../../document/house-style.ts';
import { counted } from '../../document/words/counted.ts';
import { type Action, way } from '../action.ts';
import { findText, inScope } from '../doing/hits.ts';
import { overlapsAny } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { TITLE } from '../reading/places.ts';

type Setting = { dialect: Dialect } | { conventions: Conventions };
type Given = { setting: Setting; name: string };

function wish(
  name: string,
  wanted: Dialect | Conventions,
  [post = '', gives]: string[],
): ReturnType<typeof way<Given>> {
  const setting = typeof wanted === 'string' ? { dialect: wanted } : { conventions: wanted };
  return way(name, { setting, name }, gives ? { post, gives } : { post, says: '1 comment' });
}

const both = (a: string, b: string): [string[], string[]] => [
  [a, b],
  [b, a],
];

const [toBritish, toAmerican] = both('The color is odd.', 'The colour is odd.');
const [toSentence, toTitle] = both('## Getting Started', '## Getting started');
const [withComma, withoutComma] = both('It is red, green and blue.', 'It is red, green, and blue.');
const [expanded, contracted] = both("We don't know.", 'We do not know.');
const [spaced, unspaced] = both('It has 60GB.', 'It has 60 GB.');
const [curled, straightened] = both('It is "done".', 'It is “done”.');

/** What a rule cannot settle goes to the author. */
function passOn(round: Round, queries: Flag[]): string[] {
  for (const query of queries) round.comments.push({ ...round.map.toOriginal(query), text: query.message });
  return queries.length > 0
    ? [`${round.did('Leave')} ${counted(queries.length, 'comment')} for the author, where I am not sure.`]
    : [];
}

export const restyle: Action<Given> = {
  kind: 'edit',
  placed: true,
  forModel: true,
  ways: [
    wish('Use British spelling', 'en-GB', toBritish)`
      ~ use British spelling | British | British spelling for {words:color} | change American spelling to British | no American spelling`,
    wish('Use American spelling', 'en-US', toAmerican)`
      ~ use American spelling | americanise | American spelling for {words:colour} | change British spelling to American | no British spelling`,
    wish('Use Canadian spelling', 'en-CA', toBritish)`~ use Canadian spelling`,
    wish('Use Australian spelling', 'en-AU', toBritish)`~ use Australian spelling`,
    wish('Use sentence case for headings', { headingCase: 'sentence' }, toSentence)`
      ~ use sentence case for {heading:the headings} | sentence case | no title case in {heading} | no title case`,
    wish('Use title case for headings', { headingCase: 'title' }, toTitle)`
      ~ use title case for {heading} | title case`,
    wish('Use the serial comma', { serialComma: 'always' }, withComma)`~ add the Oxford comma`,
    wish('Remove the serial comma', { serialComma: 'never' }, withoutComma)`~ no Oxford comma`,
    wish(
      'Write contractions out',
      { contractions: 'expand' },
      expanded,
    )`~ no contractions | spell out contractions | spell out contractions in full | uncontract {words:don't}`,
    wish('Use contractions', { contractions: 'contract' }, contracted)`
      use contractions | use more contractions | add contractions | contract {words:do not} | make {words} a contraction | {this} a contraction`,
    wish('Use one space after a stop', { sentenceSpacing: 'one' }, [
      'It works.  Try it.',
      'It works. Try it.',
    ])`
      ~ no double spaces after stops | no double spaces | one space after stops
      ~ only one space after stops | change double spaces to one space | collapse double spaces
      fix double spaces | fix double spaces after stops | there's double spaces | there is double spaces | there's double spaces after stops`,
    wish('Put a space before units', { unitSpacing: 'space' }, spaced)`
      ~ put a space between numbers and units | a space before numbers and units | space out numbers and units`,
    wish('Close up numbers and units', { unitSpacing: 'none' }, unspaced)`
      ~ no space between numbers and units | no gap between numbers and units | no space before numbers and units | close up numbers and units`,
    wish('Use curly quotes', { quotes: 'curly' }, curled)`
      ~ use curly quotation marks | curly quotation marks and apostrophes | curly apostrophes and quotation marks | curly apostrophes | no straight quotation marks
      change straight quotation marks to curly | change straight quotation marks to curly quotation marks`,
    wish('Use straight quotes', { quotes: 'straight' }, straightened)`
      ~ use straight quotation marks | straight apostrophes | no curly quotation marks
      =straighten curly quotation marks | change curly quotation marks to straight | change curly quotation marks to straight quotation marks`,
    wish('Use em dashes', { dashes: 'em' }, ['It works - mostly.', 'It works—mostly.'])`
      ~ use em dashes | make the dashes em dashes | unspaced em dashes | change double hyphens to em dashes | no spaces around em dashes | make the dashes em dashes, no spaces`,
    wish('Use spaced em dashes', { dashes: 'spaced-em' }, ['It works - mostly.', 'It works — mostly.'])`
      ~ use spaced em dashes | spaces around em dashes`,
    wish('Use spaced en dashes', { dashes: 'spaced-en' }, ['It works - mostly.', 'It works – mostly.'])`
      ~ use spaced en dashes | en dashes with spaces | make the dashes en dashes`,
    wish('Have abbreviations spelt out', { abbreviations: 'spell-out' }, ['The ORM is slow.'])`
      ~ spell out abbreviations on first use | spell out abbreviations`,
  ],
  async run(round, { setting, name, text, where }) {
    const { tools } = round.input;
    const isThere = text ? overlapsAny(findText(round, text).hits) : inScope(round, where);
    const isHeadings = 'conventions' in setting && setting.conventions.headingCase !== undefined;
    if (
      isHeadings &&
      ![...round.draft.parts('heading'), ...round.draft.rangesOf(TITLE)].some((each) =>
        isThere({ ...each, zone: 'prose' }),
      )
    )
      throw new NotFound('There is no title or heading there.');
    const all =
      'dialect' in setting
        ? await tools.checkDialect(setting.dialect)
        : await tools.checkConventions(setting.conventions);
    const flags = all.filter((flag) => isThere({ ...flag, zone: 'prose' }));
    const fixes = flags.filter(isFix);
    const said = [
      ...(fixes.length > 0 ? [rewrite(round, { hits: fixes }, name, (fix) => fix).reply] : []),
      ...passOn(
        round,
        flags.filter((flag) => !isFix(flag)),
      ),
    ];
    if (said.length > 0) return { clear: true, reply: said.join(' '), setting };
    // The reviewer may well have seen a case that the rule does not know, so the wish is not taken as met.
    const checked = isHeadings ? 'the headings' : where || round.input.selection ? 'that part' : 'the draft';
    return {
      clear: round.isForBlog,
      reply: `I checked ${checked} for “${name}”, and found nothing that I could change.`,
      setting,
    };
  },
};
