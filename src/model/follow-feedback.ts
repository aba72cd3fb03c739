import { applyEdits, collide } from '../document/edits.ts';
import {
  FEEDBACK_CHUNK,
  type FeedbackActions,
  type FeedbackTask,
  type Located,
  type LocateTask,
} from '../document/feedback-model.ts';
import type { Edit } from '../document/finding.ts';
import type { Chat } from './chat.ts';
import { type DropReason, droppedNotes } from './dropped.ts';
import { type Excerpt, excerptsOf, inChunks } from './excerpt.ts';
import { fanOut } from './fan-out.ts';
import { oneLine } from './fault.ts';
import { type Actions, FEEDBACK_JOB, LOCATE_JOB } from './feedback-jobs.ts';
import { vetCodeEdits } from './vet-code.ts';
import { flagsOf, numbersIn, vetProseEdit } from './vet-prose.ts';

export { FEEDBACK_CHUNK, type FeedbackActions, type FeedbackTask, type Located, type LocateTask };

type Item = { at: number; where: string } & (
  | { text: string; excerpt: Excerpt }
  | { text: string; block: FeedbackTask['blocks'][number] }
  | { change: FeedbackTask['changes'][number] }
);

function itemsOf({ text, passages, blocks, changes }: FeedbackTask): Item[] {
  const prose = passages.flatMap(({ passage, where }) =>
    excerptsOf(text, passage, FEEDBACK_CHUNK / 2).map((excerpt) => ({
      at: passage.start,
      where,
      text: excerpt.text,
      excerpt,
    })),
  );
  const code = blocks.map((whole) => {
    const block = { ...whole, end: Math.min(whole.end, whole.start + FEEDBACK_CHUNK) };
    return {
      at: block.start,
      where: block.where,
      text: text.slice(block.start, block.end).replace(/\r\n?/g, '\n'),
      block,
    };
  });
  return [
    ...prose,
    ...code,
    ...changes.map((change) => ({ at: change.at, where: change.where, change })),
  ].sort((a, b) => a.at - b.at);
}

function shown(item: Item, id: number): object {
  if (!('change' in item)) return { id, where: item.where, text: item.text };
  const { kind, from, to, rejected } = item.change;
  return {
    id,
    where: item.where,
    kind,
    from: oneLine(from, 100),
    to: oneLine(to, 100),
    ...(rejected && { rejected }),
  };
}

function inputOf(task: FeedbackTask, chunk: Item[]): string {
  const { passages = [], changes = [] } = Object.groupBy(
    chunk.map((item, index) => shown(item, index + 1)),
    (each) => ('text' in each ? 'passages' : 'changes'),
  );
  const selected = task.selection && oneLine(task.text.slice(task.selection.start, task.selection.end), 600);
  return JSON.stringify({
    context: task.context,
    passages,
    changes,
    selected,
    actions: task.actions,
    request: task.request,
  });
}

function codeEdits(
  task: FeedbackTask,
  block: FeedbackTask['blocks'][number],
  proposal: Actions['edits'][number],
): Edit[] | DropReason {
  if (!task.mayEditCode) return 'guarded';
  const code = task.text.slice(block.start, block.end);
  const edits = vetCodeEdits(code, [proposal]);
  if (typeof edits === 'string') return edits;
  const astray = (text: string): number =>
    text.split(/\r\n?|\n/).filter((line) => !`${line} `.startsWith(block.prefix) && line.trim() !== '')
      .length;
  if (astray(applyEdits(code, edits)) > astray(code)) return 'structure';
  return edits.map((edit) => ({ ...edit, start: block.start + edit.start, end: block.start + edit.end }));
}

/** A rewording may be free, but not many times the length of what it replaces. */
function isSweeping({ quote, replacement }: Actions['edits'][number]): boolean {
  return replacement.length > 2 * quote.length + 300;
}

function takeEdit(
  task: FeedbackTask,
  item: Item | undefined,
  proposal: Actions['edits'][number],
  into: FeedbackActions,
): DropReason | null {
  if (!item || 'change' in item) return 'absent';
  if (isSweeping(proposal)) return 'sweeping';
  const vetted =
    'block' in item ? codeEdits(task, item.block, proposal) : vetProseEdit(task, item.excerpt, proposal);
  if (typeof vetted === 'string') return vetted;
  const edits = Array.isArray(vetted) ? vetted : vetted.edits;
  const { selection } = task;
  if (selection && edits.some(({ start, end }) => start < selection.start - 1 || end > selection.end + 1))
    return 'outside';
  if (edits.some((edit) => into.edits.some((earlier) => earlier.some((other) => collide(edit, other)))))
    return 'overlap';
  const [before, after] = [numbersIn(proposal.quote), numbersIn(proposal.replacement)];
  const known = new Set([...before, ...numbersIn(task.request)]);
  if (after.some((number) => !known.has(number))) {
    into.questions.push(
      `The model would also change a number, so I left “${oneLine(proposal.quote, 80)}” (${item.where}): should it read “${oneLine(proposal.replacement, 80)}”?`,
    );
    return null;
  }
  const category = 'block' in item ? 'code' : 'style';
  const message = `You asked: “${oneLine(task.request, 80)}” ${oneLine(proposal.reason)}`.trim();
  if (edits.length > 0)
    into.edits.push(
      flagsOf(task.text, edits, { category, rule: `${category}/model-feedback`, message }, null),
    );
  return null;
}

/** Rejects with a `ModelFault` if any part failed. The other parts are cached, so a second try pays only for that. */
export async function followFeedback(chat: Chat, task: FeedbackTask): Promise<FeedbackActions> {
  const chunks = inChunks(
    itemsOf(task),
    (item) => JSON.stringify(shown(item, 0)).length,
    () => FEEDBACK_CHUNK,
  );
  const answers = new Map<Item[], Actions>();
  const [failure] = await fanOut(chunks, !chat.acquainted, async (chunk) => {
    answers.set(chunk, await chat.askOnce(FEEDBACK_JOB, inputOf(task, chunk)));
  });
  if (failure) throw failure.fault;
  const actions: FeedbackActions = {
    reject: [],
    restore: [],
    edits: [],
    calls: [],
    questions: [],
    notes: [],
  };
  const dropped: DropReason[] = [];
  let question = '';
  for (const chunk of chunks) {
    const answer = answers.get(chunk) as Actions;
    for (const verb of ['reject', 'restore'] as const) {
      for (const id of answer[verb]) {
        const item = chunk[id - 1];
        if (item && 'change' in item) actions[verb].push(item.change.id);
        else dropped.push('outside');
      }
    }
    dropped.push(
      ...answer.edits.flatMap(
        (proposal) => takeEdit(task, chunk[proposal.passage - 1], proposal, actions) ?? [],
      ),
    );
    for (const call of answer.calls) {
      if (!task.actions?.includes(call.action)) dropped.push('outside');
      else if (!actions.calls.some(({ action, words }) => action === call.action && words === call.words))
        actions.calls.push(call);
    }
    question ||= oneLine(answer.question);
  }
  if (question !== '') actions.questions.push(`The model asks: ${question}`);
  return { ...actions, notes: droppedNotes(chat.name, dropped) };
}

export async function locateFeedback(
  chat: Chat,
  { request, context, outline, lastLine }: LocateTask,
): Promise<Located> {
  const { lines, question } = await chat.askOnce(
    LOCATE_JOB,
    JSON.stringify({ context, outline, lastLine, request }),
  );
  return { lines, questions: oneLine(question) === '' ? [] : [`The model asks: ${oneLine(question)}`] };
}
