import type { Readings } from '../../checks/prose/index.ts';
import type { CheckResult } from '../../document/finding.ts';
import type { Subject, TextResult } from './jobs.ts';
import { cached, orFailure, type Setup } from './setup.ts';

type Proofread = CheckResult & Partial<TextResult>;

/** A command's worker is gone by the post's next check, so what it read of each passage is kept on disk. */
async function withReadings({ cache, checkers }: Setup, subject: Subject): Promise<TextResult> {
  const key = JSON.stringify([checkers.stamp, 'readings', subject.site.postPath]);
  const earlier = cache.get<Readings>(key) ?? [];
  const { readings, ...result } = await checkers.words.call('checkTextAgain', subject, earlier);
  cache.set(key, readings);
  return result;
}

const lastOf = new WeakMap<Setup, { subject: Subject; result: Promise<Proofread> }>();

/** The offline rules for words. A run that has asked for this text already gets the same answer, so it may ask early. */
export function proofread(setup: Setup, subject: Subject): Promise<Proofread> {
  const { text, flavour, style } = subject;
  const last = lastOf.get(setup);
  if (last?.subject.text === text && last.subject.flavour === flavour && last.subject.style === style)
    return last.result;
  const result = orFailure(setup, 'The words were not checked', () =>
    cached(setup, ['text', text, flavour, style], () =>
      setup.isInApp ? setup.checkers.words.call('checkText', subject) : withReadings(setup, subject),
    ),
  );
  lastOf.set(setup, { subject, result });
  return result;
}
