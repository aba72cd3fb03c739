import { type CheckResult, combineResults, type Flag } from '../../document/finding.ts';
import type { Subject } from './jobs.ts';
import { proofread } from './proofread.ts';
import { modelOf, orFailure, type Setup, untilStopped } from './setup.ts';

/** The offline rules, and then the model if there is one. `onFound` hears of all the flags so far. */
export async function checkText(
  setup: Setup,
  subject: Subject,
  onFound?: (result: CheckResult) => void,
): Promise<CheckResult> {
  const { checkers, signal } = setup;
  const { text, flavour, style } = subject;
  const offline = await proofread(setup, subject);
  const ruled = combineResults([offline]);
  onFound?.(ruled);
  if (!setup.options.model) return ruled;

  const withRules = (flags: Flag[]): Promise<Flag[]> =>
    untilStopped(
      checkers.structure.call('finishProse', subject, [...(offline.unfinished ?? []), ...flags]),
      signal,
    );
  const read = await orFailure(setup, `${setup.options.model} did not read the post`, async () => {
    const model = await modelOf(setup);
    const passages = await untilStopped(checkers.structure.call('passages', subject), signal);
    const arrived: Flag[] = [];
    const onFlags = (flags: Flag[]): void => {
      arrived.push(...flags);
      // These are only shown early; a fault here comes again below, where it is reported.
      if (onFound)
        withRules(arrived).then(
          (all) => onFound({ ...ruled, flags: all }),
          () => undefined,
        );
    };
    setup.notice(`The post's text goes to ${setup.options.model} at ${setup.options.baseUrl ?? 'OpenAI'}.`);
    const dialect = style.dialect ?? offline.dialect ?? null;
    const result =
      (await model?.readProse({ text, flavour, passages, style, dialect, onFlags })) ?? combineResults([]);
    return { ...result, flags: await withRules(result.flags) };
  });
  signal.throwIfAborted();
  return { ...combineResults([ruled, read]), flags: read.flags.length > 0 ? read.flags : ruled.flags };
}
