import type { Passage } from '../../../document/passage.ts';
import { wordSet } from '../../prose/english/word-sets.ts';
import { type ConventionRule, type Prose, propose, spanOf } from '../rule.ts';

const WORD = /(?<![\p{L}\p{N}_./@#'’])\p{L}[\p{L}\p{M}]*(?:['’]\p{Ll}+)?(?![\p{L}\p{N}_+#]|[./]\w)/gu;
const MINOR = wordSet('a an the and but or nor as at by for from in into of on per to via vs with');
const CAPITALISED = /^\p{Lu}\P{Lu}*$/u;

function isHeading({ post }: Prose, { kind, start }: Passage): boolean {
  if (kind !== 'front-matter') return kind === 'heading';
  return /\btitle"?\s*[:=]\s*["']*$/.test(post.text.slice(Math.max(0, start - 20), start));
}

function opens({ input, index }: RegExpExecArray): boolean {
  return /(?:^[^\p{L}]*|[.!?:—–|]["”’)]?\s*["“‘(]?| - |["“])$/u.test(
    input.slice(Math.max(0, index - 12), index),
  );
}

/** How often the running text has each word in mid-sentence, where a capital means a name. */
function usesInText(prose: Prose): Map<string, number> {
  const uses = new Map<string, number>();
  for (const passage of prose.passages.filter((each) => !isHeading(prose, each))) {
    for (const match of passage.text.matchAll(WORD)) {
      const word = match[0].replace(/['’]s$/, '');
      if (!opens(match)) uses.set(word, (uses.get(word) ?? 0) + 1);
    }
  }
  return uses;
}

export const headingCase: ConventionRule<'headingCase'> = {
  id: 'style/heading-case',
  convention: 'headingCase',
  summary:
    'A title or heading that is not in the case that `headingCase` asks for. Names keep their capitals.',
  examples: [
    { choice: 'sentence', post: '## Getting Started With GitHub', fixed: '## Getting started with GitHub' },
    {
      choice: 'sentence',
      post: '# Why Rust Wins\n\nWe like Rust.',
      fixed: '# Why Rust wins\n\nWe like Rust.',
    },
    { choice: 'sentence', post: '## Step 1: Install It In March', fixed: '## Step 1: Install it in March' },
    { choice: 'sentence', post: '## Moving our servers to Go' },
    { choice: 'title', post: '## What to do with npm and `ls`', fixed: '## What to Do with npm and `ls`' },
    {
      choice: 'title',
      post: '---\ntitle: Notes On the move\n---',
      fixed: '---\ntitle: Notes on the Move\n---',
    },
  ],
  check(prose, choice) {
    const uses = usesInText(prose);
    const isCommon = (word: string): boolean =>
      prose.lexicon.tier(word.toLowerCase().replace('’', "'")) === 'standard';
    const message = `The house style has headings in ${choice} case.`;
    return prose.passages
      .filter((passage) => isHeading(prose, passage))
      .flatMap((passage) => {
        const words = [...passage.text.matchAll(WORD)];
        const major = words.filter((match) => !opens(match) && !MINOR.has(match[0]) && isCommon(match[0]));
        // In a heading that is mostly in lower case, a capital was put there for a name.
        const isTitled = major.filter(([word]) => CAPITALISED.test(word)).length * 2 > major.length;

        const lowered = (match: RegExpExecArray): string => {
          const [word] = match;
          const stem = word.replace(/['’]s$/, '');
          const [asName = 0, asWord = 0] = [uses.get(stem), uses.get(stem.toLowerCase())];
          const isLetter = /^(?:I(?:['’]|$)|[^A]$)/.test(word) || (word === 'A' && match === words.at(-1));
          const isName = /^(?:March|May|August)$/.test(word) || prose.style.words.includes(stem);
          if (opens(match) || !CAPITALISED.test(word) || isLetter || isName) return word;
          const isPlain =
            MINOR.has(word.toLowerCase()) || asWord > asName || (asName === 0 && isTitled && isCommon(stem));
          return isPlain ? word.toLowerCase() : word;
        };
        const raised = (match: RegExpExecArray): string => {
          const [word] = match;
          if (MINOR.has(word.toLowerCase()) && !opens(match) && match !== words.at(-1)) return lowered(match);
          const keepsForm = /\p{Lu}/u.test(word) || !isCommon(word) || prose.style.words.includes(word);
          return keepsForm ? word : word.charAt(0).toUpperCase() + word.slice(1);
        };
        const recased = choice === 'sentence' ? lowered : raised;
        return words.flatMap((match) =>
          propose(prose.post, passage, { ...spanOf(match), to: recased(match), message }),
        );
      });
  },
};
