import { Check, RotateCcw } from 'lucide-react';
import { memo, type ReactElement, useState } from 'react';
import { isOnWholePost } from '../../src/document/comments.ts';
import type { Comment, Remark } from '../../src/service/contract.ts';
import { IconButton } from '../controls/icon-button.tsx';
import { Menu } from '../controls/menu.tsx';
import { TextBox } from '../controls/text-box.tsx';
import { cancelComment, postComment } from '../state/comments.ts';
import { NEW_COMMENT, openDialog, useDesk } from '../state/desk.ts';
import { act } from '../state/review.ts';
import { shorten, when } from '../words.ts';
import { CardFrame } from './card-frame.tsx';

function Quote({ of }: { of: Pick<Comment, 'end' | 'quote' | 'detached'> }): ReactElement {
  return (
    <p className="quote">
      {isOnWholePost(of) ? <small>On the whole post</small> : shorten(of.quote.replace(/\s+/g, ' '), 90)}
      {of.detached && <small> (no longer in the post)</small>}
    </p>
  );
}

function Byline({
  remark: { author, at },
  children,
}: {
  remark: Remark;
  children?: ReactElement;
}): ReactElement {
  return (
    <div className="about">
      <span className="avatar" aria-hidden="true">
        {Array.from(author)[0]}
      </span>
      <span className="kind">{author}</span>
      <time dateTime={at}>{when(at)}</time>
      <span className="spacer" />
      {children}
    </div>
  );
}

export function NewCommentCard(): ReactElement | null {
  const commenting = useDesk((desk) => desk.commenting);
  const name = useDesk((desk) => desk.settings?.reviewer.trim());
  if (!commenting) return null;
  return (
    <CardFrame activates={NEW_COMMENT} isActive className="remarks" aria-label="New comment">
      <Quote of={commenting} />
      <TextBox
        key={commenting.finding}
        label="Comment"
        action="Comment"
        placeholder={name ? `Comment as ${name}` : 'Comment'}
        initial={commenting.text}
        focus="end"
        onSubmit={(text) => postComment(text).then(() => false)}
        onCancel={cancelComment}
      />
      {!name && (
        <button className="link" onClick={() => openDialog({ name: 'settings' })}>
          Set the name that your comments bear
        </button>
      )}
    </CardFrame>
  );
}

export const CommentCard = memo(function CommentCard({ comment }: { comment: Comment }): ReactElement {
  const { id, resolved, replies } = comment;
  const isActive = useDesk((desk) => desk.active?.id === id);
  const [isEditing, setEditing] = useState(false);
  const change = (made: { text?: string; resolved?: boolean }): Promise<unknown> =>
    act((service, thread) => service.changeComment({ thread, id, ...made }));
  const items = [
    { label: 'Edit', run: () => setEditing(true) },
    { label: 'Delete…', run: () => openDialog({ name: 'delete-comment', comment }) },
  ];
  return (
    <CardFrame
      activates={id}
      isActive={isActive}
      className="remarks"
      data-status={resolved ? 'resolved' : 'proposed'}
      aria-label={`Comment by ${comment.author}`}
    >
      <Byline remark={comment}>
        <>
          <IconButton
            icon={resolved ? RotateCcw : Check}
            label={resolved ? 'Reopen' : 'Resolve'}
            onClick={() => void change({ resolved: !resolved })}
          />
          <Menu label="More for this comment" items={() => items} />
        </>
      </Byline>
      <Quote of={comment} />
      {isEditing ? (
        <TextBox
          label="Comment"
          action="Keep"
          initial={comment.text}
          focus="end"
          onSubmit={async (text) => ((await change({ text })) ? setEditing(false) : false)}
          onCancel={() => setEditing(false)}
        />
      ) : (
        <p className="remark">{comment.text}</p>
      )}
      {replies.map((reply, index) => (
        <div className="answered" key={index}>
          <Byline remark={reply} />
          <p className="remark">{reply.text}</p>
        </div>
      ))}
      {!resolved && !isEditing && (
        <TextBox
          label="Reply"
          action="Reply"
          placeholder="Reply"
          onSubmit={async (text) =>
            (await act((service, thread) => service.reply({ thread, id, text }))) !== undefined
          }
        />
      )}
    </CardFrame>
  );
});
