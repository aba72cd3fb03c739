/** The close read's yardstick: the model is opened, and sees each sentence of the files named once. Prints milliseconds. */
import { readFileSync } from 'node:fs';
import { wordsOf } from '../../src/checks/prose/close/tags.ts';
import { tokenise } from '../../src/checks/prose/english/tokens.ts';
import { NO_HOUSE_STYLE } from '../../src/document/house-style.ts';
import { NO_SITE } from '../../src/document/site.ts';
import { Roberta } from '../../src/language/roberta.ts';
import { jobs } from '../../src/review/checking/jobs.ts';
import { modelPlaces } from '../../src/store/model-places.ts';

const posts: string[][][] = [];
for (const path of process.argv.slice(2)) {
  const subject = { text: readFileSync(path, 'utf8'), flavour: 'gfm' as const, flavourChosen: false };
  const { sentences } = await jobs.checkText(
    { ...subject, style: NO_HOUSE_STYLE, site: NO_SITE },
    { close: {} },
  );
  posts.push(sentences.map(({ request }) => wordsOf(tokenise(request.text))));
}
const started = performance.now();
const model = await Roberta.open(modelPlaces());
for (const sentences of posts) await model.tag(sentences);
console.log(performance.now() - started);
