/** Works out the house style that a blog's posts already follow. */
import { type Convention, CONVENTIONS, type StyleChange } from '../../document/house-style.ts';
import { sentencesOf } from '../../document/words/sentences.ts';
import { dialectOf, tallyDialects } from '../prose/spelling/dialects.ts';
import { checkConventions } from './index.ts';
import type { Prose } from './rule.ts';
import { endingOf, termsWrittenTwoWays, type Use } from './terms.ts';

/** A setting that the blog follows in `follows` of the `of` places where it matters. */
export interface Habit {
  change: StyleChange;
  follows: number;
  of: number;
}

const FEWEST_PLACES = 8;
const SHARE = 0.85;
const MOST_TERMS = 30;

function isHabit({ follows, of }: Habit): boolean {
  return follows >= FEWEST_PLACES && follows >= SHARE * of;
}

function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** A place that follows one choice breaks each of the others, so the rules' own findings are the count. */
function conventionHabits(posts: Prose[], name: Convention): Habit[] {
  const choices: readonly string[] = CONVENTIONS[name];
  const breaches = choices.map((choice) =>
    sum(posts.map((post) => checkConventions(post, { [name]: choice }).length)),
  );
  const gaps = (): number =>
    sum(posts.flatMap(({ passages }) => passages.map((each) => Math.max(0, sentencesOf(each).length - 1))));
  const of = name === 'sentenceSpacing' ? gaps() : Math.round(sum(breaches) / (choices.length - 1));
  return choices.map((choice, index) => ({
    change: { conventions: { [name]: choice } },
    follows: of - (breaches[index] ?? 0),
    of,
  }));
}

function dialectHabits(posts: Prose[]): Habit[] {
  const dialects = posts.flatMap(({ passages, lexicon }) => {
    const words = passages.flatMap(({ text }) => text.match(/\b[a-z]+\b/g) ?? []);
    return words.flatMap((key) => dialectOf(tallyDialects(lexicon, [{ key }])) ?? []);
  });
  return [...Map.groupBy(dialects, (dialect) => dialect)].map(([dialect, { length }]) => ({
    change: { dialect },
    follows: length,
    of: dialects.length,
  }));
}

/** The draft has no vote, but shows which other spellings there are of a term that the blog always writes alike. */
function termHabits(posts: Prose[], draft?: Prose): Habit[] {
  const [first] = posts;
  if (!first) return [];
  const unpublished = new Set(draft?.passages);
  const votes = (uses: Use[]): number => uses.filter(({ passage }) => !unpublished.has(passage)).length;
  return termsWrittenTwoWays([...posts.flatMap(({ passages }) => passages), ...unpublished], first.lexicon)
    .map((spellings) => spellings.toSorted((a, b) => votes(b) - votes(a)))
    .map(([usual = [], ...others]) => ({
      change: {
        terms: Object.fromEntries(
          others.flat().map((use) => [use.form + endingOf(use), `${usual[0]?.form}${endingOf(use)}`]),
        ),
      },
      follows: votes(usual),
      of: votes(usual) + votes(others.flat()),
    }))
    .filter(isHabit)
    .sort((a, b) => b.of - a.of)
    .slice(0, MOST_TERMS);
}

export function learnStyle(posts: Prose[], draft?: Prose): Habit[] {
  // That no abbreviation is queried shows only that none was used.
  const names = (Object.keys(CONVENTIONS) as Convention[]).filter((name) => name !== 'abbreviations');
  return [
    ...dialectHabits(posts),
    ...names.flatMap((name) => conventionHabits(posts, name)),
    ...termHabits(posts, draft),
  ].filter(isHabit);
}
