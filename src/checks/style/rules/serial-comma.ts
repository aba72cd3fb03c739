import { sentencesOf } from '../../../document/words/sentences.ts';
import { type Change, type ConventionRule, propose } from '../rule.ts';
import { type Tagged, tagged } from '../word-classes.ts';

const LONGEST_ITEM = 6;
/** These open an aside or a clause, never an item. */
const NO_ITEM =
  /^(?:such|including|like|especially|e\.g\.|i\.e\.|namely|which|where|when|so|then|both|either|not|please|etc\.?)$/i;

const SUBORDINATES =
  /^(?:after|although|as|because|before|if|once|since|though|unless|until|when|whenever|while)$/i;

function classOf([token, next]: Tagged[]): string {
  if (!token || NO_ITEM.test(token.word)) return 'none';
  // The tagger takes “copy” for a noun even in “copy the index”.
  if (token.tag === 'NOUN' && next?.tag === 'DET') return 'verb';
  if (
    ['DET', 'NOUN', 'PROPN', 'NUM', 'ADJ'].includes(token.tag) ||
    /^(?:my|your|our|their|its)$/.test(token.word)
  )
    return 'noun';
  return token.tag === 'VERB' ? 'verb' : 'none';
}

function isClause(item: Tagged[]): boolean {
  return item.some(
    ({ tag }, index) =>
      tag === 'AUX' || tag === 'SCONJ' || (tag === 'PRON' && item[index + 1]?.tag === 'VERB'),
  );
}

/** How sure it is that `item` is the last but one of a list, given the stretch before its comma and the word after "and". */
function listOdds(
  before: Tagged[],
  item: Tagged[],
  next: Tagged[],
  opensSentence: boolean,
): 'sure' | 'unsure' | null {
  const kind = classOf(item);
  const last = before.at(-1);
  // "What we changed, what we skipped and what it cost".
  const opener = (tokens: Tagged[]): string => tokens[0]?.word.toLowerCase() ?? '';
  if (
    /^(?:what|how|why|where|when|who)$/.test(opener(item)) &&
    opener(item) === opener(next) &&
    before.some((token) => opener([token]) === opener(item))
  )
    return 'sure';
  // "On laptops, on servers and in the cloud": three stretches that are built alike.
  const shapeOf = (tokens: Tagged[]): string => tokens.map(({ tag }) => tag).join();
  if (
    ['ADP', 'ADV', 'VERB'].includes(item[0]?.tag ?? '') &&
    !NO_ITEM.test(opener(item)) &&
    item[0]?.tag === next[0]?.tag &&
    before.length > item.length &&
    !before.some(({ word }) => SUBORDINATES.test(word)) &&
    (item.length > 1 || item[0]?.tag === 'ADV') &&
    shapeOf(before.slice(-item.length)) === shapeOf(item)
  )
    return 'sure';
  if (!last || kind === 'none' || item.length > LONGEST_ITEM || isClause(item)) return null;
  // Among adjectives, the tagger takes "fast" for an adverb.
  const nextKind = item.at(-1)?.tag === 'ADJ' && next[0]?.tag === 'ADV' ? kind : classOf(next);
  if (nextKind === 'none' || item.some(({ tag }) => tag === 'CCONJ')) return null;
  const hasVerb = before.some(({ tag }) => tag === 'VERB' || tag === 'AUX');
  const lead = before[0]?.tag ?? '';
  // "However, cats and dogs" and "If it fails, stop and think".
  const isLeadIn =
    ['SCONJ', 'ADP', 'PART', 'ADV', 'INTJ'].includes(lead) ||
    /^(?:first|next|second|last|thanks)$/i.test(before[0]?.word ?? '');
  if (opensSentence && (lead === 'SCONJ' || (isLeadIn && !isClause(before) && !(hasVerb && lead !== 'PART'))))
    return null;
  // "Two tools, Helm and Grafana".
  if (before.slice(-4).some(({ word }) => /^(?:two|both|pair|example|instance|say)$/i.test(word)))
    return null;
  // A long item may be an aside, and so may one that opens with "-ing" or follows "in this case".
  const mayBeAside =
    (item.length > 3 && item[1]?.word !== next[1]?.word) ||
    item[0]?.word.endsWith('ing') ||
    (isLeadIn && (opensSentence || before.length < 5));
  if (kind === 'verb') {
    const ending = (token: Tagged | undefined): string =>
      /(?:ing|ed|(?<!s)s)$/.exec(token?.word ?? '')?.[0] ?? '';
    const isAlike = (token: Tagged | undefined): boolean => ending(token) === ending(item[0]);
    if (!isAlike(next[0]) || !before.some((token) => token.tag === 'VERB' && isAlike(token))) return null;
    return mayBeAside ? 'unsure' : 'sure';
  }
  if (
    (classOf([last]) === 'none' &&
      !(last.tag === 'ADV' && item.at(-1)?.tag === 'ADJ' && before.at(-2)?.tag === 'AUX')) ||
    item.some(({ tag }, index) => tag === 'VERB' && index > 0 && index < item.length - 1)
  )
    return null;
  const isName = (token: Tagged | undefined): boolean => /^\p{Lu}/u.test(token?.word ?? '');
  const namesWhatItFollows = last.word.endsWith('s') && !isName(last) && isName(item[0]) && isName(next[0]);
  return namesWhatItFollows || nextKind !== kind || mayBeAside ? 'unsure' : 'sure';
}

