/** Hands the model what no phrase of the catalogue matched, with the part of the post that it is about. */
import {
  type Asking,
  FEEDBACK_CHUNK,
  type FeedbackActions,
  type FeedbackModel,
  type FeedbackTask,
} from '../document/feedback-model.ts';
import { isFix, type Range, type ThreadFinding } from '../document/finding.ts';
import { lineStarts, positionAt } from '../document/lines.ts';
import { StetError } from '../document/stet-error.ts';
import { counted } from '../document/words/counted.ts';
import { ENTRIES } from './catalogue.ts';
import { accept, reject } from './doing/decide.ts';
import type { Text } from './doing/hits.ts';
import { overlapsAny } from './doing/occurrences.ts';
import { NotFound, type Outline } from './doing/outline.ts';
import type { Done, Round } from './doing/round.ts';

const ABOUT_CODE =
  /\b(?:code|examples?|snippets?|blocks?|listings?|scripts?|functions?|variables?|imports?|comments?|python|javascript|json|sql|yaml)\b|`|\w\(\)|\w_\w/i;
const EXCHANGES_SHOWN = 3;
const CALLABLE = ENTRIES.filter(({ action }) => action.forModel);

function clipped(text: string, length: number): string {
  return text.slice(0, length).replace(/\s+/g, ' ').toWellFormed();
}

/** Every place is named by its line in the original, as on the reviewer's cards. */
class Surroundings {
  readonly starts: number[];
  private readonly round: Round;
  private readonly draft: Outline;

  constructor(round: Round) {
    this.round = round;
    this.starts = lineStarts(round.input.original);
    this.draft = round.draft;
  }

  private lineAt(offset: number): number {
    return positionAt(this.starts, this.round.map.toOriginal({ start: offset, end: offset }).start).line;
  }

  /** Headings and code blocks, and as much of each paragraph as then fits one request. */
  outline(): string[] {
    const entries = (['front-matter', 'heading', 'block', 'table', 'list', 'quote', 'paragraph'] as const)
      .flatMap((part) =>
        this.draft
          .parts(part)
          .map((piece, index) => ({ ...piece, label: part === 'block' ? `code block ${index + 1}` : part })),
      )
      .sort((a, b) => a.start - b.start);
    const isLandmark = ({ part }: (typeof entries)[number]): boolean =>
      part === 'heading' || part === 'block';
    const kept = (entries.length * 50 > FEEDBACK_CHUNK ? entries.filter(isLandmark) : entries).slice(
      0,
      FEEDBACK_CHUNK / 35,
    );
    const room = Math.max(20, Math.min(100, Math.floor(FEEDBACK_CHUNK / kept.length) - 20));
    return kept.map(
      ({ start, end, label }) =>
        `${this.lineAt(start)}-${this.lineAt(end)} ${label}: ${clipped(this.round.input.draft.slice(start, end), room)}`,
    );
  }

  /** `ranges` are of the original. */
  task(asking: Asking, ranges: Range[]): FeedbackTask {
    const { round } = this;
    const { draft, flavour, findings, selection } = round.input;
    const isWanted = overlapsAny(ranges.map((range) => round.map.toDraft(range)));
    const allBlocks = this.draft.parts('block');
    const where = (at: number, what = ''): string => {
      const block = allBlocks.findIndex(({ start, end }) => start <= at && at < end) + 1;
      return [`line ${this.lineAt(at)}`, block > 0 ? `code block ${block}` : what].filter(Boolean).join(', ');
    };
    const blocks = allBlocks.filter(isWanted).flatMap(({ start, end }) => {
      const source = draft.slice(start, end);
      const opening = /^(?:```|~~~|\{%|\{\{[<%]).*(?:\r\n?|\n)/.exec(source)?.[0].length;
      const closing = Math.max(source.lastIndexOf('\n'), source.lastIndexOf('\r'));
      if (opening === undefined || closing < opening) return [];
      const prefix = /^[ \t>]*/.exec(source.slice(closing + 1))?.[0] ?? '';
      return {
        start: start + opening,
        end: start + closing - Number(source.startsWith('\r\n', closing - 1)),
        where: where(start),
        prefix,
      };
    });
    const passages = this.draft.passages.filter(isWanted);
    const changes = findings
      .filter(isFix)
      .filter(overlapsAny(ranges))
      .map((fix) => {
        const at = round.map.toDraft(fix).start;
        const rejected = round.statusOf(fix) === 'rejected';
        return {
          id: fix.id,
          at,
          where: where(at),
          kind: fix.rule,
          from: fix.original,
          to: fix.replacement,
          rejected,
        };
      });
    return {
      ...asking,
      text: draft,
      flavour,
      selection: selection && round.map.toDraft(selection),
      passages: passages.map((passage) => ({ passage, where: where(passage.start, passage.kind) })),
      blocks,
      mayEditCode: ABOUT_CODE.test(asking.request) || (selection !== undefined && passages.length === 0),
      changes,
      actions: CALLABLE.map(({ title }) => title),
    };
  }
}

