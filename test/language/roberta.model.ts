import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { GAP_TAGS, WORD_TAGS } from '../../src/checks/prose/close/tags.ts';
import { contrast } from '../../src/language/contrast.ts';
import { Roberta } from '../../src/language/roberta.ts';
import { modelPlaces } from '../../src/store/model-places.ts';

/** What the trained model said in PyTorch, in full precision. scripts/reader/export.py writes it. */
const SAMPLES = JSON.parse(readFileSync(join(import.meta.dirname, '../fixtures/reader-scores.json'), 'utf8'));

describe.each([
  ['native', modelPlaces()],
  ['in WebAssembly', { ...modelPlaces(), native: 'no-such-build' }],
])('the prepared model, %s', async (_, places) => {
  test('keeps the trained one’s scores, and is the plain masked model with its adapter off', async () => {
    const model = await Roberta.open(places);
    const tags = await model.tag(SAMPLES.map(({ words }) => words));
    expect([tags[0][0].word.length, tags[0][0].gap.length]).toEqual([WORD_TAGS.length, GAP_TAGS.length]);
    const errors = SAMPLES.flatMap((sample, row) =>
      ['word', 'gap'].flatMap((head) =>
        sample[head].map((keep, at) => Math.abs(Math.exp(keep) - Math.exp(tags[row][at][head][0]))),
      ),
    );
    expect(Math.max(...errors)).toBeLessThan(0.15);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.01);

    const sentence = (city) => [' The', ' capital', ' of', ' France', ' is', city, '.'];
    const [{ written, meant }] = await contrast(model, [[sentence(' Rome'), sentence(' Paris')]]);
    expect(meant - written).toBeGreaterThan(3);
  });
});
