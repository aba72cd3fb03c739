/** Opening a pull request's posts, and sending their review. GitHub itself is the record of what was sent. */
import { isPostName } from '../../document/post-files.ts';
import type { PostedComment } from '../../document/pull-request.ts';
import { messageOf, StetError } from '../../document/stet-error.ts';
import { addThread } from '../../review/threads/records.ts';
import { hashOf } from '../../store/hash.ts';
import { postOf } from '../../store/read-post.ts';
import { parsePullAddress } from '../../web/github/address.ts';
import type { ChangedFile, PullRequest } from '../../web/github/client.ts';
import type { Opened, OutgoingReview, PullRequestMethods, ReviewOptions, ThreadView } from '../contract.ts';
import type { KeyVault } from '../host.ts';
import type { Desk } from './desk.ts';
import { asPosted, type PullPost, pullPosts, reviewedPost, takeComments } from './pull-threads.ts';

/** The files and comments of one head. They are read in several requests, between which someone may push. */
async function snapshotOf(
  pull: PullRequest,
): Promise<{ head: string; files: ChangedFile[]; comments: PostedComment[] }> {
  let { head } = await pull.state();
  for (let tries = 0; tries < 3; tries++) {
    const snapshot = { head, files: await pull.files(), comments: await pull.comments() };
    ({ head } = await pull.state());
    if (head === snapshot.head) return snapshot;
  }
  throw new StetError('The pull request keeps changing: try again in a moment.');
}

/** The reviewer's replies to GitHub's comments. One that came from there, or went there, is on the pull request. */
function newReplies(
  view: ThreadView,
  { path, taken }: PullPost,
  posted: readonly PostedComment[],
): OutgoingReview['replies'] {
  return posted.flatMap(({ id, parent, author, body }) => {
    const comment = parent === null ? view.comments.find((each) => each.id === taken[id]) : undefined;
    const there = posted.filter((each) => each.parent === id).map((each) => asPosted(each.body));
    return (comment?.replies ?? [])
      .filter((reply) => !there.includes(asPosted(reply.text)) && !(`${id} ${reply.at}` in taken))
      .map(({ text }) => ({ comment_id: id, body: text, path, answers: `${author}: ${body}` }));
  });
}

