import type { ReadResource } from './english/resources.ts';

/** One small layer over the evidence, beside a straight sum of it. Each row's last weight is its bias. */
export interface Judge {
  hidden: number[][];
  output: number[];
  straight: number[];
}

export function loadJudge(read: ReadResource, name: string): Judge {
  return JSON.parse(new TextDecoder().decode(read(name))) as Judge;
}

/** Bounds a figure of evidence, so that no extreme one decides alone. */
export function within(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function weighted(weights: readonly number[], evidence: readonly number[]): number {
  let sum = weights[evidence.length] ?? 0;
  for (let at = 0; at < evidence.length; at++) sum += (weights[at] ?? 0) * (evidence[at] ?? 0);
  return sum;
}

/** The log-odds that a proposal is what the writer meant. */
export function verdict({ hidden, output, straight }: Judge, evidence: readonly number[]): number {
  return (
    weighted(straight, evidence) +
    weighted(
      output,
      hidden.map((row) => Math.max(0, weighted(row, evidence))),
    )
  );
}
