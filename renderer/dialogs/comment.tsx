import type { ReactElement } from 'react';
import type { Comment } from '../../src/service/contract.ts';
import { Closing, Dialog } from '../controls/dialog.tsx';
import { act } from '../state/review.ts';
import { count, shorten } from '../words.ts';

export function DeleteCommentDialog({ comment: { id, text, replies } }: { comment: Comment }): ReactElement {
  const actions = (
    <>
      <Closing>Cancel</Closing>
      <Closing
        className="danger"
        action={() => act((service, thread) => service.removeComment({ thread, id }))}
      >
        Delete
      </Closing>
    </>
  );
  return (
    <Dialog title="Delete this comment?" actions={actions}>
      <p>“{shorten(text, 200)}”</p>
      <p>
        {replies.length > 0 && `It has ${count(replies.length, 'reply', 'replies')}. `}Undo does not bring it
        back. To put it away and keep it, resolve it.
      </p>
    </Dialog>
  );
}
