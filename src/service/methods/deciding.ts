import { checkLimits } from '../../document/limits.ts';
import type { ThreadFinding } from '../../document/finding.ts';
import { StetError } from '../../document/stet-error.ts';
import type { ReviewService, ThreadView } from '../contract.ts';
import type { Request, ReviewState } from '../../review/graph/state.ts';
import { ownStyleIn } from '../../review/settings.ts';
import { type Choices, decide, draftOf, standingEdits } from '../../document/choices.ts';
import { adoptChoices, type Contents } from '../../review/threads/contents.ts';
import { handEdits, withDraftEdits, withPick } from '../../document/own-edits.ts';
import { tally } from '../../review/threads/records.ts';
import { alreadySaved, type Desk } from './desk.ts';

type Methods = Pick<ReviewService, 'decide' | 'choose' | 'editDraft' | 'undo' | 'redo' | 'silence'>;

interface Clicked {
  state: ReviewState;
  before: Contents;
  after: Contents;
  revision: number;
}

function findingsNamed(
  findings: readonly ThreadFinding[],
  ids: readonly string[],
  thread: string,
): ThreadFinding[] {
  const byId = new Map(findings.map((finding) => [finding.id, finding]));
  return ids.map((id) => {
    const finding = byId.get(id);
    if (!finding) throw new StetError(`Thread ${thread} has no finding “${id}”.`);
    return finding;
  });
}

/** Clicks. Each is stored before it is answered, needs no turn at the graph, and can be undone. */
export function deciding({ store, runner, views, announce }: Desk): Methods {
  /** Threads with a check that waits for its turn. It will see every edit made until then. */
  const waitingChecks = new Map<string, Promise<void>>();

  /** `change` gives the new choices, or moves along the undo stack itself. */
  async function click(thread: string, change: (contents: Contents) => Choices | void): Promise<Clicked> {
    const { id, state } = await runner.head(thread);
    const clicked = store.durably(() => {
      if (store.lastCheckpoint(thread) !== id) return null;
      if (state.output.saved) throw alreadySaved();
      adoptChoices(store, thread, state);
      const before = views.contents(thread, state);
      const choices = change(before);
      if (choices) store.choices.push(thread, choices);
      const after = views.contents(thread, state);
      return { state, before, after, revision: store.threads.update(thread, tally(after.findings)).revision };
    });
    // The graph moved on while its state was being read.
    if (!clicked) return click(thread, change);
    announce(thread);
    return clicked;
  }

  async function viewAfter(
    thread: string,
    change: (contents: Contents) => Choices | void,
  ): Promise<ThreadView> {
    return views.viewOf(thread, (await click(thread, change)).state);
  }

  async function recheck(thread: string, request: Request): Promise<ThreadView> {
    const check =
      waitingChecks.get(thread) ??
      runner.inTurn(thread, async (turn) => {
        waitingChecks.delete(thread);
        if (store.threads.get(thread).status !== 'saved') await runner.answer(turn, 'edit', request);
      });
    if (request.kind === 'check') waitingChecks.set(thread, check);
    try {
      await check;
    } finally {
      if (waitingChecks.get(thread) === check) waitingChecks.delete(thread);
    }
    return views.view(thread);
  }

  /** The last check saw the post with the reviewer's edits, so it is made again if the step changed those. */
  async function step(thread: string, way: 'undo' | 'redo'): Promise<ThreadView> {
    const { state, before, after } = await click(thread, () => store.choices[way](thread));
    const isSame = JSON.stringify(before.choices.edits) === JSON.stringify(after.choices.edits);
    return isSame ? views.viewOf(thread, state) : recheck(thread, { kind: 'check' });
  }

  function remember({ rule, original }: ThreadFinding, how: 'dictionary' | 'never'): void {
    const { words, never } = ownStyleIn(store);
    if (how === 'dictionary') store.setSetting('words', [...new Set([...words, original])]);
    else if (!never.some((each) => each.rule === rule && each.original === original)) {
      store.setSetting('never', [...never, { rule, original }]);
    }
  }

  return {
    async decide({ thread, ids, status }) {
      const { state, before, after, revision } = await click(thread, ({ findings, choices }) => {
        const wanted = findingsNamed(findings, ids, thread).map(({ id }) => [id, status] as const);
        return decide(findings, choices, Object.fromEntries(wanted));
      });
      const earlier = new Map(before.findings.map((finding) => [finding.id, finding.status]));
      const changed = after.findings.filter((finding) => earlier.get(finding.id) !== finding.status);
      const isSameList = after.findings.length === earlier.size && changed.every(({ id }) => earlier.has(id));
      return {
        revision,
        statuses: Object.fromEntries(changed.map((finding) => [finding.id, finding.status])),
        view: isSameList ? null : views.viewOf(thread, state),
      };
    },

    async choose({ thread, id, replacement }) {
      let request: Request | undefined;
      const view = await viewAfter(thread, ({ original, findings, choices }) => {
        const [picked] = findingsNamed(findings, [id], thread) as [ThreadFinding];
        const chosen = withPick(original, findings, choices, picked, replacement);
        const isInHeading = /^ {0,3}#/.test(original.slice(picked.start - picked.column + 1, picked.start));
        // What was found in an edit of the reviewer's goes with that edit, and must be found again.
        if (standingEdits(choices).some((edit) => !chosen.edits.includes(edit))) request = { kind: 'check' };
        // Links may lead to the heading that this changed.
        else if (picked.group !== undefined || isInHeading) request = { kind: 'html' };
        return chosen;
      });
      return request ? recheck(thread, request) : view;
    },

    async editDraft({ thread, from, to }) {
      checkLimits(to, 'The draft');
      const { state, before, after } = await click(thread, ({ original, findings, choices }) =>
        withDraftEdits(original, findings, choices, handEdits(draftOf(original, findings), from, to)),
      );
      const isSame = JSON.stringify(before.choices) === JSON.stringify(after.choices);
      return isSame ? views.viewOf(thread, state) : recheck(thread, { kind: 'check' });
    },

    undo: ({ thread }) => step(thread, 'undo'),
    redo: ({ thread }) => step(thread, 'redo'),

    silence: ({ thread, id, how }) =>
      viewAfter(thread, ({ findings, choices }) => {
        const [chosen] = findingsNamed(findings, [id], thread) as [ThreadFinding];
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
