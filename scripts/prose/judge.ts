/**
 * Fits the judge: `node judge.ts FOLDER…`. The folders hold Markdown that the network has not seen.
 * Proposals on the text as it stands are mostly wrong; those that undo a slip put in at random are right.
 */
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { gatherCases } from '../../src/checks/prose/context/evidence.ts';
import { weighted, type Judge } from '../../src/checks/prose/context/judge.ts';
import { Reading } from '../../src/checks/prose/context/reading.ts';
import { CONTEXT_RULES } from '../../src/checks/prose/context/rules.ts';
import { isForeign } from '../../src/checks/prose/english/foreign.ts';
import { loadLanguage } from '../../src/checks/prose/english/load.ts';
import { splitSentences, tokenise } from '../../src/checks/prose/english/tokens.ts';
import { parsePost } from '../../src/document/parse.ts';
import { extractProse } from '../../src/document/prose/extract.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { seeded, withSlip } from './slips.ts';

const [HIDDEN, EPOCHS, SLIPS_PER_SENTENCE] = [16, 40, 1];
/** Slips are rare. Those put in count for this much more while fitting, which the loss allows for. */
const EMPHASIS = 20;

interface Example {
  evidence: number[];
  right: boolean;
  weight: number;
}

const sigmoid = (odds: number): number => 1 / (1 + Math.exp(-odds));
const random = seeded(1);
const language = loadLanguage((name) => readFileSync(resourcePath(name)));

function examplesOf(reading: Reading): Example[] {
  const examples = gatherCases(reading, CONTEXT_RULES).map(({ evidence }) => ({
    evidence,
    right: false,
    weight: 1,
  }));
  const meant = reading.tokens.map((token) => token.key).join(' ');
  for (let count = 0; count < SLIPS_PER_SENTENCE; count++) {
    const slip = withSlip(reading, random);
    if (!slip) break;
    const keys = slip.slipped.tokens.map((token) => token.key);
    for (const { evidence, proposal } of gatherCases(slip.slipped, CONTEXT_RULES)) {
      const right =
        keys.toSpliced(proposal.from, proposal.to - proposal.from, ...proposal.words).join(' ') === meant;
      examples.push({ evidence, right, weight: (slip.chance * EMPHASIS) / SLIPS_PER_SENTENCE });
    }
  }
  return examples;
}

function fit(examples: Example[]): Judge {
  const width = (examples[0]?.evidence.length ?? 0) + 1;
  const row = (length: number, spread: number): number[] =>
    Array.from({ length }, () => (random() - 0.5) * spread);
  const judge = {
    hidden: Array.from({ length: HIDDEN }, () => row(width, 0.5)),
    output: row(HIDDEN, 0.5),
    straight: row(width, 0),
  };
  const nudge = (weights: number[], inputs: number[], step: number, decay: number): void =>
    weights.forEach((weight, at) => (weights[at] = weight * (1 - decay) - step * (inputs[at] ?? 1)));
  const steps = EPOCHS * examples.length;
  for (let step = 0; step < steps; step++) {
    const example = examples[Math.floor(random() * examples.length)];
    if (!example) continue;
    const { evidence, right, weight } = example;
    const hidden = judge.hidden.map((weights) => Math.max(0, weighted(weights, evidence)));
    const odds = weighted(judge.straight, evidence) + weighted(judge.output, hidden);
    const rate = 0.02 * (1 - step / steps);
    // The text has slips of its own, so a proposal on it that looks right is not held against the judge.
    const error = rate * weight * (sigmoid(odds + Math.log(1 + EMPHASIS)) - (right ? 1 : sigmoid(odds)));
    const decay = rate * 4e-4;
    judge.hidden.forEach((weights, unit) =>
      nudge(weights, evidence, hidden[unit] ? error * (judge.output[unit] ?? 0) : 0, decay),
    );
    nudge(judge.output, hidden, error, decay);
    nudge(judge.straight, evidence, error, decay / 10);
  }
  return judge;
}

const seen = new Set<string>();
const examples: Example[] = [];
for (const path of process.argv.slice(2).flatMap((folder) => globSync(`${folder}/**/*.md`).sort())) {
  for (const passage of extractProse(parsePost(readFileSync(path, 'utf8'), 'gfm'))) {
    const tokens = tokenise(passage.text, passage.standIns);
    if (seen.has(passage.text) || isForeign(language.lexicon, tokens)) continue;
    seen.add(passage.text);
    for (const sentence of splitSentences(tokens))
      examples.push(...examplesOf(new Reading(language, passage, sentence)));
  }
}
console.error(`${examples.length} proposals, ${examples.filter((each) => each.right).length} of them right`);
const rounded = (_: string, value: unknown): unknown =>
  typeof value === 'number' ? Number(value.toFixed(3)) : value;
writeFileSync(resourcePath('prose/judge.json'), JSON.stringify(fit(examples), rounded));
