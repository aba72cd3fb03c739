import type { Edit } from '../../document/finding.ts';
import { touchesStandIn } from '../../document/prose/to-source.ts';
import { type Action, type Way, way } from '../action.ts';
import { findText, type Hit, hitIn, proseIn } from '../doing/hits.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';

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

const lower: [string, string] = ['We like Pandas.', 'We like pandas.'];
const capital: [string, string] = ['We like python.', 'We like Python.'];
const hasLetter: Way<object>['fits'] = ({ text, letter = '' }) =>
  text?.type !== 'words' || text.list.every((words) => words.toLowerCase().includes(letter.toLowerCase()));

export const recase: Action<{ case: Case; isFirst?: boolean }, 'text'> = {
  kind: 'edit',
  placed: true,
  forModel: true,
  ways: [
    way('Lowercase', { case: 'lower' }, lower)`
      ~ lowercase {words:Pandas} | keep {words} lowercase | no capitalise {words} | no uppercase {words}`,
    way(
      '',
      { case: 'lower' },
      lower,
      hasLetter,
    )`~ lowercase {letter:p} in {words} | no capitalise {letter} in {words}`,
    way('Capitalise', { case: 'capital' }, capital)`
      ~ capitalise {words:python} | no lowercase {words}`,
    way(
      '',
      { case: 'capital' },
      capital,
      hasLetter,
    )`~ capitalise {letter} in {words} | uppercase {letter} in {words}`,
    way('', { case: 'capital', isFirst: true }, ['- one thing\n- Two', '- One thing\n- Two'])`
      ~ capitalise {prose:the bullets} | {prose} should start with capitalise | capitalise the first word of {prose}`,
    way('Put in capitals', { case: 'upper' }, ['It reads hdfs.', 'It reads HDFS.'])`~ uppercase {words:hdfs}`,
  ],
  run(round, args) {
    const { draft } = round.input;
    const { text, where } = args;
    // "Postgres should be capitalised" is about each "postgres".
    const isAnyCase = text.type === 'words' && args.case !== 'lower';
    const found = findText(
      round,
      isAnyCase ? { ...text, list: text.list.map((words) => words.toLowerCase()) } : text,
      where,
    );
    // A word that opens a sentence has its capital for that reason, unless the reviewer says "throughout".
    const isOpener = ({ within }: Hit): boolean =>
      within !== undefined && opensSentence(within.passage.text, within.range.start);
    const spares = args.case === 'lower' && !where && !round.input.selection && !found.hits.every(isOpener);
    const hits = found.hits.filter((hit) => !(spares && isOpener(hit) && /^\p{Lu}\P{Lu}*$/u.test(hit.found)));
    // "GitHub has a capital G" shows all its capitals.
    const typed = ({ found: word }: Hit): string | undefined =>
      args.case === 'capital' && text.type === 'words'
        ? text.list.find((each) => /\p{Ll}\p{Lu}/u.test(each) && each.toLowerCase() === word.toLowerCase())
        : undefined;
    const wordsFor = (hit: Hit): [Hit, string][] =>
      wordsOf(round, hit)
        .slice(0, args.isFirst ? 1 : undefined)
        .map((word, index, { length }) => [
          word,
          typed(word) ?? recased(draft, word.found, index, length, args),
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
