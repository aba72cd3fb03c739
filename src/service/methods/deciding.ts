import { type Choices, decide, draftOf, standingEdits } from '../../document/choices.ts';
import { unitOf } from '../../document/cards.ts';
import type { ThreadFinding } from '../../document/finding.ts';
import { applyEdits } from '../../document/edits.ts';
import { fingerprint } from '../../document/fingerprint.ts';
import { StetError } from '../../document/stet-error.ts';
import { checkLimits } from '../../document/limits.ts';
import { withLineEnd } from '../../document/lines.ts';
import { NotebookPage } from '../../document/notebook/page.ts';
import { withHandEdit, withPicks } from '../../document/own-edits.ts';
import type { Request } from '../../review/graph/state.ts';
import { ownStyleIn } from '../../review/settings.ts';
import { type Contents, conversationOf } from '../../review/threads/contents.ts';
import { hashOf } from '../../store/hash.ts';
import type { ReviewService, ThreadView } from '../contract.ts';
import { click, findingNamed, recheck } from './clicks.ts';
import { commenting } from './commenting.ts';
import type { Desk } from './desk.ts';

type Methods = Pick<
  ReviewService,
  'decide' | 'choose' | 'chooseEach' | 'editDraft' | 'type' | 'undo' | 'redo' | 'silence'
>;

