/** The close read, as it runs inside its worker. */
import { readFileSync } from 'node:fs';
import { readClosely, type Request, type Weighed } from '../../checks/prose/close/read.ts';
import { Lexicon } from '../../checks/prose/english/lexicon.ts';
import { NearWords } from '../../checks/prose/spelling/near-words.ts';
import { messageOf } from '../../document/stet-error.ts';
import { openCloseModel, type OpenModel } from '../../language/close-model.ts';
import { modelPlaces } from '../../store/model-places.ts';
import { resourcePath } from '../../store/package-files.ts';

const lexicon = new Lexicon((name) => readFileSync(resourcePath(name)));
const words = { lexicon, nearWords: new NearWords(lexicon) };
let opening: Promise<OpenModel> | undefined;

/** A reading of each request, or why the model cannot be opened. */
export async function read(requests: Request[]): Promise<Weighed[][] | string> {
  const model = await (opening ??= openCloseModel(modelPlaces())).catch(messageOf);
  if (typeof model !== 'string') return readClosely(model, words, requests);
  opening = undefined;
  return model;
}