function changesIn(tokens: Tagged[], wantsComma: boolean): Omit<Change, 'message'>[] {
  const breakBefore = (index: number): number =>
    tokens.findLastIndex(({ word }, at) => at < index && /^(?:[,;:()—–]|--)$/.test(word));
  return tokens.flatMap(({ word }, index) => {
    const hasComma = tokens[index - 1]?.word === ',';
    if (!/^(?:and|or)$/.test(word) || hasComma === wantsComma) return [];
    const itemEnd = index - Number(hasComma);
    const comma = breakBefore(itemEnd);
    const last = tokens[itemEnd - 1];
    const next = tokens.slice(index + 1, index + 4);
    if (
      tokens[comma]?.word !== ',' ||
      !last ||
      (hasComma && isClause(next) && tokens[comma - 1]?.tag !== last.tag)
    )
      return [];
    const goesOn =
      !hasComma &&
      tokens
        .slice(index + 1, index + 4)
        .some((token, at) => token.word === ',' && tokens[index + at + 2]?.word === word);
    if (goesOn) return [];
    const start = breakBefore(comma);
    // In "after it ends, the file and its lock are gone", the comma ends a clause and "and" joins the next one's subject.
    const lead = tokens.slice(start + 1, comma);
    const rest = tokens.slice(index + 1, index + 12);
    const ends = rest.findIndex(({ tag, word: each }) => tag === 'PUNCT' && each !== '-');
    const hasVerb = (part: Tagged[]): boolean => part.some(({ tag }) => tag === 'VERB' || tag === 'AUX');
    const opener = lead.findLastIndex((token) => SUBORDINATES.test(token.word));
    if (
      opener >= 0 &&
      hasVerb(lead.slice(opener)) &&
      classOf(next) === 'noun' &&
      hasVerb(rest.slice(0, ends < 0 ? undefined : ends))
    )
      return [];
    const odds = listOdds(lead, tokens.slice(comma + 1, itemEnd), next, tokens[start]?.word !== ',');
    if (!odds) return [];
    const change = hasComma
      ? { start: last.end, end: last.end + 1, to: '' }
      : { start: last.end, end: last.end, to: ',' };
    return [{ ...change, unsure: odds === 'unsure' }];
  });
}

export const serialComma: ConventionRule<'serialComma'> = {
  id: 'style/serial-comma',
  convention: 'serialComma',
  summary: 'The comma before the last item of a list, as `serialComma` asks. A doubtful list gets a query.',
  examples: [
    {
      choice: 'always',
      post: 'It comes in red, green and blue.',
      fixed: 'It comes in red, green, and blue.',
    },
    {
      choice: 'always',
      post: 'We freeze the data, copy the index and switch the traffic.',
      fixed: 'We freeze the data, copy the index, and switch the traffic.',
    },
    {
      choice: 'always',
      post: 'It says what we did, what we left and what it cost.',
      fixed: 'It says what we did, what we left, and what it cost.',
    },
    { choice: 'always', post: 'It is fast, small and free.', fixed: 'It is fast, small, and free.' },
    {
      choice: 'always',
      post: 'It runs on laptops, on servers and in sheds.',
      fixed: 'It runs on laptops, on servers, and in sheds.',
    },
    { choice: 'always', post: 'However, cats and dogs differ.' },
    { choice: 'always', post: 'If the build fails, stop and read the log.' },
    { choice: 'always', post: 'So after we close the file, the handle and the lock are gone.' },
    { choice: 'always', post: 'We tried two tools, Helm and Grafana.' },
    { choice: 'never', post: 'Ask Ann, Bo, or Cy.', fixed: 'Ask Ann, Bo or Cy.' },
    { choice: 'never', post: 'In the end, it worked, and we left.' },
  ],
  check({ post, passages }, choice) {
    const message = `The house style has ${choice === 'always' ? 'a' : 'no'} comma before the last item of a list.`;
    return passages.flatMap((passage) =>
      sentencesOf(passage)
        .filter(({ start, end }) =>
          /,.* (?:and|or) /.test(passage.text.slice(start, Math.min(end, start + 2000))),
        )
        .flatMap((sentence) => changesIn(tagged(passage.text, sentence), choice === 'always'))
        .flatMap((change) => propose(post, passage, { ...change, message })),
    );
  },
};
