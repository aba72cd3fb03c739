import { wordSet } from '../../prose/english/word-sets.ts';
import { type ConventionRule, type Found, query, spanOf } from '../rule.ts';

const ABBREVIATION = /(?<![\w./-]|\d )([A-Z]{2,5})s?(?![\w/]|[.-]\w)/g;
/** Better known than the words that they stand for. */
const FAMILIAR = wordSet(
  'AI API CPU CSS CSV EU FAQ GPU HTML HTTP HTTPS ID II III IP IV JSON OK PDF RAM SQL TV UI UK URL US USA USB UTC XML YAML',
);

/** Whether some words in a row begin with these letters, small words apart. */
function spellsOut(letters: string, text: string): boolean {
  const initials = Array.from(letters, (letter) => `${letter}\\p{Ll}+`);
  return new RegExp(`\\b${initials.join('(?:[ -](?:of|and|for|the|a|as|to))*[ -]')}`, 'iu').test(text);
}

export const abbreviations: ConventionRule<'abbreviations'> = {
  id: 'style/abbreviations',
  convention: 'abbreviations',
  summary:
    'An abbreviation that is not spelt out where it is first used, if `abbreviations` asks. Those in `words` pass.',
  examples: [
    { choice: 'spell-out', post: 'The ORM is slow. We left the ORM.', queried: 'ORM' },
    { choice: 'spell-out', post: 'An object-relational mapper, or ORM, is NOT an API.' },
    { choice: 'spell-out', post: 'We use HDFS (the file system of Hadoop) for 60 GB.' },
  ],
  check({ passages, style, lexicon }) {
    const seen = new Set([...FAMILIAR, ...style.words]);
    const found: Found[] = [];
    for (const passage of passages.filter(({ kind }) => kind === 'paragraph' || kind === 'item')) {
      for (const match of passage.text.matchAll(ABBREVIATION)) {
        const { 1: letters = '', index, input } = match;
        const key = letters.toLowerCase();
        if (seen.has(letters) || (lexicon.tier(key) === 'standard' && lexicon.frequency(key) > -10)) continue;
        seen.add(letters);
        const range = spanOf(match);
        const isGlossed = input[index - 1] === '(' || input.startsWith(' (', range.end);
        if (isGlossed || spellsOut(letters, input.slice(Math.max(0, index - 300), range.end + 100))) continue;
        found.push(query(passage, range, `Spell out “${letters}” here, where it is first used.`));
      }
    }
    return found;
  },
};
