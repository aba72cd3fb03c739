import { resolve } from 'node:path';
import type { ReviewService, ThreadView } from '../../review/contract.ts';
import { StetError } from '../../review/host-basics.ts';
import { advance } from '../advance.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { type CheckFlags, type Format, reviewOptionsOf } from '../options.ts';
import { warn } from '../print/output.ts';
import { printThread } from '../print/thread.ts';
import { withService } from '../with-service.ts';

interface ResumeFlags extends CheckFlags {
  format: Format;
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

/** Every id is looked at before any is stored, so that a mistyped one changes nothing. */
async function decide(service: ReviewService, view: ThreadView, flags: ResumeFlags): Promise<ThreadView> {
  const { thread } = view;
  const { accept = [], reject = [] } = flags;
  const known = new Set(view.findings.map((finding) => finding.id));
  const unknown = [...accept, ...reject].find((id) => !known.has(id));
  if (unknown !== undefined) throw new StetError(`Thread ${thread} has no finding ${unknown}.`);
  const both = accept.find((id) => reject.includes(id));
  if (both !== undefined) throw new StetError(`Finding ${both} cannot be both accepted and rejected.`);
  if (accept.length > 0) await service.decide({ thread, ids: accept, status: 'accepted' });
  if (reject.length > 0) await service.decide({ thread, ids: reject, status: 'rejected' });
  return service.thread({ thread });
}

async function resume(service: ReviewService, thread: string, flags: ResumeFlags): Promise<Outcome> {
  const { feedback, accept, reject, saveAs } = flags;
  const saves = flags.save === true || saveAs !== undefined;
  const options = reviewOptionsOf(flags);
  let view = await service.thread({ thread });
  const answers = saves || feedback !== undefined || accept !== undefined || reject !== undefined;
  // An answer is to the draft as it was last shown. Looking at the disk first could put an unseen one in its place.
  const answersThisDraft = answers && view.pausedAt === 'review' && Object.keys(options).length === 0;
  const shown = view;
  if (!answersThisDraft) view = await advance(service, thread, options);
  if (view.status === 'failed') return { view };
  const unseen = view.draft !== shown.draft;
  view = await decide(service, view, flags);
  if (unseen && (saves || feedback !== undefined)) {
    return {
      view,
      refusal: 'The checks have made a new draft, so nothing was saved: read it, and resume again.',
    };
  }

  let reply: string | undefined;
  if (feedback !== undefined) {
    view = await service.feedback({ thread, text: feedback, draft: view.draft });
    const exchange = view.conversation.at(-1);
    reply = exchange?.reply;
    if (view.obstacle && view.original !== shown.original)
      return { view, reply, refusal: view.obstacle.message };
    if (saves && exchange?.unclear) {
      return { view, reply, refusal: 'Nothing was saved, as the feedback was not a clear instruction.' };
    }
    if (!saves) return { view, reply, refusal: view.obstacle?.message };
  }
  if (!saves) return { view };
  view = await service.save({
    thread,
    draft: view.draft,
    saveAs: saveAs === undefined ? undefined : resolve(saveAs),
    asUtf8: flags.utf8,
  });
  return { view, reply, refusal: view.obstacle?.message };
}

export async function run(flags: ResumeFlags, thread: string): Promise<ExitCode> {
  const { view, reply, refusal } = await withService((service) => resume(service, thread, flags));
  printThread(view, flags.format, reply);
  if (refusal !== undefined) warn(refusal);
  if (view.status === 'failed') return EXIT.failed;
  return refusal === undefined ? EXIT.ok : EXIT.no;
}
