/** A review as a Word file, and the author's answer in it. */
import { checkAnswerSize } from '../../document/answer-file.ts';
import { checkLimits } from '../../document/limits.ts';
import { compose, draftOf } from '../../document/choices.ts';
import { isNotebook } from '../../document/notebook/cells.ts';
import { StetError } from '../../document/stet-error.ts';
import { counted } from '../../document/words/counted.ts';
import type { Returned, Sent } from '../../export/word/index.ts';
import type { Tally } from '../../export/word/proposals.ts';
import { settingsIn } from '../../review/settings.ts';
import { addComment, addReply, commentsOn } from '../../review/threads/comments.ts';
import { Handovers } from '../../store/handovers.ts';
import { findSite } from '../../store/site.ts';
import type { ThreadView, WordMethods } from '../contract.ts';
import { click, recheck } from './clicks.ts';
import type { Desk } from './desk.ts';

const loadWord = (): Promise<typeof import('../../export/word/index.ts')> =>
  import('../../export/word/index.ts');

/** A file that has lost its bookmark is of this post if this much of their wording is shared. */
const LEAST_LIKENESS = 0.5;
/** It is compared with this many of the files that were made last. */
const COMPARED = 8;

function sentFiles({ store }: Desk): Handovers<Sent> {
  return new Handovers<Sent>(store.db, 'word');
}

async function sentNow({ store }: Desk, view: ThreadView): Promise<Sent> {
  if (isNotebook(view.original))
    throw new StetError('A notebook cannot go as a Word file: export the report for the author instead.');
  return (await loadWord()).sentOf(view, settingsIn(store).reviewer.trim() || 'Editor');
}

export async function wordFile(desk: Desk, view: ThreadView): Promise<Uint8Array> {
  const { parsePost } = await import('../../document/parse.ts');
  const { SiteImages } = await import('../../review/checking/previews.ts');
  const sent = await sentNow(desk, view);
  const post = parsePost(sent.draft, sent.flavour);
  const images = new SiteImages(post, findSite(view.path));
  const picture = (url: string): Uint8Array | null => {
    const found = url.startsWith('data:') ? { src: url } : images.find(url);
    return 'src' in found ? Buffer.from(found.src.slice(found.src.indexOf(',') + 1), 'base64') : null;
  };
  const bytes = await (
    await loadWord()
  ).wordFileOf(sent, post, { title: view.name, date: new Date(), picture });
  desk.store.durably(() => sentFiles(desk).put(view.thread, sent.id, sent));
  return bytes;
}

function summaryOf(
  author: string,
  name: string,
  { edits, accepted, rejected, comments, unmapped }: Tally,
): string {
  const parts = [
    edits > 0 && counted(edits, 'edit'),
    accepted > 0 && `${counted(accepted, 'change')} accepted`,
    rejected > 0 && `${counted(rejected, 'change')} rejected`,
    comments > 0 && counted(comments, 'comment'),
    unmapped > 0 && `${counted(unmapped, 'edit')} that could only come as a comment`,
  ].filter((part) => part !== false);
  return parts.length === 0
    ? `There is nothing new in ${name}.`
    : `${author} answered: ${new Intl.ListFormat('en-GB').format(parts)}.`;
}

export function word(desk: Desk): WordMethods {
  const { store, views } = desk;
  const files = sentFiles(desk);

  /** The thread and the others of its post, as a post may be saved and opened again while the author has it. */
  function kinOf(thread: string): string[] {
    const { path } = store.threads.get(thread);
    return [...new Set([thread, ...(path === null ? [] : store.threads.at(path).map(({ id }) => id))])];
  }

  function homeOf({ id = '' }: Returned, shown: string | undefined, name: string): string {
    const threads = files.under(id).flatMap(({ thread }) => kinOf(thread));
    const open = threads.filter((thread) => store.threads.get(thread).status !== 'saved');
    const home = open.find((thread) => thread === shown) ?? open[0] ?? threads[0] ?? shown;
    if (home === undefined)
      throw new StetError(`Open the post that ${name} answers, and then give Stet the file again.`);
    return home;
  }

  async function sentAs(returned: Returned, view: ThreadView, name: string): Promise<Sent> {
    const { likeness, shortHash } = await loadWord();
    const { id } = returned;
    const made = kinOf(view.thread).flatMap((thread) => files.of(thread));
    const isOfThisText = id?.startsWith(shortHash(view.original));
    const known =
      made.find((sent) => sent.id === id) ?? (isOfThisText ? files.under(id ?? '')[0]?.value : undefined);
    if (known) return known;
    // With no record of the file, all that the author changed can only be told from the review as it stands.
    const candidates =
      id === undefined && made.length > 0 ? made.slice(0, COMPARED) : [await sentNow(desk, view)];
    const [best] = candidates
      .map((sent) => ({ sent, share: likeness(sent, returned) }))
      .sort((a, b) => b.share - a.share);
    if (best && (isOfThisText || (id === undefined && made.length > 0 && best.share >= LEAST_LIKENESS)))
      return best.sent;
    throw new StetError(
      `${name} was not made from this review of ${view.name}, so nothing was taken from it.`,
    );
  }

  return {
    async importAnswer({ name, base64, ...given }) {
      const { answerIn, proposalsOf, readWordFile } = await loadWord();
      checkAnswerSize(Buffer.byteLength(base64, 'base64'), name);
      const returned = readWordFile(Buffer.from(base64, 'base64'), name);
      const thread = given.thread ?? homeOf(returned, given.shown, name);
      const sent = await sentAs(returned, await views.view(thread), name);
      const answer = answerIn(returned, sent);
      let tally!: Tally;
      const { state } = await click(desk, thread, (review) => {
        const proposals = proposalsOf(
          answer,
          sent,
          review,
          commentsOn(store, thread, store.threads.get(thread).post.text),
        );
        checkLimits(draftOf(review.original, compose(review.checked, proposals.choices)), 'The draft');
        for (const comment of proposals.comments) addComment(store, thread, comment);
        for (const { comment, reply } of proposals.replies) addReply(store, thread, comment, reply);
        ({ tally } = proposals);
        return proposals.choices;
      });
      const view =
        tally.edits > 0 ? await recheck(desk, thread, { kind: 'check' }) : views.viewOf(thread, state);
      return { view, tally, summary: summaryOf(answer.author, name, tally) };
    },
  };
}
