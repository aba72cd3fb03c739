import { toHtml } from 'hast-util-to-html';
import { applyEdits, editsBetween } from '../document/edits.ts';
import type { Edit } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import { isNotebook } from '../document/notebook/cells.ts';
import { markdownOf } from '../document/notebook/view.ts';
import { parsePost } from '../document/parse.ts';
import type { Post } from '../document/post.ts';
import { changedRanges } from './changes.ts';
import { Images, type LocalImages } from './images.ts';
import { renderSide } from './render-side.ts';
import { PAGE_CSS, POST_CSS } from './styles.ts';

/** Sanitised HTML of the post before and after, with the changes marked, and the CSS that both need. */
export interface Preview {
  before: string;
  after: string;
  css: string;
  /** How many remote images and the like were left out. */
  blockedRemote: number;
}

export interface PreviewInput {
  original: string;
  edits: Edit[];
  flavour: Flavour;
  imagesOf(draft: Post): LocalImages;
  allowRemote: boolean;
}

/** A notebook is shown as its cells. */
function shown({ original, edits }: PreviewInput): Pick<PreviewInput, 'original' | 'edits'> {
  if (!isNotebook(original)) return { original, edits };
  const [before = '', after = ''] = [original, applyEdits(original, edits)].map((json) =>
    markdownOf(json, { name: 'The draft', forReading: true }),
  );
  return { original: before, edits: editsBetween(before, after) };
}

export async function renderPreview(input: PreviewInput): Promise<Preview> {
  const { flavour, imagesOf, allowRemote } = input;
  const { original, edits } = shown(input);
  const changes = changedRanges(original, edits);
  const draft = parsePost(applyEdits(original, edits), flavour);
  const images = new Images(imagesOf(draft), allowRemote);
  const after = await renderSide({ post: draft, mark: 'ins', changes: changes.after }, images);
  const before = await renderSide(
    { post: parsePost(original, flavour), mark: 'del', changes: changes.before },
    images,
  );
  return { before, after, css: POST_CSS, blockedRemote: images.blocked.size };
}

/** The preview as one file that needs nothing else. Its own policy keeps it inert in any browser. */
export async function renderPage(input: PreviewInput & { title: string }): Promise<string> {
  const { before, after, css } = await renderPreview(input);
  const isChanged = input.edits.length > 0;
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:${input.allowRemote ? ' https: http:' : ''}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${toHtml({ type: 'text', value: input.title })}</title>
<style>${css}${PAGE_CSS}</style>
</head>
<body>
${isChanged ? '<label><input type="checkbox"> Before and after</label>' : ''}
<main>
${isChanged ? `<section id="before" aria-label="Before">${before}</section>` : ''}
<section aria-label="Draft">${after}</section>
</main>
</body>
</html>
`;
}
