import type { Category, Flag } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import type { DropReason } from './dropped.ts';
import type { Excerpt } from './excerpt.ts';
import { oneLine } from './fault.ts';
import type { Suggestion } from './prose-job.ts';
import { flagsOf, numbersIn, type Vetted, vetProseEdit } from './vet-prose.ts';

/** `words` is the most that an edit of the kind may take out, or put in. */
const KINDS: Record<Suggestion['kind'], { category: Category; rule: string; words: number }> = {
  spelling: { category: 'spelling', rule: 'spelling/model', words: 3 },
  grammar: { category: 'grammar', rule: 'grammar/model', words: 6 },
  consistency: { category: 'style', rule: 'style/model-consistency', words: 4 },
  tone: { category: 'style', rule: 'style/model-tone', words: 12 },
  clarity: { category: 'style', rule: 'style/model-clarity', words: 12 },
};

const LONGEST_WORD = 30;

function negations(text: string): number {
  return (
    text.match(/\b(?:not|no|never|cannot|none|without)\b|n't\b|\b(?:do|does|did|is|ca|wo)nt\b/gi)?.length ?? 0
  );
}

/** Why the edit is the reviewer's to make, if it is. */
function doubtAbout({ before, after }: Vetted, excerpt: Excerpt): string | null {
  if (numbersIn(before).join(' ') !== numbersIn(after).join(' '))
    return 'This changes a number, so check it first.';
  if (negations(before) !== negations(after)) return 'This may reverse the meaning, so check it first.';
  return excerpt.passage.quoted ? 'These words are quoted, so check them against their source.' : null;
}

/** What becomes of one suggestion from the second reader. `houseWords` are right as they stand. */
export function judgeSuggestion(
  post: { text: string; flavour: Flavour },
  excerpt: Excerpt,
  suggestion: Suggestion,
  houseWords: string[],
): Flag[] | DropReason {
  const vetted = vetProseEdit(post, excerpt, suggestion);
  if (typeof vetted === 'string') return vetted;
  const { category, rule, words } = KINDS[suggestion.kind];
  if (Math.max(vetted.removed.length, vetted.added.length) > words) return 'sweeping';
  if (vetted.after.length - vetted.before.length > words * LONGEST_WORD) return 'sweeping';
  if (houseWords.some((word) => vetted.removed.includes(word) && !vetted.after.includes(word)))
    return 'house-style';
  const reason = oneLine(suggestion.reason) || `The model suggests this for ${suggestion.kind}`;
  const message = /[.!?…]["”']?$/.test(reason) ? reason : `${reason}.`;
  return flagsOf(post.text, vetted.edits, { category, rule, message }, doubtAbout(vetted, excerpt));
}
