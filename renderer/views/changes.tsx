import type { ReactElement } from 'react';
import type { ShownThread } from '../state/desk.ts';
import { TrackedPost } from './tracked-post.tsx';
import { useMarkup } from './use-markup.ts';

export function Changes({ view }: { view: ShownThread }): ReactElement {
  const markup = useMarkup(view, 'both');
  if (markup.text === '') {
    const read = view.steps.some(({ name, state }) => name === 'read' && state === 'done');
    return <p className="placeholder">{read ? 'This post is empty.' : ''}</p>;
  }
  return <TrackedPost markup={markup} label="Post with tracked changes" live />;
}
