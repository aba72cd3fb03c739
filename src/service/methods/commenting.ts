import { draftOf, fixesIn, withStatuses } from '../../document/choices.ts';
import { placeOfQuote, WHOLE_POST } from '../../document/comments.ts';
import type { Range } from '../../document/finding.ts';
import { StetError } from '../../document/stet-error.ts';
import type { ReviewState } from '../../review/graph/state.ts';
import { addComment, addReply, changeComment, commentNamed } from '../../review/threads/comments.ts';
import { tally } from '../../review/threads/records.ts';
import type { CommentMethods, NewCommentInput } from '../contract/comments.ts';
import type { ThreadView } from '../contract.ts';
import { atHead, findingNamed } from './clicks.ts';
import type { Desk } from './desk.ts';

export function commenting(desk: Desk): CommentMethods {
  const { store, views } = desk;

  async function viewAfter(thread: string, work: (state: ReviewState) => void): Promise<ThreadView> {
    const head = await atHead(desk, thread, (state) => {
      work(state);
      store.threads.update(thread, tally(views.contents(thread, state).findings));
      return state;
    });
    return views.viewOf(thread, head);
  }

  function anchor({ thread, on }: NewCommentInput, state: ReviewState): Range & { quote?: string } {
    if (on === undefined) return WHOLE_POST;
    const { original, findings, choices } = views.contents(thread, state);
    if (typeof on === 'string') {
      const place = placeOfQuote({ original, draft: draftOf(original, findings) }, fixesIn(findings), on);
      if (!place) throw new StetError(`The post does not have the words “${on}”, so no comment was made.`);
      return { ...place, quote: on };
    }
    if (!('finding' in on)) return on;
    const { id, start, end, replacement } = findingNamed(findings, on.finding, thread);
    if (replacement === null && !state.output.saved)
      store.choices.push(thread, withStatuses(choices, { [id]: 'accepted' }));
    return { start, end };
  }

  return {
    async comment(input) {
      const { thread, text, author } = input;
      let comment = '';
      const view = await viewAfter(thread, (state) => {
        comment = addComment(store, thread, { ...anchor(input, state), text, author });
      });
      return { ...view, comment };
    },

    reply: ({ thread, id, ...reply }) => viewAfter(thread, () => addReply(store, thread, id, reply)),

    changeComment: ({ thread, id, text, resolved }) =>
      viewAfter(thread, () => {
        if (text !== undefined) changeComment(store, thread, id, { text });
        if (resolved !== undefined) changeComment(store, thread, id, { resolved });
      }),

    removeComment: ({ thread, id }) =>
      viewAfter(thread, () => store.comments.remove(thread, commentNamed(store, thread, id).id)),
  };
}
