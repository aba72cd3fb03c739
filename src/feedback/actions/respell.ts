import type { Action, Example } from '../action.ts';
import { findText, type Hit, isWording } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { reworded, rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { quoted } from '../doing/wording.ts';
import { type Arguments, isIdleWord } from '../reading/arguments.ts';

/** `typed` is the way that the reviewer wrote it. */
type Shape = 'closed' | 'open' | 'hyphenated' | 'unhyphenated' | 'typed';

const PREFIX =
  /^(?:e|re|pre|co|de|un|non|multi|sub|anti|semi|auto|micro|meta|inter|over|under|mid|bi|post)$/i;

async function partsOf(round: Round, spellings: string[]): Promise<string[]> {
  const [word = ''] = spellings;
  const jointed = spellings.find((each) => /[- ]/.test(each)) ?? word.replace(/(?<=\d)(?=\p{L})/u, ' ');
  const parts = /[- ]/.test(jointed) ? jointed.split(/[-\s]+/) : await round.input.tools.splitCompound(word);
  if (!parts) throw new NotFound(`I cannot tell where ${quoted(word)} splits: say “change ${word} to …”.`);
  return parts;
}

/** The hit's own letters, so that its capitals stay, with a joint after each part. */
function rejoined({ found }: Hit, parts: string[], joint: string): string {
  let letters = found.replace(/[-\s]/g, '');
  const pieces = parts.map((part) => {
    const piece = letters.slice(0, part.length);
    letters = letters.slice(part.length);
    return piece;
  });
  return pieces
    .map((piece, index) =>
      joint === '' && index > 0 && /^\p{Lu}\p{Ll}+$/u.test(piece) && !/\p{Lu}/u.test(parts.join('').slice(1))
        ? piece.toLowerCase()
        : piece,
    )
    .join(joint);
}

const fits = (args: Partial<Arguments>): boolean => isWording(args) && !isIdleWord(args.text);
const split: Example = { post: 'A blogpost.', term: 'blogpost', gives: 'A blog post.' };

export const respell: Action<{ shape: Shape }, 'text'> = {
  kind: 'edit',
  placed: true,
  ways: [
    {
      title: 'Write as two words',
      given: { shape: 'open' },
      anyOrder: true,
      fits,
      example: split,
      say: '{term} is two words | {term} is two words, not one',
    },
    {
      title: 'Write as one word',
      given: { shape: 'closed' },
      anyOrder: true,
      fits,
      example: { post: 'A web site.', term: 'website', gives: 'A website.' },
      say: '{term} is one word | {term} is one word, not two | {term} is one word, no hyphenate',
    },
    {
      title: 'Hyphenate',
      given: { shape: 'hyphenated' },
      anyOrder: true,
      fits,
      example: { post: 'A third party API.', term: 'third party', gives: 'A third-party API.' },
      say: 'hyphenate {term}',
    },
    {
      title: 'Take the hyphen out',
      given: { shape: 'unhyphenated' },
      anyOrder: true,
      fits,
      example: { post: 'An e-mail.', term: 'e-mail', gives: 'An email.' },
      say: 'unhyphenate {term} | no hyphenate in {term}',
    },
    {
      given: { shape: 'typed' },
      fits: (args) =>
        args.text?.type === 'words' && args.text.list.length === 1 && !args.text.hasArticle && fits(args),
      example: { post: 'On Github.', term: 'GitHub', gives: 'On GitHub.' },
      say: 'use {term}',
    },
  ],
  async run(round, { shape, text, where }) {
    const found = findText(round, text, where);
    const spellings = found.hits.map((hit) => hit.found);
    const [typed = spellings[0] ?? ''] = text.type === 'words' ? text.list : [];
    // "Use caching" is advice, unless the post spells the word in another way.
    const isAsTyped = (each: string): boolean =>
      each === typed || (each.toLowerCase() === typed && !/.\p{Lu}/u.test(each));
    if (shape === 'typed' && spellings.every(isAsTyped) && !found.hits.some(({ fix }) => fix))
      throw new NotFound(`The post has no other spelling of ${quoted(typed)}.`);
    if (typed.split(/[-\s]/).length > 4) throw new NotFound('Select only the words that make up the term.');
    const isTyped = shape === 'typed' || (shape === 'unhyphenated' && !typed.includes('-'));
    const parts =
      isTyped || shape === 'closed' ? typed.split(/[-\s]+/) : await partsOf(round, [typed, ...spellings]);
    const closes = PREFIX.test(parts[0] ?? '') || spellings.some((each) => !/[- ]/.test(each));
    const joint = {
      closed: '',
      open: ' ',
      hyphenated: '-',
      unhyphenated: closes && !isTyped ? '' : ' ',
      typed: '',
    }[shape];
    const wordsFor = (hit: Hit): string => {
      if (shape === 'typed') return /\p{Lu}/u.test(typed) ? typed : hit.found.charAt(0) + typed.slice(1);
      return rejoined(
        hit,
        shape === 'closed'
          ? hit.found
              .split(/[-\s]+/)
              .map((part) => (/\p{Lu}/u.test(typed.slice(1)) ? part : part.toLowerCase()))
          : parts,
        joint,
      );
    };
    const form = shape === 'typed' ? typed : parts.join(joint);
    const done = rewrite(round, found, `Write ${quoted(form)}`, (hit) =>
      reworded(round.input.draft, hit, hit.within || !hit.fix ? wordsFor(hit) : form),
    );
    const others = spellings.map((each) => each.toLowerCase()).filter((each) => each !== form);
    return {
      ...done,
      setting: {
        terms: Object.fromEntries((others.length > 0 ? others : [typed]).map((each) => [each, form])),
      },
    };
  },
};
