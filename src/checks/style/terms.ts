/** Finds the terms that are written in more than one way, in a post or in a whole blog. */
import type { Range } from '../../document/finding.ts';
import type { Passage } from '../../document/passage.ts';
import { touchesStandIn } from '../../document/prose/to-source.ts';
import type { Lexicon } from '../prose/english/lexicon.ts';
import { SMALL_WORDS } from '../prose/english/word-sets.ts';
import { spanOf } from './rule.ts';
import { tagged } from './word-classes.ts';

export interface Use extends Range {
  passage: Passage;
  /** As written, but for a plural and a capital that opens a sentence. */
  form: string;
}

const WORD = /(?<![\p{L}\p{N}_./@#:=<-])\p{L}+(?:-\p{L}+)*(?![\p{L}\p{N}_/(=>-]|[.:]+\w)/gu;

function singular(word: string): string {
  return word.replace(/(?<=\p{L}{2}[^su])s$/u, '');
}

/** The "s" that its form leaves out. */
export function endingOf({ passage, start, end, form }: Use): string {
  return passage.text.slice(start + form.length, end);
}

function wordsOf(passages: Passage[]): Use[] {
  return passages.flatMap((passage) =>
    [...passage.text.matchAll(WORD)]
      .map((match) => ({ ...spanOf(match), passage, form: singular(match[0]) }))
      .filter((use) => !touchesStandIn(passage, use)),
  );
}

/** "Github" beside "GitHub". A form with no capital at all may be the command or the package. */
function byCapitals(words: Use[], lexicon: Lexicon): Use[][] {
  const named = words.filter(({ form }) => /^\p{Lu}\p{L}+$/u.test(form) && /\p{Ll}/u.test(form));
  return [...Map.groupBy(named, ({ form }) => form.toLowerCase())]
    .filter(([key]) => lexicon.tier(key) !== 'standard' || lexicon.frequency(key) < -13)
    .map(([, uses]) => uses);
}

/** "Data set" is a spelling of "dataset" where it is a noun, and "may be" is none of "maybe". */
function isOneNoun({ passage, start, end }: Use): boolean {
  const around = tagged(passage.text, { start: Math.max(0, start - 60), end: end + 30 });
  const inside = around.filter((token) => token.start >= start && token.end <= end);
  const isIntroduced = around.findLast((token) => token.end <= start)?.tag === 'DET';
  const [first, second] = inside.map(({ tag }) => tag);
  return first === 'NOUN' && (second === 'NOUN' || (isIntroduced && second === 'VERB'));
}

/** "E-mail" and "data set" beside "email" and "dataset". */
function byJoints(words: Use[]): Use[][] {
  const plain = words
    .filter(({ form }) => !/.\p{Lu}/u.test(form))
    .map((use) => ({ ...use, form: use.form.toLowerCase() }));
  const terms = Map.groupBy(plain, ({ form }) => form.replaceAll('-', ''));
  const closed = new Set(plain.map(({ form }) => form).filter((form) => !form.includes('-')));
  for (const [index, first] of plain.entries()) {
    const second = plain[index + 1];
    if (second?.passage !== first.passage || first.passage.text.slice(first.end, second.start) !== ' ')
      continue;
    const head = first.passage.text.slice(first.start, first.end).toLowerCase();
    if (!closed.has(head + second.form) || SMALL_WORDS.has(head) || SMALL_WORDS.has(second.form)) continue;
    const use = { ...first, end: second.end, form: `${head} ${second.form}` };
    if (isOneNoun(use)) terms.get(head + second.form)?.push(use);
  }
  return [...terms].filter(([key]) => closed.has(key)).map(([, uses]) => uses);
}

/** For each such term its spellings, the commonest first, each with its uses. */
export function termsWrittenTwoWays(passages: Passage[], lexicon: Lexicon): Use[][][] {
  const words = wordsOf(passages);
  const marks = (uses: Use[]): number => uses[0]?.form.match(/[\p{Lu}]/gu)?.length ?? 0;
  return [...byCapitals(words, lexicon), ...byJoints(words)]
    .map((uses) => [...Map.groupBy(uses, ({ form }) => form).values()])
    .filter((spellings) => spellings.length > 1)
    .map((spellings) => spellings.sort((a, b) => b.length - a.length || marks(b) - marks(a)));
}
