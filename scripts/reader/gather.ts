/**
 * Reads closely the text that calibrates the close read: `node gather.ts PARAGRAPHS WORK [POST…]`. That is the real
 * corrections of the held-out sources, some of their paragraphs as posts, and any other posts. It can be run again
 * after a stop. Delete WORK/readings.jsonl after any change to the adapter or to what it proposes.
 */
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyse } from '../../src/checks/prose/analyse.ts';
import type { CloseReadings } from '../../src/checks/prose/close/close-read.ts';
import { readClosely, type Weighed } from '../../src/checks/prose/close/read.ts';
import { type Sentence, sentencesOf } from '../../src/checks/prose/close/requests.ts';
import { sortByLanguage } from '../../src/checks/prose/english/foreign.ts';
import { loadLanguage } from '../../src/checks/prose/english/load.ts';
import { masked } from '../../src/checks/prose/english/tokens.ts';
import { hitsOf } from '../../src/checks/prose/hits.ts';
import { Survey } from '../../src/checks/prose/survey.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { NO_HOUSE_STYLE } from '../../src/document/house-style.ts';
import { parsePost } from '../../src/document/parse.ts';
import { extractProse } from '../../src/document/prose/extract.ts';
import { openCloseModel } from '../../src/language/close-model.ts';
import { modelPlaces } from '../../src/store/model-places.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { HELD_OUT, NAME_PLACE, passagesOf, readParagraphs } from './paragraphs.ts';

export interface Gathered {
  sentences: { sentence: Sentence; edits: Weighed[] }[];
  /** For a real correction: the text of its paragraph once that is made. */
  mended?: string;
  /** Its sentences were made up around names, so no respelling in them is right. */
  isSound?: boolean;
}

/** A post is this many paragraphs in a row, and one in so many is read. So are one in so many corrections. */
const [POST, POSTS_APART, CORRECTIONS_APART] = [24, 14, 2];

const [folder = '', work = '', ...paths] = process.argv.slice(2);
const language = loadLanguage((name) => readFileSync(resourcePath(name)));
const model = await openCloseModel(modelPlaces());
const log = join(work, 'readings.jsonl');
const logged = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
const readings: CloseReadings = Object.fromEntries(
  logged.map((line) => JSON.parse(line) as [string, Weighed[]]),
);

function sentencesIn(text: string, known = language): Sentence[] {
  const post = parsePost(text, 'gfm');
  const { english } = sortByLanguage(
    text,
    extractProse(post).map((passage) => ({ passage, analysis: analyse(language, passage) })),
  );
  const survey = new Survey(known, post, NO_HOUSE_STYLE, english);
  return english.flatMap(({ passage, analysis }) => sentencesOf(passage, hitsOf(passage, analysis, survey)));
}

const heldOut = (name: 'plain' | 'corrections'): ReturnType<typeof readParagraphs> =>
  readParagraphs(folder, name).filter(({ source }) => HELD_OUT.has(source));
const plain = [...new Set(heldOut('plain').map(({ text }) => text))];
const posts = plain.flatMap((_, at) => (at % POST === 0 ? [plain.slice(at, at + POST).join('\n\n')] : []));

/** Doubtful spellings are too rare in the posts that are read whole, so they are taken from the others too. */
const spellingsIn = (text: string, known = language): Sentence[] =>
  sentencesIn(text, known).flatMap((sentence) => {
    const request = { ...sentence.request, scope: 'none' as const };
    const isOfSpelling =
      request.proposals.length > 0 && request.proposals.every(({ isSpelling }) => isSpelling);
    return isOfSpelling ? [{ ...sentence, request, key: JSON.stringify(request) }] : [];
  });

// The list of packages would speak for these names, and the next ones will not be on it.
const names = language.packages
  .trim()
  .split('\n')
  .filter((_, at) => at % 2 === 0);
const frames = plain.filter(
  (text) => text.length < 160 && NAME_PLACE.test(text) && spellingsIn(text).length === 0,
);
const named = names.map((name, at) => frames[at % frames.length]?.replace(NAME_PLACE, name) ?? '');
const corrections = heldOut('corrections').flatMap(({ text, corrections: [only, other] = [] }, at) => {
  if (!only || other || at % CORRECTIONS_APART > 0) return [];
  const mended = passagesOf(applyEdits(text, [{ ...only, replacement: only.after }]));
  const sentences = sentencesIn(text).filter(
    ({ source }) => source.start <= only.end && only.start <= source.end,
  );
  return [{ sentences, mended: mended.map((passage) => masked(passage.text, passage.standIns)).join(' ') }];
});
const texts = [
  ...paths.map((path) => readFileSync(path, 'utf8')),
  ...posts.filter((_, at) => at % POSTS_APART === 0),
];
const all = [
  ...texts.map((text) => ({ sentences: sentencesIn(text) })),
  ...posts.filter((_, at) => at % POSTS_APART > 0).map((text) => ({ sentences: spellingsIn(text) })),
  ...corrections,
  ...named.map((text) => ({ sentences: spellingsIn(text, { ...language, packages: '' }), isSound: true })),
];

const unread = all.flatMap(({ sentences }) => sentences).filter(({ key }) => !readings[key]);
for (let batch = unread.splice(0, 150); batch.length > 0; batch = unread.splice(0, 150)) {
  const read = await readClosely(
    model,
    language,
    batch.map(({ request }) => request),
  );
  appendFileSync(
    log,
    batch.map(({ key }, at) => `${JSON.stringify([key, (readings[key] = read[at] ?? [])])}\n`).join(''),
  );
  console.error(`${unread.length} sentences left, ${model.work()} pieces so far`);
}
const gathered = all.map((each): Gathered => ({
  ...each,
  sentences: each.sentences.map((sentence) => ({ sentence, edits: readings[sentence.key] ?? [] })),
}));
writeFileSync(join(work, 'gathered.json'), JSON.stringify(gathered));
