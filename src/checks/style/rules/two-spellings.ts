import { counted } from '../../../document/words/counted.ts';
import { writtenLike } from '../../prose/english/word-sets.ts';
import { type DefaultRule, propose } from '../rule.ts';
import { endingOf, termsWrittenTwoWays } from '../terms.ts';

export const twoSpellings: DefaultRule = {
  id: 'style/two-spellings',
  summary: 'A term that one post writes in two ways. The rarer way is queried, once.',
  examples: [
    { post: 'Send an email. Each email is kept, and no e-mail is lost.', queried: 'e-mail' },
    { post: 'The datasets are big, and one dataset is huge. Pick a data set.', queried: 'data set' },
    { post: 'Push to GitHub, and Github builds it.', queried: 'Github' },
    { post: 'It may be slow, or maybe not. Set up the setup.' },
    { post: 'A long-term plan pays in the long term.' },
    { post: 'Install Tokio, and add tokio to the list.' },
  ],
  check: ({ post, passages, lexicon, style }) =>
    termsWrittenTwoWays(passages, lexicon).flatMap(([usual = [], ...others]) =>
      others.flatMap((uses) => {
        const [use] = uses;
        const form = usual[0]?.form ?? '';
        const isSettled = [form, use?.form].some((each) =>
          Object.keys(style.terms).some((term) => term.toLowerCase() === each?.toLowerCase()),
        );
        if (!use || isSettled) return [];
        const { passage, start, end } = use;
        const written = passage.text.slice(start, end);
        const to = writtenLike(form, written) + endingOf(use);
        const message = `This post has “${form}${endingOf(usual[0] ?? use)}” ${counted(usual.length, 'time')} and “${use.form}${endingOf(use)}” ${counted(uses.length, 'time')}.`;
        return propose(post, passage, { start, end, to, message, unsure: true });
      }),
    ),
};
