/** Puts the prepared models in models/, for an installer to carry. */
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileNameOf, MODEL_FILES } from '../src/language/model-files.ts';
import { setUp } from '../src/service/set-up.ts';
import { modelPlaces } from '../src/store/model-places.ts';

const { folder } = await setUp({});
for (const name of MODEL_FILES.map(fileNameOf)) {
  if (existsSync(join(folder, name))) cpSync(join(folder, name), join(modelPlaces().shipped, name));
}
