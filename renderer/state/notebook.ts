/**
 * The service knows a notebook as its JSON, and the window shows it as its cells. Each view is carried over as it
 * arrives, and each place or wording that goes to the service is carried back.
 */
import type { Tied } from '../../src/document/choices.ts';
import { isFix } from '../../src/document/finding.ts';
import { isNotebook } from '../../src/document/notebook/cells.ts';
import { NotebookPage, unescaped } from '../../src/document/notebook/page.ts';
import type { Range, ThreadFinding } from '../../src/service/contract.ts';
import { desk, type InFile, type ShownThread } from './desk.ts';

let known: NotebookPage | undefined;

const read = (written: string): string => unescaped(written) ?? written;

function onPage(page: NotebookPage, finding: Tied<ThreadFinding>): Tied<ThreadFinding> {
  const { replacement, alternatives, inEdit } = finding;
  const range = page.onPage(finding);
  const lengthTo = (at: number): number => read(inEdit?.words.slice(0, at) ?? '').length;
  return {
    ...finding,
    ...range,
    original: page.text.slice(range.start, range.end),
    replacement: replacement && read(replacement),
    alternatives: alternatives.map(read),
    ...(inEdit && {
      inEdit: {
        ...inEdit,
        words: read(inEdit.words),
        start: lengthTo(inEdit.start),
        end: lengthTo(inEdit.end),
      },
    }),
  };
}

/** A notebook with a change that its cells would not show stays JSON, since what is saved must be in sight. */
export function asShown(view: ShownThread): ShownThread {
  const { original, findings, comments, blocks } = view;
  if (known?.json !== original && !isNotebook(original)) return view;
  const page = (known = known?.json === original ? known : new NotebookPage(original));
  if (!findings.filter(isFix).every((fix) => page.shows(fix))) return view;
  return {
    ...view,
    notebook: { page, inFile: { original, findings, comments } },
    original: page.text,
    findings: findings.map((finding) => onPage(page, finding)),
    comments: comments.map((comment) => {
      const isOfJson = comment.quote === original.slice(comment.start, comment.end);
      return { ...comment, ...page.onPage(comment), quote: isOfJson ? read(comment.quote) : comment.quote };
    }),
    blocks: blocks.map((block) => ({ ...block, ...page.onPage(block) })),
  };
}

/** The review as the service has it, with the reviewer's clicks on top. */
export function inFile(view: ShownThread): InFile {
  if (!view.notebook) return view;
  const statuses = new Map(view.findings.map(({ id, status }) => [id, status]));
  const { findings, ...rest } = view.notebook.inFile;
  return {
    ...rest,
    findings: findings.map((each) => ({ ...each, status: statuses.get(each.id) ?? each.status })),
  };
}

export function rangeInFile({ start, end }: Range): Range {
  const page = end > 0 ? desk().view?.notebook?.page : undefined;
  return page?.inJson({ start, end }) ?? { start, end };
}

export function rangeOnScreen(range: Range): Range {
  return desk().view?.notebook?.page.onPage(range) ?? range;
}

/** The words that are to take a finding's place, as the file must hold them. */
export function wordsInFile(id: string, words: string): string {
  const notebook = desk().view?.notebook;
  const finding = notebook?.inFile.findings.find((each) => each.id === id);
  if (!notebook || !finding) return words;
  return (
    finding.alternatives.find((each) => read(each) === words) ?? notebook.page.written(words, finding.start)
  );
}

/** Two drafts of a notebook as pages, unless one is broken or those would hide how they differ. */
export function asCells(drafts: { from: string; to: string }): { from: string; to: string } {
  try {
    const [from, to] = [new NotebookPage(drafts.from).text, new NotebookPage(drafts.to).text];
    return from === to ? drafts : { from, to };
  } catch {
    return drafts;
  }
}
