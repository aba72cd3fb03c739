/** An answer, carried from the draft that was sent to the review as it now stands. */
import { type Choices, compose, decide, draftOf, fixesIn, type Review } from '../../document/choices.ts';
import { type Comment, follower } from '../../document/comments.ts';
import { applyEdits, byPosition, Claims, DraftMap, editsBetween } from '../../document/edits.ts';
import type { Edit, Flag, Range } from '../../document/finding.ts';
import { withDraftEdits } from '../../document/own-edits.ts';
import { counted } from '../../document/words/counted.ts';
import type { Answer } from './answer.ts';
import type { Discussion, Said } from './author-comments.ts';
import { type AuthorEdit, describeEdit } from './author-edits.ts';
import type { Sent } from './sent.ts';

/** How much of an answer was new to the thread. */
export interface Tally {
  edits: number;
  accepted: number;
  rejected: number;
  comments: number;
  /** Edits that came as comments. */
  unmapped: number;
}

export interface Proposals {
  choices: Choices;
  /** Their ranges are of the original. */
  comments: (Range & Said & { quote?: string; replies: Said[]; resolved?: boolean })[];
  replies: { comment: string; reply: Said }[];
  tally: Tally;
}

/**
 * The edits of `sent` as edits of `draft`. One that the draft already has is dropped, and one whose words have
 * changed in another way is stale.
 */
function carry<T extends Edit>(
  sent: string,
  draft: string,
  edits: T[],
): { carried: Map<T, Range>; stale: T[] } {
  const drift = new DraftMap(editsBetween(sent, draft));
  const made = new DraftMap(edits);
  const answered = applyEdits(sent, edits);
  const unmade = new DraftMap(editsBetween(answered, draft));
  const result = { carried: new Map<T, Range>(), stale: [] as T[] };
  for (const { edit, draft: place } of made.near({ start: 0, end: Infinity })) {
    if (drift.near(edit, 'edit').length === 0) result.carried.set(edit, drift.toDraft(edit));
    else if (unmade.near(place, 'edit').length > 0) result.stale.push(edit);
  }
  return result;
}

function describeRejection(original: string, proposed: string): string {
  if (original === '') return `Rejected adding “${proposed}”.`;
  return proposed === ''
    ? `Rejected deleting “${original}”.`
    : `Rejected changing “${original}” to “${proposed}”.`;
}

function flagOf({ author, replacement }: AuthorEdit, range: Range): Flag {
  return {
    ...range,
    replacement,
    category: 'style',
    rule: 'author/edit',
    message: `${author} changed this.`,
    source: 'author',
    author,
  };
}

/** Leaves out what the thread has heard before, so that a file can be taken twice. */
function sortOut(
  discussions: (Discussion & { resolved?: boolean })[],
  known: readonly Comment[],
): Pick<Proposals, 'comments' | 'replies'> {
  const isSame = (first: Said, second: Said): boolean =>
    first.author === second.author && first.text === second.text;
  const result: Pick<Proposals, 'comments' | 'replies'> = { comments: [], replies: [] };
  for (const { comment: id, remarks, ...place } of discussions) {
    const [first, ...replies] = remarks;
    if (!first) continue;
    const isNear = ({ start, end }: Range): boolean => start <= place.end && place.start <= end;
    const thread =
      known.find((each) => each.id === id) ?? known.find((each) => isSame(each, first) && isNear(each));
    if (!thread) result.comments.push({ ...place, ...first, replies });
    for (const reply of thread ? remarks : [])
      if (thread && ![thread, ...thread.replies].some((each) => isSame(each, reply)))
        result.replies.push({ comment: thread.id, reply });
  }
  return result;
}

export function proposalsOf(
  answer: Answer,
  sent: Sent,
  review: Review,
  comments: readonly Comment[],
): Proposals {
  const { original, findings, checked } = review;
  const { author } = answer;
  const draft = draftOf(original, findings);
  const fixes = new DraftMap(fixesIn(findings));
  const follow = follower(sent.draft, draft);
  const words = ({ start, end }: Range): string => sent.draft.slice(start, end);

  const claims = new Claims<Edit>();
  const clashing: AuthorEdit[] = [];
  const apart = [...answer.rejections, ...answer.edits].filter((edit) =>
    claims.holder(edit) ? void clashing.push(edit) : (claims.claim(edit), true),
  );
  const { carried, stale } = carry(sent.draft, draft, apart.sort(byPosition));
  // The reviewer may have heard this answer before, and overruled it.
  for (const [edit, range] of carried) {
    const place = fixes.toOriginal(range);
    const here = findings.filter(({ start, end }) => start <= place.end && place.start <= end);
    const text = describeRejection(edit.replacement, words(edit));
    const isOverruled = answer.rejections.includes(edit)
      ? here.some(({ status }) => status === 'accepted') && comments.some((each) => each.text === text)
      : here.some(
          (each) =>
            each.status === 'rejected' &&
            each.author === edit.author &&
            each.replacement === edit.replacement,
        );
    if (isOverruled) carried.delete(edit);
  }
  const rejections = answer.rejections.filter((edit) => carried.has(edit));
  const flags = Array.from(carried, ([edit, range]) => flagOf(edit, range));
  let choices = withDraftEdits(original, findings, review.choices, flags);
  const after = compose(checked, choices);
  const accepted = after.filter(
    ({ id, status, source }) => status === 'proposed' && source !== 'author' && answer.accepted.includes(id),
  );
  choices = decide(after, choices, Object.fromEntries(accepted.map(({ id }) => [id, 'accepted'])));

  const said = ({ start, end }: Range, by: string, text: string): Discussion => ({
    start,
    end,
    remarks: [{ author: by, text }],
  });
  const inSentDraft = [
    ...answer.discussions,
    ...rejections.map((edit) => said(edit, author, describeRejection(edit.replacement, words(edit)))),
    ...[...stale, ...clashing].map((edit) =>
      said(
        edit,
        edit.author,
        `${describeEdit(words(edit), edit.replacement)} The draft has changed here since it was sent.`,
      ),
    ),
  ];
  const placed = inSentDraft.map((each) => ({ ...each, ...fixes.toOriginal(follow(each)) }));
  const list = accepted.map((fix) => `${fix.original} → ${fix.replacement}`.slice(0, 80)).join('\n');
  const acceptance = {
    ...said({ start: 0, end: 0 }, author, `Accepted ${counted(accepted.length, 'change')}:\n${list}`),
    resolved: true,
  };
  const fresh = sortOut(accepted.length > 0 ? [...placed, acceptance] : placed, comments);
  const heard = sortOut(placed.slice(0, answer.discussions.length - answer.unmapped), comments);
  const count = ({ comments: added, replies }: typeof fresh): number =>
    added.reduce((sum, each) => sum + 1 + each.replies.length, replies.length);
  const tally = {
    edits: carried.size - rejections.length,
    accepted: accepted.length,
    rejected: rejections.length,
    comments: count(heard),
    unmapped: count(fresh) - count(heard) - rejections.length - Math.min(1, accepted.length),
  };
  return { choices, ...fresh, tally };
}
