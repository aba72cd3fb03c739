/** Gets the local models. A file takes its name only once it is whole, so a half one is never in use. */
import { copyFile, mkdir, open, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { StetError } from '../document/stet-error.ts';
import { download, isWhole } from './download.ts';
import { fileNameOf, MODEL_FILES, type ModelFile, type Pinned, soundBytes } from './model-files.ts';
import type { Places } from './places.ts';
import { type Layout, quantise } from './quantise.ts';

export interface SetUpProgress {
  doing: 'fetching' | 'preparing';
  /** Bytes of the sources, of all the files that are wanted. */
  done: number;
  total: number;
}

export interface SetUp {
  places: Places;
  fetch: typeof fetch;
  /** A folder that has the files, prepared or as huggingface.co has them. Nothing is fetched then. */
  from?: string;
  files?: ModelFile[];
  signal?: AbortSignal;
  onProgress?(progress: SetUpProgress): void;
}

async function firstWhole(paths: string[], pinned: Pinned): Promise<string | undefined> {
  for (const path of paths) if (await isWhole(path, pinned)) return path;
  return undefined;
}

async function findSource(folder: string, { source }: ModelFile): Promise<string> {
  const { model, path } = source;
  const places = [model, basename(model), ''].flatMap((inner) =>
    [path, basename(path)].map((name) => join(folder, inner, name)),
  );
  const found = await firstWhole(places, source);
  if (found) return found;
  throw new StetError(`${folder} has no sound copy of ${path} from ${model}. Put it at ${places[0]}.`);
}

async function install(
  file: ModelFile,
  setUp: SetUp,
  tell: (doing: SetUpProgress['doing'], done: number) => void,
): Promise<void> {
  const { places, from, fetch, signal } = setUp;
  const { source } = file;
  const target = join(places.cache, fileNameOf(file));
  const [fetched, made] = [`${target}.part`, `${target}.new`];
  const prepared = from && (await firstWhole([join(from, fileNameOf(file))], file));
  const input = prepared || (from ? await findSource(from, file) : fetched);
  if (!from) {
    const hub = (process.env.HF_ENDPOINT || 'https://huggingface.co').replace(/\/$/, '');
    const onBytes = (done: number): void => tell('fetching', done);
    await download(`${hub}/${source.model}/resolve/main/${source.path}`, fetched, source, {
      fetch,
      signal,
      onBytes,
    });
  }
  try {
    if (prepared || !file.isQuantised) await copyFile(input, made);
    else {
      const layout = JSON.parse(await readFile(join(places.reader, 'layout.json'), 'utf8')) as Layout;
      await writeFile(
        made,
        await quantise(input, layout, () => (signal?.throwIfAborted(), tell('preparing', source.size))),
      );
    }
    if (!(await isWhole(made, file)))
      throw new StetError(`${made} did not come out as it should, so it was not kept.`);
    await using written = await open(made, 'r');
    await written.sync().catch(() => undefined);
  } catch (error) {
    await rm(made, { force: true });
    throw error;
  }
  await rename(made, target);
  await rm(fetched, { force: true });
}

/** Gives how many files were missing or damaged. The caller sees to it that one set-up runs at a time. */
export async function setUpModels(setUp: SetUp): Promise<number> {
  const wanted = (setUp.files ?? MODEL_FILES).filter((file) => !soundBytes(setUp.places, file));
  const total = wanted.reduce((sum, { source }) => sum + source.size, 0);
  await mkdir(setUp.places.cache, { recursive: true });
  let before = 0;
  for (const file of wanted) {
    await install(file, setUp, (doing, done) => setUp.onProgress?.({ doing, done: before + done, total }));
    before += file.source.size;
  }
  return wanted.length;
}
