import type { ReviewOptions, ReviewService, ThreadView } from '../../service/contract.ts';
import { findWords } from '../../document/comments.ts';
import { withLineEnd } from '../../document/lines.ts';
import { StetError } from '../../document/stet-error.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { importAnswer } from '../import-answer.ts';
import { type CheckFlags, type Format, reviewOptionsOf } from '../options.ts';
import { warn } from '../print/output.ts';
import { printThread } from '../print/thread.ts';
import { readDraft } from '../read-draft.ts';
import { withService } from '../with-service.ts';

interface ResumeFlags extends CheckFlags {
  format: Format;
  draft?: string;
  import?: string;
  comment?: string;
  on?: string;
  accept?: string[];
  reject?: string[];
  feedback?: string;
  save?: boolean;
  saveAs?: string;
  utf8?: boolean;
}

interface Outcome {
  view: ThreadView;
  reply?: string;
  /** Why a save that was asked for wrote nothing. */
  refusal?: string;
}

/** Every flag is looked at before anything is stored, so that a mistyped one changes nothing. */
function vet(view: ThreadView, flags: ResumeFlags, edited: string | undefined): void {
  const { thread, original, draft } = view;
  const { accept = [], reject = [], comment, on } = flags;
  if (on !== undefined && comment === undefined) throw new StetError('--on needs --comment.');
  if (comment?.trim() === '') throw new StetError('The comment is empty.');
  if (on !== undefined && ![original, edited ?? draft].some((text) => findWords(text, on)))
    throw new StetError(`The post does not have the words “${on}”, so no comment was made.`);
  const known = new Set(view.findings.map((finding) => finding.id));
  const unknown = [...accept, ...reject].find((id) => !known.has(id));
  if (unknown !== undefined) throw new StetError(`Thread ${thread} has no finding ${unknown}.`);
  const both = accept.find((id) => reject.includes(id));
  if (both !== undefined) throw new StetError(`Finding ${both} cannot be both accepted and rejected.`);
}

async function decide(service: ReviewService, view: ThreadView, flags: ResumeFlags): Promise<ThreadView> {
  const { thread } = view;
  // A hand edit takes the place of the findings that it cuts into.
  const left = new Set(view.findings.map(({ id }) => id));
  for (const [status, named = []] of [
    ['accepted', flags.accept],
    ['rejected', flags.reject],
  ] as const) {
    const ids = named.filter((id) => left.has(id));
    if (ids.length > 0) await service.decide({ thread, ids, status });
  }
  return service.thread({ thread });
}

/** Options that the thread does not have yet send it back to the validators. */
function advance(
  service: ReviewService,
  view: ThreadView,
  options: ReviewOptions,
  isAnswered: boolean,
): Promise<ThreadView> | ThreadView {
  const { thread } = view;
  if (view.status === 'saved') return view;
  if (Object.entries(options).some(([name, value]) => view.options[name as keyof ReviewOptions] !== value)) {
    return service.checkAgain({ thread, options: { ...view.options, ...options } });
  }
  // An answer is to the draft as it was last shown. A look at the disk could put an unseen one in its place.
  if (isAnswered && view.pausedAt === 'review') return view;
  return view.status === 'failed' ? service.retry({ thread }) : service.proceed({ thread });
}

async function resume(service: ReviewService, thread: string, flags: ResumeFlags): Promise<Outcome> {
  const { feedback, accept, reject, saveAs, comment } = flags;
  const edited = flags.draft === undefined ? undefined : readDraft(flags.draft);
  const saves = flags.save === true || saveAs !== undefined;
  const isAnswered =
    saves || (feedback ?? accept ?? reject ?? edited ?? flags.import ?? comment) !== undefined;
  const shown = await service.thread({ thread });
  let view = await advance(service, shown, reviewOptionsOf(flags), isAnswered);
  if (view.status === 'failed' && view.pausedAt !== 'review') return { view };
  vet(view, flags, edited);
  if (edited !== undefined) view = await service.editDraft({ thread, from: shown.draft, to: edited });
  const isUnseen = withLineEnd(view.draft, '\n') !== withLineEnd(edited ?? shown.draft, '\n');
  if (flags.import !== undefined) view = await importAnswer(service, thread, flags.import);
  if (comment !== undefined) await service.comment({ thread, text: comment, on: flags.on });
  view = await decide(service, view, flags);

  let reply: string | undefined;
  if (feedback !== undefined) {
    // Given a draft that is not its own, the service follows an instruction but takes no approval.
    view = await service.feedback({ thread, text: feedback, draft: isUnseen ? shown.draft : view.draft });
    const exchange = view.conversation.at(-1);
    reply = exchange?.reply;
    // An approval that found the file changed has brought a new draft, which --save must not write unseen.
    if (!saves || view.obstacle?.kind === 'changed') return { view, reply, refusal: view.obstacle?.message };
    if (exchange?.unclear) {
      return { view, reply, refusal: 'Nothing was saved, as the feedback was not a clear instruction.' };
    }
  }
  if (!saves) return { view };
  if (isUnseen && view.status !== 'saved') {
    return {
      view,
      reply,
      refusal: 'The checks have made a new draft, so nothing was saved: read it, and resume again.',
    };
  }
  view = await service.save({ thread, draft: view.draft, saveAs, asUtf8: flags.utf8 });
  return { view, reply, refusal: view.obstacle?.message };
}

export async function run(flags: ResumeFlags, thread: string): Promise<ExitCode> {
  const { view, reply, refusal } = await withService((service) => resume(service, thread, flags));
  printThread(view, flags.format, reply);
  if (refusal !== undefined) warn(refusal);
  if (view.status === 'failed') return EXIT.failed;
  return refusal === undefined ? EXIT.ok : EXIT.no;
}