/** As if the reviewer had said it, with the words in quotation marks. */
async function call(round: Round, { action: title, words }: FeedbackActions['calls'][number]): Promise<Done> {
  const entry = CALLABLE.find((each) => each.title === title);
  if (!entry) return { clear: false, reply: '' };
  const named: Text =
    words.trim() === ''
      ? { type: 'places', places: [{ type: 'selection' }], said: 'this' }
      : { type: 'words', list: [words], marks: 'quotes', nth: null, hasArticle: false };
  try {
    return await entry.action.run(round, {
      ...entry.way.given,
      text: entry.say.includes('{words}') ? named : undefined,
    });
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    return { clear: false, reply: error.message };
  }
}

async function consult(
  round: Round,
  model: FeedbackModel,
  asking: Asking,
): Promise<Done & { notes: string[] }> {
  const { original, draft, findings, selection } = round.input;
  const surroundings = new Surroundings(round);
  let ranges = selection ? [selection] : round.original.rangesOf({ type: 'everywhere' });
  if (!selection && draft.length > FEEDBACK_CHUNK) {
    const { lines, questions } = await model.locateFeedback({
      ...asking,
      outline: surroundings.outline(),
      lastLine: surroundings.starts.length,
    });
    ranges = lines.flatMap(({ first, last }) =>
      round.original.rangesOf({
        type: 'lines',
        first: Math.max(1, Math.floor(first)),
        last: Math.floor(last),
      }),
    );
    if (ranges.length === 0)
      return { clear: false, reply: questions[0] ?? 'Which part of the post do you mean?', notes: [] };
  }
  const actions = await model.followFeedback(surroundings.task(asking, ranges));
  const withIds = (ids: string[]): ThreadFinding[] => findings.filter((finding) => ids.includes(finding.id));
  const said = [...reject(round, withIds(actions.reject)), ...accept(round, withIds(actions.restore))];
  const made = actions.edits.filter((flags) => round.add(flags));
  if (made.length > 0) {
    const lines = made
      .flat()
      .map(
        (flag) =>
          positionAt(surroundings.starts, Math.min(original.length, round.map.toOriginal(flag).start)).line,
      );
    const [first, last] = [Math.min(...lines), Math.max(...lines)];
    said.push(
      `The model made ${counted(made.length, 'edit')} on ${first === last ? `line ${first}` : `lines ${first} to ${last}`}.`,
    );
  }
  const called: Done[] = [];
  for (const each of actions.calls) called.push(await call(round, each));
  said.push(...called.map(({ reply }) => reply));
  const clear = said.length > 0 && actions.questions.length === 0 && called.every((done) => done.clear);
  if (said.length + actions.questions.length === 0) said.push('The model changed nothing.');
  return { clear, reply: [...said, ...actions.notes, ...actions.questions].join(' '), notes: actions.notes };
}

/** `done` is what was done with the rest of the message. A fault changes nothing, and is told in the reply. */
export async function askModel(
  round: Round,
  model: FeedbackModel,
  request: string,
  done: string[],
): Promise<Done & { notes: string[] }> {
  const { conversation, text } = round.input;
  // Without its own failed tries, a message that is sent again asks the same, and finished parts come from the cache.
  const context = conversation
    .filter((exchange) => exchange.feedback !== text)
    .slice(-EXCHANGES_SHOWN)
    .flatMap(({ feedback, reply }) => [
      `Editor, earlier: ${clipped(feedback, 200)}`,
      `Reply: ${clipped(reply, 300)}`,
    ]);
  if (done.length > 0)
    context.push(`The whole message: ${clipped(text, 400)}`, `Already done: ${clipped(done.join(' '), 300)}`);
  try {
    return await consult(round, model, { request, context });
  } catch (error) {
    if (!(error instanceof StetError)) throw error;
    const note = `The model ${model.name} could not take this up: ${error.message}.`;
    return { clear: false, reply: `${note} Send it again to retry.`, notes: [note] };
  }
}
