import { applyEdits } from '../../src/document/edits.ts';
import { isFix, type ThreadFinding } from '../../src/document/finding.ts';
import { lineStarts, positionAt } from '../../src/document/lines.ts';
import type { ThreadView } from '../../src/service/contract.ts';

export type Given = Partial<ThreadFinding> & Pick<ThreadFinding, 'original' | 'replacement'>;

/** Findings at the first place where each one's text stands. */
export function findingsIn(text: string, given: Given[]): ThreadFinding[] {
  return given.map((finding, at) => {
    const start = finding.start ?? text.indexOf(finding.original);
    return {
      id: `f${at}`,
      category: 'spelling',
      rule: 'spelling/typo',
      message: 'This is misspelt.',
      source: 'rule',
      status: 'proposed',
      alternatives: [],
      start,
      end: start + finding.original.length,
      ...positionAt(lineStarts(text), start),
      ...finding,
    };
  });
}

/** As much of a paused thread as an export reads. */
export function viewOf(original: string, given: Given[], more: Partial<ThreadView> = {}): ThreadView {
  const findings = findingsIn(original, given);
  const draft = applyEdits(original, findings.filter(({ status }) => status !== 'rejected').filter(isFix));
  const view = {
    thread: 't1',
    name: 'post.md',
    path: null,
    status: 'paused',
    notes: [],
    comments: [],
    flavour: 'gfm',
    conversation: [],
  };
  return { ...view, original, draft, findings, ...more } as ThreadView;
}
