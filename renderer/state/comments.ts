import type { Tied } from '../../src/document/choices.ts';
import { WHOLE_POST } from '../../src/document/comments.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { desk, NEW_COMMENT, type NewComment, setDesk } from './desk.ts';
import { rangeInFile } from './notebook.ts';
import { act } from './review.ts';

function begin(commenting: NewComment): void {
  const { view, tab, filter } = desk();
  if (!view || tab === 'history') return;
  setDesk({
    commenting,
    filter: filter === 'comments' ? filter : null,
    active: { id: NEW_COMMENT, by: 'post' },
  });
}

/** On what is selected, or else on the whole post. */
export function beginComment(): void {
  begin({ ...(desk().passage ?? { ...WHOLE_POST, quote: '' }), text: '' });
}

/** A query hands its question on to the author, in words that the reviewer may still change. */
export function commentOn(finding: Tied<ThreadFinding>): void {
  const {
    id,
    start,
    end,
    original,
    message,
    replacement,
    alternatives: [first = ''],
    inEdit,
  } = finding;
  const offer = inEdit || first.length > 80 || message.includes(first) ? '' : ` Perhaps “${first}”?`;
  begin({ start, end, quote: original, finding: id, text: replacement === null ? message + offer : '' });
}

export async function postComment(text: string): Promise<void> {
  const { commenting } = desk();
  if (!commenting) return;
  const { quote, finding } = commenting;
  const view = await act((service, thread) => {
    const isStillFound = finding !== undefined && desk().view?.findings.some(({ id }) => id === finding);
    return service.comment({
      thread,
      text,
      on: isStillFound ? { finding } : { ...rangeInFile(commenting), quote },
    });
  });
  // The keys go back to where the comment was begun.
  const by = finding === undefined && quote !== '' && desk().tab === 'post' ? 'cursor' : 'keys';
  if (view) setDesk({ commenting: null, selection: null, passage: null, active: { id: view.comment, by } });
}

export function cancelComment(): void {
  setDesk({ commenting: null });
}
