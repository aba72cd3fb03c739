/** RoBERTa, as the tagger with its adapter on and as the plain masked model with it off. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODELS, readModelFile } from './model-files.ts';
import { type Encoded, PAD, Pieces } from './pieces.ts';
import type { Places } from './places.ts';
import { type Graph, type Numbers, openGraph } from './runtime.ts';

/** For each word, and last for the sentence's end: the log-probabilities of its tags and of its gap's. */
export type Tags = { word: Float32Array; gap: Float32Array }[];

/** A sentence with a mask in it, and what is to be made of the log-probabilities of every piece there. */
export interface Question<Answer> {
  ids: number[];
  at: number;
  answer(pieces: Float32Array): Answer;
}

const BATCH_PIECES = 512;
const MOST_PADDING = 0.12;

/** Rows of about one length go together. */
function batchesOf<Row extends { ids: number[] }>(rows: readonly Row[]): Row[][] {
  const batches: Row[][] = [];
  for (const row of rows.toSorted((a, b) => b.ids.length - a.ids.length)) {
    const batch = batches.at(-1) ?? [];
    const length = batch[0]?.ids.length ?? Infinity;
    const fits =
      length * (batch.length + 1) <= BATCH_PIECES && row.ids.length >= length * (1 - MOST_PADDING) - 1;
    if (fits) batch.push(row);
    else batches.push([row]);
  }
  return batches;
}

const list = (values: number[]): Numbers => ({ data: Int32Array.from(values), shape: [values.length] });

function rowOf(matrix: Float32Array, rows: number, at: number): Float32Array {
  const width = matrix.length / rows;
  return matrix.subarray(at * width, (at + 1) * width);
}

export class Roberta {
  readonly pieces: Pieces;
  /** How many pieces have gone through the model. */
  work = 0;
  private readonly graph: Graph;

  private constructor(graph: Graph, pieces: Pieces) {
    this.graph = graph;
    this.pieces = pieces;
  }

  /** Rejects if the model is not set up, or is damaged. */
  static async open(places: Places): Promise<Roberta> {
    const { tokenizer, weights } = MODELS.reader;
    const graph = await openGraph(
      places,
      readFileSync(join(places.reader, 'reader.onnx')),
      readModelFile(places, weights),
    );
    return new Roberta(graph, new Pieces(readModelFile(places, tokenizer).toString()));
  }

  async tag(sentences: readonly (readonly string[])[]): Promise<Tags[]> {
    const rows = sentences.map((words): Encoded & { tags: Tags } => ({
      ...this.pieces.encode(words),
      tags: [],
    }));
    for (const batch of batchesOf(rows)) {
      const length = batch[0]?.ids.length ?? 0;
      const first = batch.flatMap(({ starts }, row) => starts.map((start) => row * length + start));
      const last = batch.flatMap(({ starts }, row) =>
        starts.map((start, at) => row * length + (starts[at + 1] ?? start + 1) - 1),
      );
      const inputs = { ...this.inputs(batch, 1), first: list(first), last: list(last) };
      const { word, gap } = await this.graph(inputs, ['word', 'gap']);
      let next = 0;
      for (const row of batch)
        row.tags = row.starts.map(() => ({
          word: rowOf(word, first.length, next),
          gap: rowOf(gap, first.length, next++),
        }));
    }
    return rows.map(({ tags }) => tags);
  }

  /** Questions about the same masked sentence share one pass. */
  async fill<Answer>(questions: readonly Question<Answer>[]): Promise<Answer[]> {
    const answers = new Map<Question<Answer>, Answer>();
    const alike = Map.groupBy(questions, ({ ids, at }) => `${at} ${ids.join()}`);
    const rows = Array.from(alike.values(), (asked) => ({
      ids: asked[0]?.ids ?? [],
      at: asked[0]?.at ?? 0,
      asked,
    }));
    for (const batch of batchesOf(rows)) {
      const length = batch[0]?.ids.length ?? 0;
      const masked = list(batch.map(({ at }, row) => row * length + at));
      const { piece } = await this.graph({ ...this.inputs(batch, 0), masked }, ['piece']);
      for (const [row, { asked }] of batch.entries())
        for (const question of asked) answers.set(question, question.answer(rowOf(piece, batch.length, row)));
    }
    return questions.map((question) => answers.get(question) as Answer);
  }

  /** The heads that are not wanted are given no places to work on. */
  private inputs(batch: { ids: number[] }[], adapter: 0 | 1): Record<string, Numbers> {
    const length = batch[0]?.ids.length ?? 0;
    const ids = new Int32Array(batch.length * length).fill(PAD);
    batch.forEach((row, at) => ids.set(row.ids, at * length));
    this.work += ids.length;
    return {
      ids: { data: ids, shape: [batch.length, length] },
      padding: {
        data: Float32Array.from(ids, (id) => (id === PAD ? -1e4 : 0)),
        shape: [batch.length, 1, 1, length],
      },
      adapter: { data: Float32Array.of(adapter), shape: [1] },
      first: list([]),
      last: list([]),
      masked: list([]),
    };
  }
}
