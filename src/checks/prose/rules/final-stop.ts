import type { Passage } from '../../../document/passage.ts';
import { SMALL_WORDS } from '../english/word-sets.ts';
import type { PostRule } from '../rule.ts';
import type { Survey } from '../survey.ts';

/** A shorter paragraph may be a caption, a label or a signature. */
const MIN_WORDS = 14;
/** The line ends with the paragraph's last word, and the post ends or goes on with a heading or a new sentence. */
const NOTHING_FOLLOWS = /^[ \t]*(?:\s*$|[\r\n]\s*(?:#|\p{Lu}))/u;
const INTRODUCES = /\b(?:following|follows|below|like|here|this|so|example|see)$/;

/** Whether the passage is a paragraph that ends on a word of its own, and leads into nothing. */
export function mayLackStop({ kind, text, standIns, ends }: Passage, survey: Survey): boolean {
  const ending = text.slice(-30);
  const word = / ([\p{L}-]{2,})\)?$/u.exec(ending)?.[1];
  if (kind !== 'paragraph' || !word || standIns.at(-1)?.end === text.length) return false;
  if ((SMALL_WORDS.has(word) && word !== 'it') || INTRODUCES.test(ending)) return false;
  return NOTHING_FOLLOWS.test(survey.sourceAfter(ends.at(-1) ?? 0));
}

const STOPPED =
  'The job starts at noon. It reads the queue.\n\nIt then writes a report.\n\nNothing else runs.\n\n';
const LAST =
  'The report goes to the team. They read it on the next day and decide what to do with each failure';

export const finalStop: PostRule = {
  id: 'grammar/final-stop',
  summary:
    'A paragraph of several sentences ends with no full stop, in a post whose other paragraphs have one.',
  examples: [{ post: STOPPED + LAST, queried: 'failure' }, { post: `${STOPPED}Photo by the author` }],
  check(passage, { keys }, survey) {
    const { text } = passage;
    const word = / ([a-z]{2,})$/.exec(text.slice(-30))?.[1];
    // A lone sentence may be a caption.
    if (!word || keys.length < MIN_WORDS || !/[a-z]\. [A-Z]/.test(text)) return [];
    if (!mayLackStop(passage, survey) || !survey.stopsParagraphs()) return [];
    const message = 'The paragraph ends with no full stop.';
    return [
      { start: text.length - word.length, end: text.length, message, choices: [`${word}.`], sure: false },
    ];
  },
};
