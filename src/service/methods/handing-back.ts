import { encode } from '../../document/encoding.ts';
import { visibleJson } from '../../document/words/visible-text.ts';
import { patchPaths } from '../../store/patch-paths.ts';
import { findSite } from '../../store/site.ts';
import type { PreviewRequest } from '../../review/checking/jobs.ts';
import type { ExportKind, HandingBackMethods, ThreadView } from '../contract.ts';
import { fixesIn } from '../../document/choices.ts';
import type { KeyVault } from '../host.ts';
import type { Desk } from './desk.ts';
import { pullRequests } from './pull-requests.ts';
import { pullPosts, reviewedPost } from './pull-threads.ts';
import { since } from './since.ts';
import { word, wordFile } from './word.ts';

const KINDS: Record<ExportKind, { suffix: string | null; mediaType: string }> = {
  markdown: { suffix: null, mediaType: 'text/markdown' },
  html: { suffix: '.html', mediaType: 'text/html' },
  patch: { suffix: '.patch', mediaType: 'text/x-diff' },
  report: { suffix: '.report.html', mediaType: 'text/html' },
  record: { suffix: '.record.json', mediaType: 'application/json' },
  docx: {
    suffix: '.docx',
    mediaType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  },
  github: { suffix: '.review.json', mediaType: 'application/json' },
};

function previewRequest(
  { original, findings, flavour, path }: ThreadView,
  allowRemote: boolean,
): PreviewRequest {
  const edits = fixesIn(findings).map(({ start, end, replacement }) => ({ start, end, replacement }));
  return { original, edits, flavour, site: findSite(path), allowRemote };
}

export function handingBack(desk: Desk, tokenVault?: KeyVault): HandingBackMethods {
  const { store, runner, views, checkers } = desk;

  async function reviewRequest(view: ThreadView, path: string): Promise<Uint8Array> {
    const { pointsOf, reviewOf } = await import('../../export/github/review.ts');
    const [pull] = pullPosts(store).of(view.thread);
    const { request } = reviewOf(pointsOf(pull ? reviewedPost(view, pull) : { view, path }), pull?.head);
    return Buffer.from(visibleJson(request));
  }

  async function bytesOf(thread: string, kind: ExportKind): Promise<Uint8Array> {
    const { state } = await runner.head(thread);
    const view = views.viewOf(thread, state);
    const { form } = state.input.post;
    if (kind === 'markdown') return encode(view.draft, state.output.saved?.form ?? form);
    if (kind === 'html') {
      return Buffer.from(
        await checkers.structure.call('page', { ...previewRequest(view, false), title: view.name }),
      );
    }
    if (kind === 'docx') return wordFile(desk, view);
    const [pathInRepository] = view.path === null ? [] : patchPaths([view.path]);
    if (kind === 'github') return reviewRequest(view, pathInRepository ?? store.threads.get(thread).fileName);
    const { patchOf, recordOf, reportOf } = await import('../../export/index.ts');
    return { patch: patchOf, report: reportOf, record: recordOf }[kind]({ view, form, pathInRepository });
  }

  return {
    ...word(desk),
    ...since(desk),
    ...pullRequests(desk, tokenVault),

    preview: async ({ thread, allowRemote = false }) =>
      checkers.structure.call('preview', previewRequest(await views.view(thread), allowRemote)),

    async exportThread({ thread, as }) {
      const { suffix, mediaType } = KINDS[as];
      const name = store.threads.get(thread).fileName.replace(/^.*\//, '');
      return {
        fileName: suffix === null ? name : name.replace(/\.[^.]*$/, '') + suffix,
        mediaType,
        base64: Buffer.from(await bytesOf(thread, as)).toString('base64'),
      };
    },
  };
}
