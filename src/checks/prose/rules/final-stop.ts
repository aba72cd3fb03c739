import { SMALL_WORDS } from '../english/word-sets.ts';
import type { PostRule } from '../rule.ts';

/** A shorter paragraph may be a caption, a label or a signature. */
const MIN_WORDS = 14;
/** The line ends with the paragraph's last word, and the post ends or goes on with a heading or a new sentence. */
const NOTHING_FOLLOWS = /^[ \t]*(?:\s*$|[\r\n]\s*(?:#|\p{Lu}))/u;
const INTRODUCES = /\b(?:following|follows|below|like|here|this|so|example|see)$/;

const STOPPED =
  'The job starts at noon. It reads the queue.\n\nIt then writes a report.\n\nNothing else runs.\n\n';
const LAST =
  'The report goes to the team. They read it on the next day and decide what to do with each failure';

export const finalStop: PostRule = {
  id: 'grammar/final-stop',
  summary:
    'A paragraph of several sentences ends with no full stop, in a post whose other paragraphs have one.',
  examples: [
    { post: STOPPED + LAST, fixed: `${STOPPED}${LAST}.` },
    { post: `${STOPPED}Photo by the author` },
  ],
  check(passage, { keys }, survey) {
    const { kind, text, standIns, ends } = passage;
    if (kind !== 'paragraph' || keys.length < MIN_WORDS || standIns.at(-1)?.end === text.length) return [];
    const ending = text.slice(-30);
    const word = / ([a-z]{2,})$/.exec(ending)?.[1];
    if (!word || (SMALL_WORDS.has(word) && word !== 'it') || INTRODUCES.test(ending)) return [];
    if (!NOTHING_FOLLOWS.test(survey.sourceAfter(ends.at(-1) ?? 0))) return [];
    // A lone sentence may be a caption, or lead into what follows.
    if (!/[a-z]\. [A-Z]/.test(text) || !survey.stopsParagraphs()) return [];
    const message = 'The paragraph ends with no full stop.';
    return [
      {
        start: text.length - word.length,
        end: text.length,
        message,
        choices: [`${word}.`],
        sure: true,
      },
    ];
  },
};
