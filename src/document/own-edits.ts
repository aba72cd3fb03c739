/** Turns what the reviewer writes on the draft into edits of the original. */
import { Claims, DraftMap, editsBetween } from './edits.ts';
import { type Edit, type Flag, isFix, type Status, type ThreadFinding } from './finding.ts';
import { foldEdits } from './fold.ts';
import { identifier } from './identify.ts';
import { lineEndAt, withLineEnd } from './lines.ts';
import { StetError } from './stet-error.ts';
import { type Choices, draftOf, fixesIn, type Own, withStatuses } from './choices.ts';

/** Adds edits of the original, which push out every fix in their way. One that changes nothing only does that. */
function adopt(
  findings: readonly ThreadFinding[],
  choices: Choices,
  edits: Own[],
  absorbed: ReadonlySet<unknown> = new Set(),
): Choices {
  const claims = new Claims<Own>();
  for (const edit of edits) claims.claim(edit);
  const statuses: Record<string, Status> = {};
  for (const fix of fixesIn(findings))
    if (claims.holder(fix) || absorbed.has(fix)) statuses[fix.id] = 'rejected';
  const real = edits.filter((edit) => edit.replacement !== edit.original);
  for (const edit of real) statuses[edit.id] = edit.source === 'you' ? 'accepted' : 'proposed';
  const earlier = choices.edits.filter((edit) => !claims.holder(edit) && statuses[edit.id] !== 'rejected');
  return withStatuses({ ...choices, edits: [...earlier, ...real] }, statuses);
}

/** `flags` have offsets into the draft that `findings` make. That draft with the flags is the new draft. */
export function withDraftEdits(
  original: string,
  findings: readonly ThreadFinding[],
  choices: Choices,
  flags: readonly Flag[],
): Choices {
  const identify = identifier(original);
  const folded = foldEdits(draftOf(original, findings), new DraftMap(fixesIn(findings)), flags.filter(isFix));
  const edits = folded.flatMap(({ edits: [first], absorbed: _absorbed, ...edit }) =>
    first ? [{ ...identify({ ...first, ...edit }), replacement: edit.replacement }] : [],
  );
  return adopt(findings, choices, edits, new Set(folded.flatMap(({ absorbed }) => absorbed)));
}

export function withPick(
  original: string,
  findings: readonly ThreadFinding[],
  choices: Choices,
  picked: ThreadFinding,
  text: string,
): Choices {
  const { status: _status, group, ...finding } = picked;
  const replacement = finding.alternatives.includes(text)
    ? text
    : withLineEnd(text, lineEndAt(original, picked.start));
  const offered = [finding.replacement ?? [], finding.alternatives]
    .flat()
    .filter((other) => other !== replacement);
  const edit: Own = { ...finding, replacement, alternatives: offered, source: 'you' };
  // Links that followed the heading's old fix would now lead nowhere. The next check of the page mends them.
  const links = findings.filter(
    (other) => group && other.group === group && original[other.start - 1] === '#',
  );
  const unlinked = withStatuses(
    choices,
    Object.fromEntries([picked, ...links].map(({ id }) => [id, 'rejected'])),
  );
  return adopt(findings, unlinked, [edit]);
}

/**
 * What an editor changed between `from` and `to`, as edits of `draft`. An editor knows one line end and the
 * post may have several, and the draft may have moved on since `from`, so long as it did so elsewhere.
 */
export function handEdits(draft: string, from: string, to: string): Flag[] {
  const plain = (text: string): string => withLineEnd(text, '\n');
  const drift = new DraftMap(editsBetween(plain(from), plain(draft)));
  const returns = draft
    .matchAll(/\r\n/g)
    .map(({ index }): Edit => ({ start: index, end: index + 2, replacement: '\n' }));
  const lineEnds = new DraftMap([...returns]);
  return editsBetween(plain(from), plain(to)).map((edit) => {
    if (drift.near(edit, 'edit').length > 0) {
      throw new StetError(
        'The draft changed in that very place while you were editing it, so your edit was not made.',
      );
    }
    const range = lineEnds.toOriginal(drift.toDraft(edit));
    return {
      ...range,
      replacement: withLineEnd(edit.replacement, lineEndAt(draft, range.start)),
      category: 'style',
      rule: 'you/hand-edit',
      message: 'You edited this by hand.',
      source: 'you',
    };
  });
}
