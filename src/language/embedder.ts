import { Tokenizer } from '@huggingface/tokenizers';
import { MODELS, readModelFile } from './model-files.ts';
import type { Places } from './places.ts';
import { openGraph } from './runtime.ts';

/** A vector of length 1 for each text, so that the dot product of two is their cosine. */
export type Embed = (texts: readonly string[]) => Promise<Float32Array[]>;

export const EMBEDDING_WIDTH = 384;
/** The model was trained on no more pieces than this. The rest of a longer text is not read. */
const LONGEST = 256;

/** all-MiniLM-L6-v2. It works on the calling thread, and rejects if the model is not set up. */
export async function openEmbedder(places: Places): Promise<Embed> {
  const { tokenizer: vocabulary, weights } = MODELS.embedder;
  const tokenizer = new Tokenizer(JSON.parse(readModelFile(places, vocabulary).toString()), {});
  const graph = await openGraph(places, readModelFile(places, weights));

  async function embed(text: string): Promise<Float32Array> {
    const all = tokenizer.encode(text.slice(0, 20 * LONGEST)).ids;
    const ids = BigInt64Array.from(all.toSpliced(LONGEST - 1, all.length - LONGEST), BigInt);
    const shape = [1, ids.length];
    const { last_hidden_state: states } = await graph(
      {
        input_ids: { data: ids, shape },
        attention_mask: { data: ids.map(() => 1n), shape },
        token_type_ids: { data: ids.map(() => 0n), shape },
      },
      ['last_hidden_state'],
    );
    const sum = new Float32Array(EMBEDDING_WIDTH);
    states.forEach((value, at) => (sum[at % EMBEDDING_WIDTH] = (sum[at % EMBEDDING_WIDTH] ?? 0) + value));
    const length = Math.hypot(...sum);
    return sum.map((value) => value / length);
  }

  // One text at a time: this graph takes one scale for a whole batch, so a vector would depend on its company.
  return async (texts) => {
    const vectors: Float32Array[] = [];
    for (const text of texts) vectors.push(await embed(text));
    return vectors;
  };
}
