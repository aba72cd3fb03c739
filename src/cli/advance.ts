import type { ReviewOptions, ReviewService, ThreadView } from '../review/contract.ts';

/** Runs a thread to its next pause. Options that it does not have yet send it back to the validators. */
export async function advance(
  service: ReviewService,
  thread: string,
  options: ReviewOptions,
): Promise<ThreadView> {
  const view = await service.thread({ thread });
  const isNew = Object.entries(options).some(
    ([name, value]) => view.options[name as keyof ReviewOptions] !== value,
  );
  if (isNew && view.status !== 'saved')
    return service.checkAgain({ thread, options: { ...view.options, ...options } });
  return view.status === 'failed' ? service.retry({ thread }) : service.proceed({ thread });
}
