/** Each reason for which a model's edit is thrown away, as it reads after a count. */
const REASONS = {
  absent: 'quoted text that is not there',
  ambiguous: 'quoted text that occurs more than once',
  guarded: 'touched code, math, a URL or template syntax',
  structure: "altered the Markdown's structure",
  sweeping: 'rewrote far more than a fix needs',
  'house-style': 'went against the house style',
  overlap: 'overlapped another edit',
  outside: 'reached beyond what was asked',
  hiding: 'hid the error instead of mending it',
} as const;

export type DropReason = keyof typeof REASONS;

/** One sentence that counts the dropped edits by reason; none if there were none. */
export function droppedNotes(model: string, dropped: DropReason[]): string[] {
  if (dropped.length === 0) return [];
  const counts = [...Map.groupBy(dropped, (reason) => reason)].map(
    ([reason, each]) => `${each.length} ${REASONS[reason]}`,
  );
  const edits = dropped.length === 1 ? '1 edit' : `${dropped.length} edits`;
  return [`Dropped ${edits} from ${model}: ${counts.toSorted().join('; ')}.`];
}
