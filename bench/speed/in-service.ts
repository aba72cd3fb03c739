import { statSync } from 'node:fs';
import type { ReviewService, ThreadView } from '../../src/service/contract.ts';
import { storeFile } from '../../src/store/store.ts';

export async function timeReview(
  service: ReviewService,
  path: string,
): Promise<{ view: ThreadView; milliseconds: number }> {
  const started = performance.now();
  const { threads, errors } = await service.open({ paths: [path] });
  if (!threads[0]) throw new Error(errors[0]?.message);
  const view = await service.proceed({ thread: threads[0].thread });
  if (view.status !== 'paused' || view.failures.length > 0)
    throw new Error(`The review failed: ${view.notes.join(' ')}`);
  return { view, milliseconds: performance.now() - started };
}

/** The draft with a sentence added to a paragraph, the further down the greater `share` is. */
export function withNewSentence(draft: string, share: number, round: number): string {
  const at = draft.indexOf('.\n\n', draft.length * share) + 1;
  return `${draft.slice(0, at)} This sentence came in round ${round}.${draft.slice(at)}`;
}

export async function timeNewCheck(service: ReviewService, { thread, draft }: ThreadView): Promise<number> {
  const started = performance.now();
  await service.editDraft({ thread, from: draft, to: withNewSentence(draft, 0.5, 1) });
  return performance.now() - started;
}

/** Each round is a click, then feedback or a hand edit in turn. The size is of the file and its log, while open. */
export async function sizeAfterRounds(
  service: ReviewService,
  home: string,
  path: string,
  rounds: number,
): Promise<number> {
  let { view } = await timeReview(service, path);
  const { thread } = view;
  for (let round = 0; round < rounds; round++) {
    const ids = view.findings.slice(round % 5, (round % 5) + 1).map(({ id }) => id);
    await service.decide({ thread, ids, status: round % 2 ? 'accepted' : 'rejected' });
    const { draft } = await service.thread({ thread });
    view =
      round % 2
        ? await service.feedback({ thread, text: `replace "round ${round - 1}" with "turn ${round}"` })
        : await service.editDraft({
            thread,
            from: draft,
            to: withNewSentence(draft, (0.9 * round) / rounds, round),
          });
  }
  return statSync(storeFile(home)).size + statSync(`${storeFile(home)}-wal`).size;
}
