/** Writes the slips that train.py puts into sentences, as rows of kind, meant, written and rate: `node slip-table.ts WORK`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Reading } from '../../src/checks/prose/context/reading.ts';
import { CONTEXT_RULES } from '../../src/checks/prose/context/rules.ts';
import { NOTHING } from '../../src/checks/prose/context/vocabulary.ts';
import { Lexicon } from '../../src/checks/prose/english/lexicon.ts';
import type { Language } from '../../src/checks/prose/english/load.ts';
import { tokenise } from '../../src/checks/prose/english/tokens.ts';
import { extraWord, LEFT_BEHIND } from '../../src/checks/prose/rules/extra-word.ts';
import { LEFT_OUT, missingWord } from '../../src/checks/prose/rules/missing-word.ts';
import { wordForm } from '../../src/checks/prose/rules/word-form.ts';
import { wrongWord } from '../../src/checks/prose/rules/wrong-word.ts';
import { NearWords } from '../../src/checks/prose/spelling/near-words.ts';
import { resourcePath } from '../../src/store/package-files.ts';

const [work = ''] = process.argv.slice(2);
const ids = new Map(
  readFileSync(join(work, 'vocabulary.txt'), 'utf8')
    .split('\n')
    .map((key, id) => [key, id]),
);
const lexicon = new Lexicon((name) => readFileSync(resourcePath(name)));
// Proposing swaps needs no statistics, which are yet to be made.
const language = { lexicon, nearWords: new NearWords(lexicon) } as Language;

const rows: number[] = [];
for (const [text, written] of ids) {
  const reading = new Reading(language, { kind: 'paragraph', text }, tokenise(text));
  for (const rule of [wrongWord, wordForm]) {
    for (const { words, cost } of rule.propose(reading, 0)) {
      const meant = ids.get(words.join(''));
      if (meant) rows.push(CONTEXT_RULES.indexOf(rule) + 1, meant, written, Math.exp(-cost));
    }
  }
}
for (const [word, cost] of LEFT_OUT)
  rows.push(CONTEXT_RULES.indexOf(missingWord) + 1, ids.get(word) ?? 0, NOTHING, Math.exp(-cost));
for (const [word, cost] of LEFT_BEHIND)
  rows.push(CONTEXT_RULES.indexOf(extraWord) + 1, NOTHING, ids.get(word) ?? 0, Math.exp(-cost));
writeFileSync(join(work, 'slips.f32'), Float32Array.from(rows));
