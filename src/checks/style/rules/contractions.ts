import { writtenLike } from '../../prose/english/word-sets.ts';
import { type Change, type ConventionRule, eachMatch } from '../rule.ts';
import { tagged } from '../word-classes.ts';

const SHORT =
  /\b(?:(\w+)n['’]t( (?:I|you|he|she|it|we|they|there|that|this)\b)?|(I|you|he|she|it|we|they|that|there|here|what|who|let)['’](m|re|ve|ll|d|s))\b/gi;
/** "Have" and "is" shorten only before more words, and "not only" is a phrase of its own. */
const LONG =
  /\b(?:cannot|(?:do|does|did|is|are|was|were|has|have|would|should|could|will) not(?! only)|(?<!\b(?:who|what|where|how|as|than|and) )(?:we|they) (?:are|will)(?= \w)(?! not\b)|(?<=^|[.!?,;:] |\b(?:and|but|so|if|when|because) )(?:I am|(?:you|we|they) (?:are|will)|(?:it|that|there) is)(?= \w)(?! not\b))\b/gi;
const IRREGULAR: Record<string, string> = { ca: 'can', wo: 'will', sha: 'shall' };
const ENDINGS: Record<string, string> = { m: 'am', re: 'are', ve: 'have', ll: 'will' };

type Wanted = Pick<Change, 'to' | 'unsure'> | null;

/** "It's" and "we'd" each stand for two verbs, and the next verb tells which. */
function verbFor(
  ending: string,
  { input, index, 0: written }: RegExpExecArray,
): { verb: string; unsure?: boolean } {
  const known = ENDINGS[ending];
  if (known) return { verb: known };
  const [next, after] = tagged(input, { start: index, end: index + 80 }).filter(
    ({ start, tag, word }) => start >= index + written.length && tag !== 'ADV' && word !== 'not',
  );
  const word = next?.word ?? '';
  const isPast =
    /^(?:been|got)$/.test(word) ||
    (next?.tag === 'VERB' && /(?:[^e]ed|[^p]en|wn|done|gone|made|had|built|left)$/.test(word));
  if (ending === 'd')
    return {
      verb: isPast || input.slice(index + written.length - 2).startsWith("'d better") ? 'had' : 'would',
    };
  if (/^(?:been|got|had|become)$/.test(word)) return { verb: 'has' };
  // "It's called a cache" is passive, and "it's made a difference" is not.
  return {
    verb: 'is',
    unsure:
      isPast && ['DET', 'PRON'].includes(after?.tag ?? '') && !/^(?:called|named|considered)$/.test(word),
  };
}

function expanded(match: RegExpExecArray): Wanted {
  const [written, negated, subject = '', pronoun = '', ending = ''] = match;
  if (negated) {
    if (/^ai$/i.test(negated)) return null;
    const verb = writtenLike(IRREGULAR[negated.toLowerCase()] ?? negated, written);
    const asks = subject !== '' && /^[^.!]*\?/.test(match.input.slice(match.index, match.index + 300));
    if (asks) return { to: `${verb}${subject} not`, unsure: /th(?:at|is)/.test(subject) };
    return { to: `${verb}${/^can$/i.test(verb) ? '' : ' '}not${subject}` };
  }
  if (/^let$/i.test(pronoun)) return { to: `${pronoun} us` };
  const { verb, unsure } = verbFor(ending.toLowerCase(), match);
  return { to: `${pronoun} ${verb}`, unsure };
}

function contracted({ 0: written, input }: RegExpExecArray): Wanted {
  const short = written
    .toLowerCase()
    .replace('will not', "won't")
    .replace(/(?:(?<=can)n| n)ot$/, (not) => (not === 'not' ? "'t" : "n't"))
    .replace(/ (?:a|wi|i)(m|re|ll|s)$/, "'$1");
  // Capitals on "NOT" are there for stress.
  return /\p{Lu}{2}/u.test(written) ? null : { to: writtenLike(short, written, input) };
}

export const contractions: ConventionRule<'contractions'> = {
  id: 'style/contractions',
  convention: 'contractions',
  summary: 'A contraction to write out, or words to contract, as `contractions` asks. Quoted words are left.',
  examples: [
    {
      choice: 'expand',
      post: "We don't know, and we can't guess.",
      fixed: 'We do not know, and we cannot guess.',
    },
    { choice: 'expand', post: 'It’s been slow, but it’s free.', fixed: 'It has been slow, but it is free.' },
    {
      choice: 'expand',
      post: "We'd tried it, and we'd try again.",
      fixed: 'We had tried it, and we would try again.',
    },
    { choice: 'expand', post: "Why doesn't it work?", fixed: 'Why does it not work?' },
    { choice: 'expand', post: 'Ann’s note says “don’t”.' },
    { choice: 'contract', post: 'It is late, and we cannot stay.', fixed: "It's late, and we can't stay." },
    { choice: 'contract', post: 'That is, we know where it is.' },
  ],
  check: (prose, choice) =>
    eachMatch(prose, choice === 'expand' ? SHORT : LONG, (match) => {
      const marks = match.input.slice(Math.max(0, match.index - 1000), match.index).match(/["“”]/g) ?? [];
      const wanted = marks.length % 2 === 0 && (choice === 'expand' ? expanded(match) : contracted(match));
      const message = `The house style ${choice === 'expand' ? 'avoids' : 'uses'} contractions.`;
      return wanted ? { ...wanted, message } : null;
    }),
};
