import { compose, draftOf } from '../../../src/document/choices.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { answerIn, proposalsOf, readWordFile, sentOf, wordFileOf } from '../../../src/export/word/index.ts';
import { type Given, viewOf } from '../view.ts';
import { Author } from './author.ts';

export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** A review as a Word file, and the means to take an answer to it, with no store. */
export async function send(original: string, given: Given[] = [], more = {}) {
  const view = viewOf(original, given, more);
  const sent = sentOf(view, 'Eddie');
  const picture = (url) => (url.endsWith('.png') ? PIXEL : null);
  const bytes = await wordFileOf(sent, parsePost(sent.draft, sent.flavour), {
    title: 'post.md',
    date: new Date(0),
    picture,
  });
  function take(file: Uint8Array | Author) {
    const answer = answerIn(readWordFile(file instanceof Author ? file.save() : file, 'post.docx'), sent);
    const statuses = Object.fromEntries(view.findings.map(({ id, status }) => [id, status]));
    const review = {
      original,
      checked: view.findings,
      findings: view.findings,
      choices: { post: '', statuses, edits: [] },
    };
    const { choices, ...rest } = proposalsOf(answer, sent, review, view.comments);
    const findings = compose(view.findings, choices);
    return {
      ...rest,
      findings,
      draft: draftOf(original, findings),
      said: rest.comments.map(({ text }) => text),
    };
  }
  return { view, bytes, take, author: () => new Author(bytes) };
}
