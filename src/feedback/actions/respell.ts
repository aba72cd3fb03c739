import { type Action, type Way, way } from '../action.ts';
import { findText, type Hit, isIdleWord, proseHitsOf, wordsNamed } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { reworded, rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { quoted } from '../doing/wording.ts';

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

const fits: Way<object>['fits'] = ({ text }, { round }) =>
  !isIdleWord(text) && wordsNamed(round, text).split(/[-\s]/).length <= 4;

/** "Use caching" is advice, unless the post spells the word in another way. */
const isSpeltOtherwise: Way<object>['fits'] = ({ text }, { round }) => {
  if (text?.type !== 'words' || text.list.length > 1 || text.hasArticle || isIdleWord(text)) return false;
  const [typed = ''] = text.list;
  return proseHitsOf(round, typed).some(
    ({ found, fix }) => fix ?? (found !== typed && (found.toLowerCase() !== typed || /.\p{Lu}/u.test(found))),
  );
};

export const respell: Action<{ shape: Shape }, 'text'> = {
  kind: 'edit',
  placed: true,
  ways: [
    way('Write as two words', { shape: 'open' }, ['A blogpost.', 'A blog post.'], fits)`
      ~ {term:blogpost} is two words`,
    way('Write as one word', { shape: 'closed' }, ['A web site.', 'A website.'], fits)`
      ~ {term:website} is one word`,
    way(
      'Hyphenate',
      { shape: 'hyphenated' },
      ['A third party API.', 'A third-party API.'],
      fits,
    )`~ hyphenate {term:third party}`,
    way('Take the hyphen out', { shape: 'unhyphenated' }, ['An e-mail.', 'An email.'], fits)`
      ~ unhyphenate {term:e-mail} | no hyphenate in {term}`,
    way('', { shape: 'typed' }, ['On Github.', 'On GitHub.'], isSpeltOtherwise)`
      use {term:GitHub}`,
  ],
  async run(round, { shape, text, where }) {
    const found = findText(round, text, where);
    const spellings = found.hits.map((hit) => hit.found);
    const [typed = spellings[0] ?? ''] = text.type === 'words' ? text.list : [];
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
