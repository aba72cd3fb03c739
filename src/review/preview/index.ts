import { raw } from 'hast-util-raw';
import { defaultSchema, sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { toHast } from 'mdast-util-to-hast';
import { applyEdits } from '../../document/edits.ts';
import type { Edit } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import { parsePost } from '../../document/parse.ts';
import type { Site } from '../../document/site.ts';
import type { Preview } from '../contract.ts';

export interface PreviewInput {
  original: string;
  edits: Edit[];
  flavour: Flavour;
  site: Site;
  allowRemote: boolean;
}

export async function renderPreview({ original, edits, flavour }: PreviewInput): Promise<Preview> {
  const schema = { ...defaultSchema, tagNames: defaultSchema.tagNames?.filter((name) => name !== 'img') };
  const render = (text: string): string =>
    toHtml(sanitize(raw(toHast(parsePost(text, flavour).tree, { allowDangerousHtml: true })), schema));
  return { before: render(original), after: render(applyEdits(original, edits)), css: '', blockedRemote: 0 };
}

export async function renderPage(input: PreviewInput & { title: string }): Promise<string> {
  const title = toHtml({ type: 'text', value: input.title });
  return `<!doctype html><meta charset="utf-8"><title>${title}</title>${(await renderPreview(input)).after}`;
}
