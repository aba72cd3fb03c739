import type { Readings } from '../../checks/prose/index.ts';
import { type CheckResult, combineResults, type Flag } from '../../document/finding.ts';
import { inCells } from './in-cells.ts';
import type { Subject, TextResult } from './jobs.ts';
import { cached, modelOf, orFailure, type Setup, untilStopped } from './setup.ts';

/** A command's worker is gone by the post's next check, so what it read of each passage is kept on disk. */
async function withReadings({ cache, checkers }: Setup, subject: Subject): Promise<TextResult> {
  const key = JSON.stringify([checkers.stamp, 'readings', subject.site.postPath]);
  const earlier = cache.get<Readings>(key) ?? [];
  const { readings, ...result } = await checkers.words.call('checkTextAgain', subject, earlier);
  cache.set(key, readings);
  return result;
}

/** The offline rules, and then the model if there is one. `onFound` hears of all the flags so far. */
async function checkWords(
  setup: Setup,
  subject: Subject,
  onFound?: (result: CheckResult) => void,
): Promise<CheckResult> {
  const { checkers, signal } = setup;
  const { text, flavour, style } = subject;
  const offline = await orFailure(setup, 'The words were not checked', () =>
    cached(setup, ['text', text, flavour, style], () =>
      setup.isInApp ? checkers.words.call('checkText', subject) : withReadings(setup, subject),
    ),
  );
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

export const checkText = inCells(checkWords);
