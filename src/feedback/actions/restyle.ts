import { type Flag, isFix } from '../../document/finding.ts';
import type { Conventions, Dialect } from '../../document/house-style.ts';
import { counted } from '../../document/words/counted.ts';
import type { Action, Way } from '../action.ts';
import { findText, inScope } from '../doing/hits.ts';
import { overlapsAny } from '../doing/occurrences.ts';
import { NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { listed } from '../doing/wording.ts';

type Setting = { dialect: Dialect } | { conventions: Conventions };
type Given = { setting: Setting; name: string };

function way(title: string, setting: Setting, [post, gives]: string[], say: string): Way<Given> {
  const example = {
    post: post ?? '',
    heading: 'the headings',
    ...(gives ? { gives } : { says: '1 comment' }),
  };
  return { title, say, anyOrder: true, given: { setting, name: title }, example };
}

const convention = (title: string, conventions: Conventions, example: string[], say: string): Way<Given> =>
  way(title, { conventions }, example, say);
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

/** A query that offers other words is left for the reviewer. One that needs writing goes to the author. */
function passOn(round: Round, queries: Flag[]): string[] {
  const { forAuthor = [], doubtful = [] } = Object.groupBy(queries, ({ alternatives }) =>
    alternatives?.length ? 'doubtful' : 'forAuthor',
  );
  for (const query of forAuthor) round.comments.push({ ...round.map.toOriginal(query), text: query.message });
  const lines = [...new Set(doubtful.map((query) => String(round.lineOf(query))))];
  return [
    ...(forAuthor.length > 0
      ? [`${round.did('Leave')} ${counted(forAuthor.length, 'comment')} for the author.`]
      : []),
    ...(lines.length > 0
      ? [
          `${round.did('Leave')} ${doubtful.length} that I am not sure of, on ${lines.length === 1 ? 'line' : 'lines'} ${listed(lines)}.`,
        ]
      : []),
  ];
}

export const restyle: Action<Given> = {
  kind: 'edit',
  placed: true,
  forModel: true,
  ways: [
    way(
      'Use British spelling',
      { dialect: 'en-GB' },
      toBritish,
      `use British spelling | British | British spelling, not American | change American spelling to British | no American spelling`,
    ),
    way(
      'Use American spelling',
      { dialect: 'en-US' },
      toAmerican,
      `use American spelling | americanise | American spelling, not British | change British spelling to American | no British spelling`,
    ),
    way('Use Canadian spelling', { dialect: 'en-CA' }, toBritish, 'use Canadian spelling'),
    way('Use Australian spelling', { dialect: 'en-AU' }, toBritish, 'use Australian spelling'),
    convention(
      'Use sentence case for headings',
      { headingCase: 'sentence' },
      toSentence,
      'use sentence case for {heading} | sentence case | no title case in {heading} | no title case | {heading} in sentence case, not title case',
    ),
    convention(
      'Use title case for headings',
      { headingCase: 'title' },
      toTitle,
      'use title case for {heading} | title case | {heading} in title case, not sentence case',
    ),
    convention('Use the serial comma', { serialComma: 'always' }, withComma, 'add the Oxford comma'),
    convention('Remove the serial comma', { serialComma: 'never' }, withoutComma, 'no Oxford comma'),
    convention(
      'Write contractions out',
      { contractions: 'expand' },
      expanded,
      'no contractions | spell out contractions',
    ),
    {
      ...convention(
        'Use contractions',
        { contractions: 'contract' },
        contracted,
        'use contractions | use more contractions | add contractions',
      ),
      anyOrder: false,
    },
    convention(
      'Use one space after a stop',
      { sentenceSpacing: 'one' },
      ['It works.  Try it.', 'It works. Try it.'],
      `no double spaces after stops | no double spaces | one space after stops | one space after stops, not two
      only one space after stops | change double spaces to one space | collapse double spaces | clean up double spaces`,
    ),
    {
      ...convention(
        'Use one space after a stop',
        { sentenceSpacing: 'one' },
        ['It works.  Try it.', 'It works. Try it.'],
        "fix double spaces | fix double spaces after stops | there's double spaces | there is double spaces | there's double spaces after stops",
      ),
      title: undefined,
      anyOrder: false,
    },
    convention(
      'Put a space before units',
      { unitSpacing: 'space' },
      spaced,
      'put a space between numbers and units | a space before numbers and units | space out numbers and units',
    ),
    convention(
      'Close up numbers and units',
      { unitSpacing: 'none' },
      unspaced,
      'no space between numbers and units | no space before numbers and units | close up numbers and units',
    ),
    convention(
      'Use curly quotes',
      { quotes: 'curly' },
      curled,
      'use curly quotation marks | curly quotation marks and apostrophes | curly apostrophes | no straight quotation marks | curly quotation marks, not straight',
    ),
    convention(
      'Use straight quotes',
      { quotes: 'straight' },
      straightened,
      'use straight quotation marks | straight apostrophes | no curly quotation marks | straight quotation marks, not curly',
    ),
    convention(
      'Use em dashes',
      { dashes: 'em' },
      ['It works - mostly.', 'It works—mostly.'],
      'use em dashes | make the dashes em dashes | unspaced em dashes | change double hyphens to em dashes | no spaces around em dashes',
    ),
    convention(
      'Use spaced em dashes',
      { dashes: 'spaced-em' },
      ['It works - mostly.', 'It works — mostly.'],
      'use spaced em dashes | spaces around em dashes',
    ),
    convention(
      'Use spaced en dashes',
      { dashes: 'spaced-en' },
      ['It works - mostly.', 'It works – mostly.'],
      'use spaced en dashes | en dashes with spaces | make the dashes en dashes',
    ),
    convention(
      'Have abbreviations spelt out',
      { abbreviations: 'spell-out' },
      ['The ORM is slow.'],
      'spell out abbreviations on first use | spell out abbreviations',
    ),
  ],
  async run(round, { setting, name, text, where }) {
    const { tools } = round.input;
    const isThere = text ? overlapsAny(findText(round, text).hits) : inScope(round, where);
    const isHeadings = 'conventions' in setting && setting.conventions.headingCase !== undefined;
    if (
      isHeadings &&
      ![...round.draft.parts('heading'), ...round.draft.rangesOf({ type: 'title' })].some((each) =>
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
    const nothing = `I checked ${isHeadings ? 'the headings' : where || round.input.selection ? 'that part' : 'the draft'} for “${name}”, and found nothing to change.`;
    return { clear: true, reply: said.join(' ') || nothing, setting };
  },
};
