/**
 * Fits the judge: `node judge.ts FOLDER…`. The folders hold Markdown that the network has not seen.
 * Proposals on the text as it stands are mostly wrong; those that undo a slip put in at random are right.
 */
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { gatherCases } from '../../src/checks/prose/context/evidence.ts';
import { Reading } from '../../src/checks/prose/context/reading.ts';
import { CONTEXT_RULES } from '../../src/checks/prose/context/rules.ts';
import { isForeign } from '../../src/checks/prose/english/foreign.ts';
import { loadLanguage } from '../../src/checks/prose/english/load.ts';
import { splitSentences, tokenise } from '../../src/checks/prose/english/tokens.ts';
import { chance } from '../../src/checks/prose/odds.ts';
import { parsePost } from '../../src/document/parse.ts';
import { extractProse } from '../../src/document/prose/extract.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { type Example, fitJudge, roundedJson } from '../fit-judge.ts';
import { seeded } from '../seeded.ts';
import { withSlip } from './slips.ts';

const [HIDDEN, EPOCHS, SLIPS_PER_SENTENCE] = [16, 40, 1];
/** Slips are rare. Those put in count for this much more while fitting, which the loss allows for. */
const EMPHASIS = 20;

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
// The text has slips of its own, so a proposal on it that looks right is not held against the judge.
const error = (odds: number, right: boolean): number =>
  chance(odds + Math.log(1 + EMPHASIS)) - (right ? 1 : chance(odds));
const judge = fitJudge(examples, { hidden: HIDDEN, epochs: EPOCHS, decay: 4e-4, random, error });
writeFileSync(resourcePath('prose/judge.json'), roundedJson(judge));
