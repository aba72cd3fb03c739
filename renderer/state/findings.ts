/** Which findings are listed, and moving among them. */
import type { Category, ThreadFinding } from '../../src/service/contract.ts';
import { desk, setDesk } from './desk.ts';
import { withCards } from './parts.ts';

/** A filter whose category has no findings left filters nothing. */
export function filtered(findings: ThreadFinding[], filter: Category | null): ThreadFinding[] {
  const matching = filter ? findings.filter(({ category }) => category === filter) : [];
  return matching.length > 0 ? matching : findings;
}

function listed(): ThreadFinding[] {
  return filtered(withCards(desk().view?.findings ?? []), desk().filter);
}

export function activeFinding(): ThreadFinding | undefined {
  return listed().find(({ id }) => id === desk().active?.id);
}

export function move(step: 1 | -1): void {
  const findings = listed();
  const at = findings.findIndex(({ id }) => id === desk().active?.id);
  const next = at < 0 ? findings.at(step > 0 ? 0 : -1) : (findings[at + step] ?? findings[at]);
  if (next) setDesk({ active: { id: next.id, by: 'keys' } });
}

/** Goes on to the next finding that has no decision, round the end if need be. */
export function moveToUndecided(): void {
  const findings = listed();
  const at = findings.findIndex(({ id }) => id === desk().active?.id);
  const open = ({ status }: ThreadFinding): boolean => status === 'proposed';
  const next = findings.slice(at + 1).find(open) ?? findings.find(open);
  if (next) setDesk({ active: { id: next.id, by: 'keys' } });
}

export function activateFromPost(id: string): void {
  const hidden = !listed().some((finding) => finding.id === id);
  setDesk({ active: { id, by: 'post' }, ...(hidden && { filter: null }) });
}

export function sameRule({ rule }: ThreadFinding): ThreadFinding[] {
  return withCards(desk().view?.findings ?? []).filter((finding) => finding.rule === rule);
}

export function sameWord({ category, original }: ThreadFinding): ThreadFinding[] {
  const word = original.toLowerCase();
  if (word.trim() === '') return [];
  const findings = withCards(desk().view?.findings ?? []);
  return findings.filter((each) => each.category === category && each.original.toLowerCase() === word);
}
