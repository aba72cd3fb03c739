import type { Reading } from '../context/reading.ts';
import { SMALL_WORDS, wordSet } from '../english/word-sets.ts';
import type { Found, SentenceRule } from '../rule.ts';

const OPENS_ASIDE = wordSet('and or but which see the with for like such including although');

function fix(start: number, end: number, choice: string, message: string): Found {
  return { start, end, message, choices: [choice], sure: true };
}

/** A mark that is doubled, or has its space on the wrong side. */
function strayMark({ tokens, passage }: Reading, index: number): Found | undefined {
  const [before, mark, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!before || !mark) return undefined;
  const { text } = passage;
  const endsWord = before.kind === 'word' && before.key.length > 1;
  const isLast = !/\S/.test(text.charAt(mark.end));
  if (
    mark.text === '..' &&
    endsWord &&
    before.end === mark.start &&
    isLast &&
    after &&
    /^\p{Lu}/u.test(after.text)
  ) {
    return fix(
      before.start,
      mark.end,
      `${before.text}.`,
      'One full stop ends a sentence, and three make an ellipsis.',
    );
  }
  const isSpaced = before.end < mark.start;
  if (
    mark.key === ')' &&
    endsWord &&
    isSpaced &&
    tokens.some((each, at) => each.key === '(' && each.end === tokens[at + 1]?.start)
  )
    return fix(before.start, mark.end, `${before.text})`, 'No space goes before a closing bracket.');
  if (
    mark.key === '(' &&
    endsWord &&
    !isSpaced &&
    after?.kind === 'word' &&
    OPENS_ASIDE.has(after.text) &&
    tokens[index + 2]?.kind === 'word'
  )
    return fix(before.start, mark.end, `${before.text} (`, 'A space goes before an opening bracket.');
  if (mark.key !== ',' && mark.key !== '.') return undefined;
  if (before.key === ',' && mark.key === '.' && !isSpaced && isLast && tokens[index - 2]?.kind === 'word')
    return {
      ...fix(before.start, mark.end, '.', 'A comma and a full stop stand together.'),
      choices: ['.', ','],
    };
  if (before.key === ',' && mark.key === ',' && isLast && tokens[index - 2]?.kind === 'word') {
    return fix(before.start, mark.end, ',', 'The comma is written twice.');
  }
  if (endsWord && before.end < mark.start && isLast && text.charAt(mark.end + 1) !== '.') {
    if (mark.key === ',')
      return fix(before.start, mark.end, `${before.text},`, 'No space goes before a comma.');
    // A dot that stands alone may be a command's argument, unless the writer spaces commas too.
    if (/^ [^\p{Lu}]/u.test(text.slice(mark.end, mark.end + 2))) return undefined;
    const found = fix(before.start, mark.end, `${before.text}.`, 'No space goes before a full stop.');
    return { ...found, sure: /\p{L} , /u.test(text) };
  }
  const runsOn =
    mark.key === ',' &&
    endsWord &&
    after?.kind === 'word' &&
    after.start === mark.end &&
    after.key.length > 1;
  if (
    runsOn &&
    (SMALL_WORDS.has(after.key) || SMALL_WORDS.has(tokens[index + 2]?.key ?? '')) &&
    tokens[index - 2]?.key !== ','
  ) {
    return fix(before.start, after.end, `${before.text}, ${after.text}`, 'A space goes after a comma.');
  }
  return undefined;
}

/** "ends.The" reads as a name in code, unless both halves are plain English. */
function joinedSentences({ tokens, language }: Reading, index: number): Found | undefined {
  const token = tokens[index];
  const [, last = '', first = ''] = /^([a-z]{2,})\.([A-Z][a-z]*)$/.exec(token?.text ?? '') ?? [];
  if (!token || !SMALL_WORDS.has(first.toLowerCase()) || language.lexicon.tier(last) !== 'standard')
    return undefined;
  if (
    tokens[index + 1]?.kind !== 'word' ||
    !/^(?:The|This|These|That|They|It|We|You|Our|In|There|But|So|If|For|As|I|A)$/.test(first)
  )
    return undefined;
  return fix(token.start, token.end, `${last}. ${first}`, 'A space goes after a full stop.');
}

/** "e.g" and "i.e" have lost their second stop, and "et. al." has one too many. */
function clippedAbbreviation({ tokens }: Reading, index: number): Found | undefined {
  const token = tokens[index];
  if (token?.text === 'et. al.')
    return fix(token.start, token.end, 'et al.', '“Et” is a whole word, and takes no stop.');
  if (!token || !/^(?:e\.g|i\.e)$/i.test(token.text) || tokens[index + 1]?.text.startsWith('.'))
    return undefined;
  return fix(token.start, token.end, `${token.text}.`, `This is written “${token.text}.”, with two stops.`);
}

export const punctuation: SentenceRule = {
  id: 'grammar/punctuation',
  summary:
    'A comma, a full stop or a bracket is doubled or has its space on the wrong side, or “e.g.” lacks a stop.',
  examples: [
    { post: 'It is small , and it is fast .', fixed: 'It is small, and it is fast.' },
    { post: 'It is small,and it is fast.', fixed: 'It is small, and it is fast.' },
    { post: 'The build ends.The tests start.', fixed: 'The build ends. The tests start.' },
    { post: 'Pick a small unit, e.g a second.', fixed: 'Pick a small unit, e.g. a second.' },
    { post: 'It is small(and it is fast ).', fixed: 'It is small (and it is fast).' },
    { post: 'It is small and it is fast,.', fixed: 'It is small and it is fast.' },
    { post: 'See Okafor et. al. for a proof.', fixed: 'See Okafor et al. for a proof.' },
    { post: 'Run git add . before each commit.' },
    { post: 'It runs on .NET, at the point (x,y).' },
  ],
  check(reading, index) {
    const kind = reading.tokens[index]?.kind;
    if (!reading.isRunning || kind === 'word') return undefined;
    return kind === 'mark'
      ? strayMark(reading, index)
      : (joinedSentences(reading, index) ?? clippedAbbreviation(reading, index));
  },
};
