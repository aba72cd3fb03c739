import type { Plan } from './plan.ts';

export type FeedbackOutcome = Omit<Plan, 'comments' | 'keep' | 'offers'>;