/** What the reviewer decides, writes and remarks. */
export function deciding(desk: Desk): Methods & ReturnType<typeof commenting> {
  const { store, views } = desk;

  async function viewAfter(
    thread: string,
    change: (contents: Contents) => Choices | void,
  ): Promise<ThreadView> {
    return views.viewOf(thread, (await click(desk, thread, change)).state);
  }

  /** The last check saw the post with the reviewer's edits, so it is made again if the step changed those. */
  async function step(thread: string, way: 'undo' | 'redo'): Promise<ThreadView> {
    const { state, before, after } = await click(desk, thread, () => store.choices[way](thread));
    const isSame = JSON.stringify(before.choices.edits) === JSON.stringify(after.choices.edits);
    return isSame
      ? views.viewOf(thread, state)
      : recheck(desk, thread, { kind: 'check' }, { isTyping: true });
  }

  /** In the history a hand edit belongs to the round that checks it, so the pause is noted as it stood before. */
  function handEdited(thread: string, contents: Contents, edit: Parameters<typeof withHandEdit>[1]): Choices {
    const choices = withHandEdit(contents, edit);
    const pause = store.lastCheckpoint(thread);
    const isFirst = store.threads.get(thread).pausedAt === 'review' && !store.choicesAtPause(thread, pause);
    if (isFirst && JSON.stringify(choices) !== JSON.stringify(contents.choices))
      store.notePause(thread, pause, store.texts.put(thread, contents.choices));
    return choices;
  }

  function remember({ rule, original }: ThreadFinding, how: 'dictionary' | 'never'): void {
    const { words, never } = ownStyleIn(store);
    if (how === 'dictionary') store.setSetting('words', [...new Set([...words, original])]);
    else if (!never.some((each) => each.rule === rule && each.original === original)) {
      store.setSetting('never', [...never, { rule, original }]);
    }
  }

  const chooseEach: Methods['chooseEach'] = async ({ thread, picks }) => {
    let request: Request | undefined;
    const view = await viewAfter(thread, (contents) => {
      const { original, findings, choices } = contents;
      const picked = picks.map(({ id, replacement }) => ({
        finding: findingNamed(findings, id, thread),
        replacement,
      }));
      const chosen = withPicks(contents, picked);
      const mayBeLinked = ({ finding }: (typeof picked)[number]): boolean =>
        unitOf(finding) !== finding.id ||
        /^ {0,3}#/.test(original.slice(finding.start - finding.column + 1, finding.start));
      // What was found in an edit of the reviewer's goes with that edit, and must be found again.
      if (standingEdits(choices).some((edit) => !chosen.edits.includes(edit))) request = { kind: 'check' };
      // Links may lead to the heading that this changed.
      else if (picked.some(mayBeLinked)) request = { kind: 'html' };
      return chosen;
    });
    return request ? recheck(desk, thread, request) : view;
  };

  return {
    ...commenting(desk),

    async decide({ thread, ids, status }) {
      const { state, before, after, revision } = await click(desk, thread, ({ findings, choices }) => {
        const known = new Set(findings.map(({ id }) => id));
        for (const id of ids) if (!known.has(id)) findingNamed(findings, id, thread);
        return decide(findings, choices, Object.fromEntries(ids.map((id) => [id, status])));
      });
      const earlier = new Map(before.findings.map((finding) => [finding.id, finding.status]));
      const changed = after.findings.filter((finding) => earlier.get(finding.id) !== finding.status);
      const isSameList = after.findings.length === earlier.size && changed.every(({ id }) => earlier.has(id));
      const [said, saidNow] = [before, after].map(({ choices }) =>
        conversationOf(store, thread, state, choices)
          .map(({ undone }) => undone)
          .join(),
      );
      return {
        revision,
        statuses: Object.fromEntries(changed.map((finding) => [finding.id, finding.status])),
        view: isSameList && said === saidNow ? null : views.viewOf(thread, state),
      };
    },

    chooseEach,
    choose: ({ thread, ...pick }) => chooseEach({ thread, picks: [pick] }),

    async editDraft({ thread, ...edit }) {
      checkLimits(edit.to, 'The draft');
      const { state, before, after } = await click(desk, thread, (contents) =>
        handEdited(thread, contents, edit),
      );
      const isSame = JSON.stringify(before.choices) === JSON.stringify(after.choices);
      return isSame ? views.viewOf(thread, state) : recheck(desk, thread, { kind: 'check' });
    },

    async type({ thread, original: known, ...call }) {
      const { edit, run, inCells } = call;
      const stamp = hashOf(JSON.stringify(call));
      let taken = true;
      const {
        original,
        draft: _draft,
        ...view
      } = await viewAfter(thread, (contents) => {
        const { typed } = store.threads.get(thread);
        // The answer to this very call was lost with the connection, and it has been made again.
        if (typed?.stamp === stamp) return;
        const held = draftOf(contents.original, contents.findings);
        const from = withLineEnd(inCells ? new NotebookPage(held, 'The draft').text : held, '\n');
        taken = fingerprint(from) === call.from;
        if (!taken) return;
        if (edit.start > edit.end || edit.end > from.length)
          throw new StetError('That edit is not within the draft.');
        const to = applyEdits(from, [edit]);
        checkLimits(to, 'The draft');
        const choices = handEdited(thread, contents, { from, to, inCells });
        const goesOn = typed?.run === run && typed.choices === hashOf(JSON.stringify(contents.choices));
        if (goesOn) store.choices.amend(thread, choices);
        else store.choices.push(thread, choices);
        const left = hashOf(JSON.stringify(choices));
        store.threads.update(thread, { typed: { run, stamp, choices: left }, isUnchecked: true });
      });
      return { taken, view: fingerprint(original) === known ? view : { ...view, original } };
    },

    undo: ({ thread }) => step(thread, 'undo'),
    redo: ({ thread }) => step(thread, 'redo'),

    silence: ({ thread, id, how }) =>
      viewAfter(thread, ({ findings, choices }) => {
        const chosen = findingNamed(findings, id, thread);
        remember(chosen, how);
        const alike = findings.filter(
          (each) =>
            each.original.toLowerCase() === chosen.original.toLowerCase() &&
            (how === 'dictionary' ? each.category === chosen.category : each.rule === chosen.rule),
        );
        return decide(findings, choices, Object.fromEntries(alike.map((each) => [each.id, 'rejected'])));
      }),
  };
}
