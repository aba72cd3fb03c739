/** What an author is told of a review, in whichever form it reaches them. */
import { unitOf } from '../document/cards.ts';
import { fixesIn } from '../document/choices.ts';
import { byPosition } from '../document/edits.ts';
import { type Edit, isFix, type ThreadFinding } from '../document/finding.ts';
import type { ThreadView } from '../document/thread.ts';

export type Change = ThreadFinding & Edit;

/** The fixes in the draft, in order. Linked fixes on one line, such as a link's brackets, are one change. */
export function changesIn({ original, findings }: Pick<ThreadView, 'original' | 'findings'>): Change[] {
  const changes: Change[] = [];
  for (const fix of fixesIn(findings).sort(byPosition)) {
    const last = changes.at(-1);
    if (!last || unitOf(last) !== unitOf(fix) || last.line !== fix.line) changes.push({ ...fix });
    else {
      const between = original.slice(last.end, fix.start);
      last.original += between + fix.original;
      last.replacement += between + fix.replacement;
      last.end = fix.end;
    }
  }
  return changes;
}

/** A query that the reviewer rejected is dismissed. */
export function openQueriesIn({ findings }: Pick<ThreadView, 'findings'>): ThreadFinding[] {
  return findings.filter((finding) => !isFix(finding) && finding.status !== 'rejected').sort(byPosition);
}

/** A message speaks to the reviewer, and this to the author. */
export function reasonOf({ message, source }: ThreadFinding): string {
  return source === 'you'
    ? message.replace(/^You(r?)\b/, (_all, own) => (own ? 'The editor’s' : 'The editor'))
    : message;
}

/** A query's reason, with what might be written instead. */
export function questionOf(query: ThreadFinding): string {
  const choices = query.alternatives.map((choice) => (choice === '' ? 'leave it out' : `“${choice}”`));
  return choices.length === 0 ? reasonOf(query) : `${reasonOf(query)} Perhaps: ${choices.join(', ')}.`;
}
