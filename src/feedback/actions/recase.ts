import type { Edit } from '../../document/finding.ts';
import { touchesStandIn } from '../../document/prose/to-source.ts';
import type { Action, Example } from '../action.ts';
import { findText, type Hit, hitIn, isWording, proseIn } from '../doing/hits.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import type { Arguments } from '../reading/arguments.ts';

type Case = 'lower' | 'upper' | 'capital';

const VERBS = { lower: 'Lowercase', upper: 'Uppercase', capital: 'Capitalise' };
/** To capitalise one of these is to put it in capitals. */
const INITIALS = /^(?:[b-df-hj-np-tv-xz]{2,5}|api|url|json|yaml|toml|[cg]pu|ui|id|aws|ide|orm|os|ai|cli|io)$/;
const MINOR = /^(?:an?|the|and|or|of|in|on|to|for)$/;

function capitalised(draft: string, word: string): string {
  if (INITIALS.test(word)) return word.toUpperCase();
  // The post may show that the name has a capital inside it.
  const uses = /^\p{L}+$/u.test(word) ? draft.match(new RegExp(`\\b${word}\\b`, 'gi')) : null;
  return uses?.find((use) => /\p{Ll}\p{Lu}/u.test(use)) ?? word.charAt(0).toUpperCase() + word.slice(1);
}

function recased(
  draft: string,
  word: string,
  index: number,
  count: number,
  { case: wanted, letter }: { case: Case; letter?: string },
): string {
  if (letter)
    return word.replace(
      new RegExp(letter, 'iu'),
      wanted === 'lower' ? letter.toLowerCase() : letter.toUpperCase(),
    );
  if (wanted !== 'capital') return wanted === 'lower' ? word.toLowerCase() : word.toUpperCase();
  // A few words are a name, and many are a sentence.
  return index === 0 || (count <= 4 && !MINOR.test(word)) ? capitalised(draft, word) : word;
}

/** Word by word, so that markup and addresses within a selection stay as they are. */
function wordsOf(round: Round, hit: Hit): Hit[] {
  const prose = hit.within || !hit.piece || hit.zone === 'code' ? [hit] : proseIn(round, hit);
  return prose.flatMap((each) => {
    if (!each.within) return { ...each, found: round.input.draft.slice(each.start, each.end) };
    const { passage, range } = each.within;
    return [...each.found.matchAll(/[\p{L}\p{N}]\S*/gu)]
      .map(({ index, 0: { length } }) => ({ start: range.start + index, end: range.start + index + length }))
      .filter((word) => !touchesStandIn(passage, word))
      .map((word) => hitIn(passage, word));
  });
}

/** Of a heading, "capitalise" may mean either of the house style's cases. */
const fits = (args: Partial<Arguments>): boolean => isWording(args);
const lower: Example = { post: 'We like Pandas.', text: 'Pandas', gives: 'We like pandas.' };
const capital: Example = { post: 'We like python.', text: 'python', gives: 'We like Python.' };

export const recase: Action<{ case: Case }, 'text'> = {
  kind: 'edit',
  placed: true,
  forModel: true,
  ways: [
    {
      title: 'Lowercase',
      given: { case: 'lower' },
      anyOrder: true,
      fits,
      example: lower,
      say: 'lowercase {text} | keep {text} lowercase | no capitalise {text} | no uppercase {text}',
    },
    {
      given: { case: 'lower' },
      anyOrder: true,
      fits,
      example: { ...lower, letter: 'p' },
      say: 'lowercase {letter} in {text} | no capitalise {letter} in {text}',
    },
    {
      title: 'Capitalise',
      given: { case: 'capital' },
      anyOrder: true,
      fits,
      example: capital,
      say: 'capitalise {text} | no lowercase {text}',
    },
    {
      given: { case: 'capital' },
      anyOrder: true,
      fits,
      example: { post: 'On Github.', text: 'Github', letter: 'H', gives: 'On GitHub.' },
      say: 'capitalise {letter} in {text} | uppercase {letter} in {text}',
    },
    {
      title: 'Put in capitals',
      given: { case: 'upper' },
      anyOrder: true,
      fits,
      example: { post: 'It reads hdfs.', text: 'hdfs', gives: 'It reads HDFS.' },
      say: 'uppercase {text}',
    },
  ],
  run(round, args) {
    const { draft } = round.input;
    const { text, where } = args;
    const found = findText(round, text, where);
    // A word that opens a sentence has its capital for that reason, unless the reviewer says "throughout".
    const isOpener = ({ within }: Hit): boolean =>
      within !== undefined && opensSentence(within.passage.text, within.range.start);
    const spares = args.case === 'lower' && !where && !round.input.selection && !found.hits.every(isOpener);
    const hits = found.hits.filter((hit) => !(spares && isOpener(hit) && /^\p{Lu}\P{Lu}*$/u.test(hit.found)));
    const wordsFor = (hit: Hit): [Hit, string][] =>
      wordsOf(round, hit).map((word, index, { length }) => [
        word,
        recased(draft, word.found, index, length, args),
      ]);
    const done = rewrite(round, { ...found, hits }, `${VERBS[args.case]} ${found.name}`, (hit) => {
      const edits = wordsFor(hit).map(([word, to]) => reworded(draft, word, to));
      return edits.length === 0 || edits.includes(null) ? null : (edits as Edit[]);
    });
    const spared = found.hits.length - hits.length;
    const reply =
      spared === 0
        ? done.reply
        : `${done.reply} ${round.did('Leave')} ${spared} at the start of a sentence or heading: add “throughout” for those too.`;
    const [first] = hits;
    const setting =
      text.type === 'words' && first
        ? {
            terms: {
              [first.found]: wordsFor(first)
                .map(([, to]) => to)
                .join(' '),
            },
          }
        : undefined;
    return { ...done, reply, setting };
  },
};
