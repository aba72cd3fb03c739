/**
 * Reads closely the text that calibrates the close read: `node gather.ts PARAGRAPHS WORK`. That is the real corrections
 * of the held-out sources, their paragraphs as posts, and the READMEs of the installed packages. It can be run again
 * after a stop. Delete WORK/readings.jsonl after any change to the adapter or to what it proposes.
 */
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyse } from '../../src/checks/prose/analyse.ts';
import type { CloseModel } from '../../src/checks/prose/close/models.ts';
import { readClosely, type Request, type Weighed } from '../../src/checks/prose/close/read.ts';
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
import { logged } from './logged.ts';
import { HELD_OUT, type Paragraph, passagesOf, readParagraphs } from './paragraphs.ts';

export interface Gathered {
  sentences: { sentence: Sentence; edits: Weighed[] }[];
  /** For a real correction: the text of its paragraph once that is made. */
  mended?: string;
}

/** A post is this many paragraphs in a row, and one in so many is read whole. */
const [POST, POSTS_APART] = [24, 14];
/** So are these packages' READMEs. Many of their writers have another first language. */
const READ_WHOLE =
  `wink-nlp wink-eng-lite-web-model unzipper tmp-promise tmp tiny-async-pool resedit pure-rand pkijs long
  js-yaml iconv-lite http-cache-semantics hono global-agent fast-uri docx asn1js adm-zip @xmldom/xmldom
  @malept/flatpak-bundler`.split(/\s+/);
const BATCH = 150;

const [folder = '', work = ''] = process.argv.slice(2);
const language = loadLanguage((name) => readFileSync(resourcePath(name)));
const opened = await openCloseModel(modelPlaces());
// The masked model has no adapter, so what it said holds after any training.
const model: CloseModel = { ...opened, contrast: logged(join(work, 'contrasts.jsonl'), opened.contrast) };
const read = logged(join(work, 'readings.jsonl'), (requests: Request[]) =>
  readClosely(model, language, requests),
);

function sentencesIn(text: string): Sentence[] {
  const post = parsePost(text, 'gfm');
  const { english } = sortByLanguage(
    text,
    extractProse(post).map((passage) => ({ passage, analysis: analyse(language, passage) })),
  );
  const survey = new Survey(language, post, NO_HOUSE_STYLE, english);
  return english.flatMap(({ passage, analysis }) => sentencesOf(passage, hitsOf(passage, analysis, survey)));
}

/** Doubtful spellings are too rare in the posts that are read whole, so they are taken from the others too. */
function spellingsIn(text: string): Sentence[] {
  return sentencesIn(text).flatMap((sentence) => {
    const { proposals } = sentence.request;
    const isOfSpelling = proposals.length > 0 && proposals.every(({ isSpelling }) => isSpelling);
    return isOfSpelling ? [{ ...sentence, request: { ...sentence.request, scope: 'none' as const } }] : [];
  });
}

function correctionsIn({ text, corrections = [] }: Paragraph): { sentences: Sentence[]; mended: string }[] {
  const sentences = sentencesIn(text);
  return corrections.map(({ start, end, after }) => ({
    sentences: sentences.filter(({ source }) => source.start <= end && start <= source.end),
    mended: passagesOf(applyEdits(text, [{ start, end, replacement: after }]))
      .map((passage) => masked(passage.text, passage.standIns))
      .join(' '),
  }));
}

const heldOut = (name: 'plain' | 'corrections'): Paragraph[] =>
  readParagraphs(folder, name).filter(({ source }) => HELD_OUT.has(source));
const plain = [...new Set(heldOut('plain').map(({ text }) => text))];
const posts = plain.flatMap((_, at) => (at % POST === 0 ? [plain.slice(at, at + POST).join('\n\n')] : []));
const modules = join(import.meta.dirname, '../../node_modules');
const readmes = globSync('{*,@*/*}/{README,readme}.md', { cwd: modules }).sort();
const all = [
  ...heldOut('corrections').flatMap(correctionsIn),
  ...posts.map((text, at) => ({ sentences: (at % POSTS_APART === 0 ? sentencesIn : spellingsIn)(text) })),
  ...readmes.map((path) => {
    const isWhole = READ_WHOLE.some((name) => path.startsWith(`${name}/`));
    return { sentences: (isWhole ? sentencesIn : spellingsIn)(readFileSync(join(modules, path), 'utf8')) };
  }),
];

const requestsOf = (sentences: Sentence[]): Request[] => sentences.map(({ request }) => request);
const unread = all.flatMap(({ sentences }) => requestsOf(sentences));
while (unread.length > 0) {
  await read(unread.splice(0, BATCH));
  console.error(`${unread.length} sentences left, ${opened.work()} pieces so far`);
}
const gathered: Gathered[] = [];
for (const each of all) {
  const edits = await read(requestsOf(each.sentences));
  gathered.push({
    ...each,
    sentences: each.sentences.map((sentence, at) => ({ sentence, edits: edits[at] ?? [] })),
  });
}
writeFileSync(join(work, 'gathered.json'), JSON.stringify(gathered));
