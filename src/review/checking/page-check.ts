import { applyEdits, DraftMap } from '../../document/edits.ts';
import {
  type CheckResult,
  combineResults,
  type Edit,
  type Finding,
  type Flag,
  isFix,
} from '../../document/finding.ts';
import { foldFlags } from '../../document/fold.ts';
import { identifier } from '../../document/identify.ts';
import { settle } from '../../document/merge.ts';
import { inCells } from './in-cells.ts';
import type { PageResult, Subject } from './jobs.ts';
import { stillHold } from './probes.ts';
import { cached, orFailure, type Setup } from './setup.ts';

/** A fix can uncover the next fault, as when a mended heading turns out to skip a level. */
const MAX_PASSES = 3;

export interface PageFindings extends CheckResult {
  flags: Finding[];
}

async function checkLinks(setup: Setup, draft: Subject, links: PageResult['links']): Promise<CheckResult> {
  const { options, cache, signal, checkers } = setup;
  if (!options.checkLinks || links.length === 0) return { flags: [], notes: [] };
  return orFailure(setup, 'The web links were not checked', async () => {
    const { checkWebLinks } = await import('../../web/check-links.ts');
    const result = await checkWebLinks(links, {
      cache,
      signal,
      allowPrivate: options.allowPrivateLinks ?? false,
    });
    return { ...result, flags: await checkers.structure.call('screen', draft, result.flags) };
  });
}

/** A notebook's `links` keep their offsets into its cells. */
const readPage = inCells((setup: Setup, draft: Subject) =>
  orFailure(setup, 'The page was not checked', () =>
    cached(
      setup,
      ['page', draft],
      () => setup.checkers.structure.call('checkPage', draft),
      ({ probes }) => stillHold(probes),
    ),
  ),
);

/**
 * Checks the page that `subject.text` with `fixes` would make. The findings have offsets into `subject.text`,
 * and none of their fixes collides with one of `fixes`.
 */
export async function checkPage(
  setup: Setup,
  subject: Subject,
  fixes: readonly Edit[],
  isRejected: (id: string) => boolean = () => false,
): Promise<PageFindings> {
  const identify = identifier(subject.text);
  const proposed = new Map<string, Finding & Edit>();
  for (let pass = 1; ; pass++) {
    const made = [...fixes, ...proposed.values().filter(({ id }) => !isRejected(id))];
    const draft = { ...subject, text: applyEdits(subject.text, made) };
    const page = await readPage(setup, draft);
    const map = new DraftMap(made);
    const place = (flags: Flag[]): Finding[] =>
      settle(subject.text, foldFlags(draft.text, map, flags)).map(identify);
    const found = place(page.flags);
    const fresh = found.filter(isFix).filter(({ id }) => !proposed.has(id));
    for (const fix of fresh) proposed.set(fix.id, fix);
    if (pass < MAX_PASSES && fresh.some(({ id }) => !isRejected(id))) continue;

    const web = await inCells((_: Setup, cells) => checkLinks(setup, cells, page.links ?? []))(setup, draft);
    const queries = found.filter((finding) => !isFix(finding));
    return { ...combineResults([page, web]), flags: [...proposed.values(), ...queries, ...place(web.flags)] };
  }
}