export function pullRequests(desk: Desk, vault: KeyVault | undefined): PullRequestMethods {
  const { store, views, runner, backlog } = desk;
  const posts = pullPosts(store);
  let tokens: Promise<Record<string, string>> | undefined;
  const storedTokens = (): Promise<Record<string, string>> =>
    (tokens ??= (async () => JSON.parse((await vault?.load()) ?? '{}') as Record<string, string>)().catch(
      () => ({}),
    ));

  async function connect(text: string): Promise<PullRequest> {
    const address = parsePullAddress(text);
    const [{ PullRequest }, { tokenFor }] = await Promise.all([
      import('../../web/github/client.ts'),
      import('../../web/github/token.ts'),
    ]);
    return new PullRequest(address, await tokenFor(address.host, (await storedTokens())[address.host]));
  }

  async function openPost(
    pull: PullRequest,
    file: ChangedFile,
    snapshot: Awaited<ReturnType<typeof snapshotOf>>,
    options: ReviewOptions,
  ): Promise<string> {
    const address = pull.address.page;
    const earlier = (): { thread: string; value: PullPost } | undefined =>
      posts.under(address).find(({ value }) => value.path === file.path && value.blob === file.blob);
    const content = earlier() ? null : postOf(await pull.bytesOf(file), file.path);
    const thread = store.durably(() => {
      const known = earlier();
      const id =
        known?.thread ??
        addThread(
          store,
          { path: null, name: file.path, file: content as NonNullable<typeof content> },
          options,
        );
      const post = { taken: {}, sent: [], ...known?.value, ...file, address, head: snapshot.head };
      posts.put(id, address, { ...post, taken: takeComments(store, id, post, snapshot.comments) });
      store.threads.update(id, {});
      return id;
    });
    if (content) backlog.add(thread, { runCode: options.runCode }, false);
    desk.announce(thread);
    return thread;
  }

  /** The threads of the same pull request at the same head, by path. */
  function fellowsOf(
    thread: string,
  ): [{ thread: string; value: PullPost }, ...{ thread: string; value: PullPost }[]] {
    const [own] = posts.of(store.threads.get(thread).id);
    if (!own) throw new StetError(`Thread ${thread} is not of a pull request.`);
    const fellows = posts.under(own.address).filter(({ value }) => value.head === own.head);
    return fellows.sort((a, b) => a.value.path.localeCompare(b.value.path)) as ReturnType<typeof fellowsOf>;
  }

  async function outgoing(thread: string): Promise<{ pull: PullRequest; outgoing: OutgoingReview }> {
    const { pointsOf, reviewOf } = await import('../../export/github/review.ts');
    const fellows = fellowsOf(thread);
    const { address, head } = fellows[0].value;
    const reviewed = await Promise.all(
      fellows.map(async (each) => ({ view: await views.view(each.thread), post: each.value })),
    );
    const unready = reviewed.find(({ view }) => view.pausedAt !== 'review' && view.status !== 'saved');
    if (unready)
      throw new StetError(
        `The checks of ${unready.post.path} have not finished, so its review is not whole yet.`,
      );
    const pull = await connect(address);
    const [state, comments, reviews] = [
      await pull.state(),
      await pull.comments(),
      (await pull.reviews()).map(asPosted),
    ];
    if (state.head !== head) {
      throw new StetError(
        'The pull request has new commits, so nothing was sent. Open it again: posts that did not change keep their threads.',
      );
    }
    const points = reviewed
      .flatMap(({ view, post }) => pointsOf(reviewedPost(view, post)))
      .filter((point) =>
        typeof point === 'string'
          ? !reviews.some((text) => `${text}\n\n`.includes(`${asPosted(point)}\n\n`))
          : !comments.some(
              ({ path, lines, body }) =>
                path === point.path && lines?.last === point.line && asPosted(body) === asPosted(point.body),
            ),
      );
    const { request, leftOut } = reviewOf(points, head);
    const content = {
      address,
      review: points.length > leftOut ? request : null,
      replies: reviewed.flatMap(({ view, post }) => newReplies(view, post, comments)),
    };
    const seal = hashOf(JSON.stringify(content)).slice(0, 10);
    return { pull, outgoing: { ...content, title: state.title, leftOut, hasToken: pull.hasToken, seal } };
  }

  async function send(thread: string, seal: string): Promise<boolean> {
    const {
      pull,
      outgoing: { review, replies, address, seal: actual },
    } = await outgoing(thread);
    if (!review && replies.length === 0) return false;
    if (seal !== actual)
      throw new StetError('The review has changed since it was shown, so nothing was sent: read it again.');
    if (!pull.hasToken)
      throw new StetError(
        `Sending needs a token for ${pull.address.host}: set GITHUB_TOKEN, or run “gh auth login”.`,
      );
    store.durably(() => {
      for (const { thread: id, value } of fellowsOf(thread)) {
        const bodies = [...(review?.comments ?? []), ...replies]
          .filter(({ path }) => path === value.path)
          .map(({ body }) => asPosted(body));
        posts.put(id, address, { ...value, sent: [...new Set([...value.sent, ...bodies])] });
      }
    });
    if (review) await pull.review(review);
    for (const { comment_id, body } of replies) await pull.reply({ comment_id, body });
    return true;
  }

  return {
    async openPullRequest({ address, options = {} }) {
      const pull = await connect(address);
      const snapshot = await snapshotOf(pull);
      const files = snapshot.files.filter(({ path }) => isPostName(path));
      if (files.length === 0) throw new StetError('That pull request changes no Markdown post.');
      const opened: Opened = { threads: [], errors: [] };
      for (const file of files) {
        try {
          opened.threads.push(
            views.summary(store.threads.get(await openPost(pull, file, snapshot, options))),
          );
        } catch (error) {
          if (!(error instanceof StetError)) throw error;
          opened.errors.push({ path: file.path, message: messageOf(error) });
        }
      }
      return opened;
    },

    pullRequestOf: async ({ thread }) => posts.of(store.threads.get(thread).id)[0]?.address ?? null,

    outgoingReview: async ({ thread }) => (await outgoing(thread)).outgoing,

    // One thread's turn keeps two clicks, or two processes, from both finding the review unsent.
    sendReview: async ({ thread, seal }) =>
      runner.inTurn(fellowsOf(thread)[0].thread, () => send(thread, seal)),

    async setGitHubToken({ address, token }) {
      const { host } = parsePullAddress(address);
      const { [host]: _old, ...others } = await storedTokens();
      const all = token === null ? others : { ...others, [host]: token };
      tokens = Promise.resolve(all);
      await vault?.store(Object.keys(all).length === 0 ? null : JSON.stringify(all)).catch(() => false);
    },
  };
}
