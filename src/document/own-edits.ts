/** Turns what the reviewer writes on the draft into edits of the original. */
import { ALIKE, unitOf } from './cards.ts';
import {
  type Choices,
  compose,
  draftOf,
  fixesIn,
  type Own,
  type Review,
  type Tied,
  withStatuses,
} from './choices.ts';
import { applyEdits, Claims, DraftMap, editsBetween } from './edits.ts';
import { type Edit, type Flag, isFix, type Status, type ThreadFinding } from './finding.ts';
import { foldEdits } from './fold.ts';
import { identifier } from './identify.ts';
import { lineEndAt, withLineEnd } from './lines.ts';
import { NotebookPage } from './notebook/page.ts';
import { rewritesOf } from './rewrites.ts';
import { StetError } from './stet-error.ts';

export const HAND_EDIT = 'you/hand-edit';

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
  // Typing replaces its edit many times a minute, and no check will bring such an id back.
  const all = new Set([...earlier, ...real].map(({ id }) => id));
  for (const { id, rule } of choices.edits) if (rule === HAND_EDIT && !all.has(id)) statuses[id] = 'proposed';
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

/** Folding a flag back to the original grows it over the edits that it cuts into. This notes where it lay. */
export function placedInEdits(edited: string, map: DraftMap<Own>, flags: readonly Flag[]): Tied<Flag>[] {
  return flags.map((flag) => {
    const touched = map.touchedBy(flag);
    if (touched.length === 0) return flag;
    const from = Math.min(flag.start, ...touched.map(({ draft }) => draft.start));
    const words = edited.slice(from, Math.max(flag.end, ...touched.map(({ draft }) => draft.end)));
    const edits = touched.map(({ edit }) => edit.id);
    return { ...flag, inEdit: { words, start: flag.start - from, end: flag.end - from, edits } };
  });
}

function withPick(
  original: string,
  findings: readonly ThreadFinding[],
  choices: Choices,
  picked: Tied<ThreadFinding>,
  text: string,
): Choices {
  const { status: _status, group, inEdit, ...finding } = picked;
  const replacement = finding.alternatives.includes(text)
    ? text
    : withLineEnd(text, lineEndAt(original, picked.start));
  const mended = fixesIn(findings).filter(({ id }) => inEdit?.edits.includes(id));
  const [first] = mended;
  // A slip that is mended in an edit leaves that edit what it was, and whose it was.
  if (first) {
    const made = identifier(original)({
      ...first,
      start: picked.start,
      end: picked.end,
      replacement,
      alternatives: [],
    });
    return withStatuses(adopt(findings, choices, [{ ...made, replacement }], new Set(mended)), {
      [made.id]: 'accepted',
    });
  }
  const offered = [finding.replacement ?? [], finding.alternatives]
    .flat()
    .filter((other) => other !== replacement);
  // A pick leaves the fixes that it was linked to, but stays on the card of its like.
  const card = group?.startsWith(ALIKE) ? { group } : {};
  const edit: Own = { ...finding, ...card, replacement, alternatives: offered, source: 'you' };
  // Links that followed the heading's old fix would now lead nowhere. The next check of the page mends them.
  const links = findings.filter((other) => unitOf(other) === group && original[other.start - 1] === '#');
  const unlinked = withStatuses(
    choices,
    Object.fromEntries([picked, ...links].map(({ id }) => [id, 'rejected'])),
  );
  return adopt(findings, unlinked, [edit]);
}

/** Gives each finding the reviewer's own replacement, or one of its alternatives, and accepts it. */
export function withPicks(
  { original, checked, choices }: Review,
  picks: readonly { finding: ThreadFinding; replacement: string }[],
): Choices {
  return picks.reduce(
    (now, { finding, replacement }) => withPick(original, compose(checked, now), now, finding, replacement),
    choices,
  );
}

/**
 * What an editor changed between `from` and `to`, as edits of `draft`. An editor knows one line end and the
 * post may have several, and the draft may have moved on since `from`, so long as it did so elsewhere.
 */
function editsOfDraft(draft: string, from: string, to: string): Edit[] {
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
    return { ...range, replacement: withLineEnd(edit.replacement, lineEndAt(draft, range.start)) };
  });
}

/** The same for a notebook's page, as edits of its JSON. Each cell is compared alone, so that any of them can be left out. */
function editsOfCells(draft: string, from: string, to: string): Edit[] {
  const page = new NotebookPage(draft, 'The draft');
  const edited = applyEdits(page.text, editsOfDraft(page.text, from, to));
  return page.editsTo(withLineEnd(edited, '\n'), (before, after) =>
    rewritesOf(before, editsOfDraft(before, before, after)),
  );
}

/** Joins what the reviewer wrote bit by bit into whole rewrites, wherever no other fix lies between the bits. */
function withWholeRewrites({ original, checked }: Review, choices: Choices, inCells: boolean): Choices {
  const findings = compose(checked, choices);
  const fixes = fixesIn(findings);
  const order = new Map(fixes.map((fix, index) => [fix, index]));
  const written = fixes.filter(({ rule, status }) => rule === HAND_EDIT && status === 'accepted');
  const joined = rewritesOf(
    original,
    written,
    (first, second) =>
      order.get(second.parts[0]) === (order.get(first.parts[0]) ?? 0) + first.parts.length &&
      !(inCells && /"|\\n/.test(original.slice(first.end, second.start))),
  ).filter(({ parts }) => parts.length > 1);
  if (joined.length === 0) return choices;
  const identify = identifier(original);
  const edits = joined.map(({ parts: [first], ...edit }) => ({
    ...identify({ ...first, ...edit }),
    ...edit,
  }));
  return adopt(findings, choices, edits, new Set(joined.flatMap(({ parts }) => parts)));
}

/**
 * Takes `to` as a hand edit of the draft `from`, with each rewritten phrase as one change. The reviewer's own
 * are accepted. Those of an `author` are proposed. With `inCells`, both texts are a notebook's page.
 */
export function withHandEdit(
  review: Review,
  { from, to, author, inCells = false }: { from: string; to: string; author?: string; inCells?: boolean },
): Choices {
  const { original, findings, choices } = review;
  const draft = draftOf(original, findings);
  const about =
    author === undefined
      ? ({ rule: HAND_EDIT, message: 'You edited this by hand.', source: 'you' } as const)
      : ({ rule: 'author/edit', message: `${author} changed this.`, source: 'author', author } as const);
  const edits = inCells ? editsOfCells(draft, from, to) : rewritesOf(draft, editsOfDraft(draft, from, to));
  const flags = edits.map(({ start, end, replacement }): Flag => ({
    start,
    end,
    replacement,
    category: 'style',
    ...about,
  }));
  return withWholeRewrites(review, withDraftEdits(original, findings, choices, flags), inCells);
}
