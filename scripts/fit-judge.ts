import { type Judge, weighted } from '../src/checks/prose/judge.ts';
import { chance } from '../src/checks/prose/odds.ts';

export interface Example {
  evidence: number[];
  right: boolean;
  weight: number;
}

export interface Fitting {
  /** With none, the judge is a logistic regression. */
  hidden: number;
  epochs: number;
  decay: number;
  random(): number;
  /** The slope of the loss at these odds; by default that of the cross-entropy. */
  error?(odds: number, right: boolean): number;
}

/** Stochastic gradient descent, with a rate that falls to nothing. */
export function fitJudge(examples: Example[], { random, ...fitting }: Fitting): Judge {
  const width = (examples[0]?.evidence.length ?? 0) + 1;
  const row = (length: number, spread: number): number[] =>
    Array.from({ length }, () => (random() - 0.5) * spread);
  const judge = {
    hidden: Array.from({ length: fitting.hidden }, () => row(width, 0.5)),
    output: row(fitting.hidden, 0.5),
    straight: row(width, 0),
  };
  const nudge = (weights: number[], inputs: number[], step: number, decay: number): void =>
    weights.forEach(
      (weight, at) =>
        (weights[at] = weight * (1 - (at < inputs.length ? decay : 0)) - step * (inputs[at] ?? 1)),
    );
  const steps = fitting.epochs * examples.length;
  for (let step = 0; step < steps; step++) {
    const example = examples[Math.floor(random() * examples.length)];
    if (!example) continue;
    const { evidence, right, weight } = example;
    const hidden = judge.hidden.map((weights) => Math.max(0, weighted(weights, evidence)));
    const odds = weighted(judge.straight, evidence) + weighted(judge.output, hidden);
    const rate = 0.02 * (1 - step / steps);
    const error = rate * weight * (fitting.error?.(odds, right) ?? chance(odds) - Number(right));
    const decay = rate * fitting.decay;
    judge.hidden.forEach((weights, unit) =>
      nudge(weights, evidence, hidden[unit] ? error * (judge.output[unit] ?? 0) : 0, decay),
    );
    nudge(judge.output, hidden, error, decay);
    nudge(judge.straight, evidence, error, fitting.hidden > 0 ? decay / 10 : decay);
  }
  return judge;
}

export function roundedJson(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    typeof each === 'number' ? Number(each.toFixed(3)) : each,
  );
}
