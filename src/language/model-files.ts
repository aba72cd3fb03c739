/** The files that the local models need, each pinned by its hash. */
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { StetError } from '../document/stet-error.ts';
import type { Places } from './places.ts';

export interface Pinned {
  size: number;
  sha256: string;
}

/** A file as huggingface.co has it. */
export interface Source extends Pinned {
  model: string;
  path: string;
}

/** A file as Stet uses it. Unless it `isQuantised`, it is its source. */
export interface ModelFile extends Pinned {
  name: string;
  source: Source;
  isQuantised?: boolean;
}

const ROBERTA = 'FacebookAI/roberta-base';
const MINI_LM = 'Xenova/all-MiniLM-L6-v2';

function asItComes(name: string, source: Source): ModelFile {
  return { name, size: source.size, sha256: source.sha256, source };
}

export const MODELS = {
  reader: {
    tokenizer: asItComes('roberta-tokenizer', {
      model: ROBERTA,
      path: 'tokenizer.json',
      size: 1_355_863,
      sha256: '847bbeab6174d66a88898f729d52fa8d355fafe1bea101cf960dd404581df70e',
    }),
    weights: {
      name: 'roberta-weights',
      size: 130_284_800,
      sha256: '8fd67803e7ba08e5fd57299090ad0f96b96c774d28735ba2b6183e469cfd7f53',
      isQuantised: true,
      source: {
        model: ROBERTA,
        path: 'model.safetensors',
        size: 498_818_054,
        sha256: '5bde1d28afb363d0103324efeb5afc8b2b397fe5e04beabb9b1ef355255ade81',
      },
    },
  },
  embedder: {
    tokenizer: asItComes('minilm-tokenizer', {
      model: MINI_LM,
      path: 'tokenizer.json',
      size: 711_661,
      sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
    }),
    weights: asItComes('minilm-graph', {
      model: MINI_LM,
      path: 'onnx/model_quantized.onnx',
      size: 22_972_370,
      sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
    }),
  },
} satisfies Record<string, Record<string, ModelFile>>;

export type ModelName = keyof typeof MODELS;

export const MODEL_FILES: ModelFile[] = Object.values(MODELS).flatMap((files) => Object.values(files));

/** With the hash in it, so that two releases of Stet can share one folder. */
export function fileNameOf({ name, sha256 }: ModelFile): string {
  return `${name}-${sha256.slice(0, 12)}`;
}

export function sizeOf(path: string): number | undefined {
  try {
    return statSync(path).size;
  } catch {
    return undefined;
  }
}

function copiesOf({ cache, shipped }: Places, file: ModelFile): string[] {
  return [cache, shipped]
    .map((folder) => join(folder, fileNameOf(file)))
    .filter((path) => sizeOf(path) === file.size);
}

/** Cheap, as it reads nothing: damage that leaves a file's size alone shows when the model is opened. */
export function isSetUp(places: Places, model: ModelName): boolean {
  return Object.values(MODELS[model]).every((file) => copiesOf(places, file).length > 0);
}

/** The very bytes that were checked, so nothing damaged is ever run. */
export function soundBytes(places: Places, file: ModelFile): Buffer | undefined {
  for (const path of copiesOf(places, file)) {
    const bytes = readFileSync(path);
    if (createHash('sha256').update(bytes).digest('hex') === file.sha256) return bytes;
  }
  return undefined;
}

export function readModelFile(places: Places, file: ModelFile): Buffer {
  const bytes = soundBytes(places, file);
  if (bytes) return bytes;
  throw new StetError(
    `${join(places.cache, fileNameOf(file))} is missing or damaged. Run "stet set-up" to mend it.`,
  );
}
