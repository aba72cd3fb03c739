/** One page for the author: the comments, the open queries, each change with its reason, and the post with the changes tracked. */
import { type Comment, isOnWholePost } from '../document/comments.ts';
import { editsBetween } from '../document/edits.ts';
import { type Edit, isFix, type Source, type ThreadFinding } from '../document/finding.ts';
import { counted } from '../document/words/counted.ts';
import { lineStarts, positionAt } from '../document/lines.ts';
import { changesIn, openQueriesIn, reasonOf } from './for-author.ts';
import { sentenceAround } from './sentences.ts';
import { REPORT_STYLE } from './report-style.ts';
import { type ExportSource, fileNameOf } from './source.ts';
import { visibleText } from '../document/words/visible-text.ts';

const ORIGINS: Record<Source, string> = {
  rule: 'found by a rule',
  author: 'proposed by the author',
  model: 'suggested by a model',
  verified: 'verified by running the code',
  you: 'made by the editor',
};

function escape(text: string): string {
  return visibleText(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A changed line end would not show without its sign. */
function marked(tag: 'del' | 'ins' | 'mark', text: string): string {
  if (text === '') return '';
  const shown = text.trim() === '' ? escape(text).replaceAll('\n', '¶\n') : escape(text);
  return `<${tag}>${shown}</${tag}>`;
}

/** The text, with each edit's range given by `show`. */
function weave<T extends Edit>(text: string, edits: T[], show: (edit: T, at: number) => string): string {
  const pieces = edits.map(
    (edit, at) => escape(text.slice(edits[at - 1]?.end ?? 0, edit.start)) + show(edit, at),
  );
  return pieces.join('') + escape(text.slice(edits.at(-1)?.end ?? 0));
}

function tracked({ original, replacement }: ThreadFinding): string {
  if (replacement === null) return marked('mark', original);
  return weave(
    original,
    editsBetween(original, replacement),
    (edit) => marked('del', original.slice(edit.start, edit.end)) + marked('ins', edit.replacement),
  );
}

/** A change's card and its place in the post link to each other by its number. */
function card(text: string, finding: ThreadFinding, number?: number): string {
  const { before, after } = sentenceAround(text, finding, finding.category === 'code');
  const line = `Line ${finding.line}`;
  const choices = finding.alternatives.map((choice) => `“${escape(choice)}”`).join(', ');
  return `<li${number === undefined ? '' : ` id="reason-${number}"`}>
<p class="about">${number === undefined ? line : `<a href="#change-${number}">${line}</a>`} · ${finding.category} · ${finding.author ? `proposed by ${escape(finding.author)}` : ORIGINS[finding.source]}</p>
<p class="passage ${finding.category}">${escape(before)}${tracked(finding)}${escape(after)}</p>
<p>${escape(reasonOf(finding)).replace(/`([^`]+)`/g, '<code>$1</code>')}</p>${choices && !isFix(finding) ? `\n<p class="about">Perhaps: ${choices}</p>` : ''}
</li>`;
}

function commentCard(text: string, comment: Comment, line: number): string {
  const { before, after } = sentenceAround(text, comment, false);
  const words = text.slice(comment.start, comment.end);
  const passage =
    words === '' ? marked('mark', comment.quote) : escape(before) + marked('mark', words) + escape(after);
  const place = isOnWholePost(comment)
    ? '<p class="about">On the whole post</p>'
    : `<p class="about">Line ${line}</p>\n<p class="passage">${passage}</p>`;
  const remarks = [comment, ...comment.replies].map(
    (each) => `<p class="remark"><b>${escape(each.author)}:</b> ${escape(each.text)}</p>`,
  );
  return `<li>\n${place}\n${remarks.join('\n')}\n</li>`;
}

function section(title: string, list: 'ol' | 'ul', items: string[]): string {
  return items.length === 0 ? '' : `<h2>${title}</h2>\n<${list}>\n${items.join('\n')}\n</${list}>\n`;
}

export function reportOf({ view }: ExportSource): Uint8Array {
  const { original, notes } = view;
  const [changes, queries] = [changesIn(view), openQueriesIn(view)];
  const comments = view.comments.filter(({ resolved }) => !resolved);
  const starts = lineStarts(original);
  const title = `Review of ${escape(fileNameOf(view))}`;
  const state = view.status === 'saved' ? 'The review is saved.' : 'The review is not saved yet.';
  const post = weave(
    original,
    changes,
    (change, at) =>
      `<a id="change-${at + 1}" href="#reason-${at + 1}" title="${escape(reasonOf(change))}">${tracked(change)}</a>`,
  );
  const sections = [
    section(
      'Comments',
      'ol',
      comments.map((comment) => commentCard(original, comment, positionAt(starts, comment.start).line)),
    ),
    section(
      'Queries for you',
      'ol',
      queries.map((query) => card(original, query)),
    ),
    section(
      'Changes',
      'ol',
      changes.map((change, at) => card(original, change, at + 1)),
    ),
    section(
      'Not checked',
      'ul',
      notes.map((note) => `<li>${escape(note)}</li>`),
    ),
  ];
  return Buffer.from(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${REPORT_STYLE}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<p>${counted(changes.length, 'change')}${comments.length > 0 ? `, ${counted(comments.length, 'comment')}` : ''} and ${counted(queries.length, 'query', 'queries')}. ${state}</p>
<p class="about">Removed text is <del>struck through</del>, and new text is <ins>underlined</ins>.</p>
${sections.join('')}<h2>The post</h2>
<div class="post">${post}</div>
</main>
</body>
</html>
`);
}
