import type { RuleInfo } from '../rule.ts';

/** What running the code can find. These have no examples, since an example is checked without running. */
export const RUN_RULES = {
  fails: {
    id: 'code/fails',
    summary: 'When the code is run: a block fails, and the post does not say that it should.',
    examples: [],
  },
  stopped: {
    id: 'code/stopped',
    summary: 'When the code is run: a block passes a limit on time, memory, output or disk.',
    examples: [],
  },
  staleOutput: {
    id: 'code/stale-output',
    summary: 'When the code is run: it prints something other than the post shows.',
    examples: [],
  },
  deprecated: {
    id: 'code/deprecated',
    summary: 'When the code is run: it gives a deprecation warning.',
    examples: [],
  },
  outdated: {
    id: 'code/outdated',
    summary: 'With a model: a call that may be out of date, in a block that cannot run here.',
    examples: [],
  },
} satisfies Record<string, RuleInfo>;
