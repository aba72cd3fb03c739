import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Onnx from 'onnxruntime-node';
import type { Places } from './places.ts';

export interface Numbers {
  data: Float32Array | Int32Array | BigInt64Array;
  shape: number[];
}

/** Runs a graph, and gives the outputs that were asked for. */
export type Graph = <Name extends string>(
  inputs: Record<string, Numbers>,
  outputs: Name[],
) => Promise<Record<Name, Float32Array>>;

/** Native where there is a build that loads, and WebAssembly elsewhere. */
function loadRuntime({ native, wasm }: Places): typeof Onnx {
  const require = createRequire(import.meta.url);
  try {
    return require(native) as typeof Onnx;
  } catch {
    const runtime = require(wasm) as typeof Onnx;
    runtime.env.wasm.wasmPaths = pathToFileURL(dirname(wasm) + sep).href;
    runtime.env.wasm.numThreads = availableParallelism();
    return runtime;
  }
}

/** `weights` is the file that the graph calls "weights", if it holds none of its own. */
export async function openGraph(places: Places, graph: Uint8Array, weights?: Uint8Array): Promise<Graph> {
  const { InferenceSession, Tensor } = loadRuntime(places);
  const session = await InferenceSession.create(graph, {
    intraOpNumThreads: availableParallelism(),
    logSeverityLevel: 3,
    // A thread that spins while it waits takes a core from the window and the other checks.
    extra: { session: { intra_op: { allow_spinning: '0' } } },
    ...(weights && { externalData: [{ path: 'weights', data: weights }] }),
  });
  return async (inputs, outputs) => {
    const feeds = Object.entries(inputs).map(([name, { data, shape }]) => [
      name,
      new Tensor(data as Float32Array, shape),
    ]);
    const results = await session.run(Object.fromEntries(feeds), outputs);
    return Object.fromEntries(outputs.map((name) => [name, results[name]?.data])) as never;
  };
}
