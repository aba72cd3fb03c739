import { useMemo } from 'react';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { type Markup, markUp } from '../post/markup.ts';
import type { Side } from '../post/tracked-text.ts';
import type { ShownThread } from '../state/desk.ts';
import { standingFixes } from '../state/draft.ts';
import { partsOf } from '../state/parts.ts';

/** In the post, each part of a fix answers to the card that they share. */
function byCard(findings: ThreadFinding[]): ThreadFinding[] {
  const parts = partsOf(findings);
  return findings.map((finding) => {
    const id = parts.get(finding.id)?.[0]?.id;
    return id ? { ...finding, id } : finding;
  });
}

export function useMarkup(view: ShownThread, side: Side): Markup {
  const { original, blocks } = view;
  return useMemo(() => {
    const findings = byCard(view.findings);
    return markUp({ original, findings, blocks, changes: standingFixes(findings) }, side);
  }, [original, view.findings, blocks, side]);
}
