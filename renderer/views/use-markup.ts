import { useMemo } from 'react';
import { type Markup, markUp } from '../post/markup.ts';
import type { Side } from '../post/tracked-text.ts';
import type { ShownThread } from '../state/desk.ts';
import { standingFixes } from '../state/draft.ts';

export function useMarkup({ original, findings, blocks }: ShownThread, side: Side): Markup {
  return useMemo(
    () => markUp({ original, findings, blocks, changes: standingFixes(findings) }, side),
    [original, findings, blocks, side],
  );
}
