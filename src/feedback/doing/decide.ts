/** Carries out a decision, and says what it did. */
import { Claims } from '../../document/edits.ts';
import { isFix, type ThreadFinding } from '../../document/finding.ts';
import { counted } from '../../document/words/counted.ts';
import { CODE } from '../reading/kinds.ts';
import { overlaps } from './occurrences.ts';
import type { Done, Round } from './round.ts';
import { NotFound, Slip } from './outline.ts';
import { findingsOn, selectAll } from './select.ts';
import { isSweeping, type Selector, type Target, whatWasMeant } from '../reading/target.ts';
import { changeOf, listed, tally } from './wording.ts';

/**
 * `keep` and `restore` cut both ways: "keep the fix" accepts it, and "keep 'colour'" takes it back. `like` accepts
 * only what is in the draft, and `spare` shields from the rest of the message. `leave` rejects what it names, but
 * of "the rest" it may mean the draft.
 */
export interface Decision {
  verb: 'reject' | 'leave' | 'accept' | 'keep' | 'keep-only' | 'restore' | 'like' | 'spare' | 'explain';
  /** "This is wrong" is about the text itself, if no fix is there. */
  isComplaint?: boolean;
}

const MOST_EXPLAINED = 5;

export function reject(round: Round, found: ThreadFinding[]): string[] {
  const changed = round.decide(found, 'rejected');
  const fixes = changed.filter(isFix);
  const queries = changed.filter((finding) => !isFix(finding));
  return [
    ...(fixes.length > 0 ? [`${round.did('Take back')} ${tally(fixes)}.`] : []),
    ...(queries.length > 0 ? [`${round.did('Dismiss')} ${tally(queries)}.`] : []),
  ];
}

/** A rejected fix comes back only if its place is free: the fix that holds it may be the reviewer's own. */
export function accept(round: Round, found: ThreadFinding[]): string[] {
  const isOut = (finding: ThreadFinding): boolean => round.statusOf(finding) === 'rejected';
  const claims = new Claims<ThreadFinding>();
  for (const finding of round.input.findings) if (isFix(finding) && !isOut(finding)) claims.claim(finding);
  const accepted = round.decide(
    found.filter((finding) => !isOut(finding)),
    'accepted',
  );
  const restored: ThreadFinding[] = [];
  let blocked = 0;
  for (const finding of found) {
    if (!isOut(finding)) continue;
    const fixes = round.withLinked([finding]).filter(isFix);
    if (fixes.some((fix) => claims.holder(fix))) blocked++;
    else {
      for (const fix of fixes) claims.claim(fix);
      restored.push(...round.decide([finding], 'accepted'));
    }
  }
  return [
    ...(restored.length > 0 ? [`${round.did('Restore')} ${tally(restored)}.`] : []),
    ...(accepted.length > 0 ? [`${round.did('Accept')} ${tally(accepted)}.`] : []),
    ...(blocked > 0
      ? [
          `${round.did('Leave out')} ${counted(blocked, 'fix', 'fixes')} where another change now stands: take that back first.`,
        ]
      : []),
  ];
}

/** To accept one query is to take its first alternative. Of many, some would be wrong. */
function answered(round: Round, [query, ...others]: ThreadFinding[]): string[] | undefined {
  if (!query || others.length > 0 || isFix(query)) return undefined;
  const [replacement] = query.alternatives;
  if (replacement === undefined) throw new NotFound(`Stet has no fix to offer for ${changeOf(query)}.`);
  const change = changeOf({ ...query, replacement });
  const { category, message } = query;
  const edit = { ...round.map.toDraft(query), replacement, category, message };
  return round.add([{ ...edit, rule: 'you/replace', source: 'you' }])
    ? [`${round.did('Take')} the suggestion on line ${query.line}: ${change}.`]
    : undefined;
}

/** Whether "keep" or "restore" is said of the author's words, as opposed to the fix that would replace them. */
function meansAuthorsWords(
  { asWritten, noun, kinds }: Selector,
  finding: ThreadFinding,
  old: Set<ThreadFinding>,
): boolean {
  return (
    asWritten ||
    (noun === null && (old.has(finding) || kinds.some((kind) => kind.describesOriginal?.(finding))))
  );
}

function keep(
  round: Round,
  target: Target,
  verb: 'keep' | 'like' | 'restore',
  among: Set<ThreadFinding>,
): string[] {
  const toReject: ThreadFinding[] = [];
  const toAccept: ThreadFinding[] = [];
  const isOut = (finding: ThreadFinding): boolean => round.statusOf(finding) === 'rejected';
  for (const selector of target.any) {
    const found = selectAll(round, { any: [selector], except: [] }).found.filter((finding) =>
      among.has(finding),
    );
    const old = new Set(selector.words.flatMap((word) => findingsOn(round, word.text).old));
    // With nothing to bring back, "restore line 3" can only mean the line as it was written.
    const namesText = selector.noun === null && (selector.places.length > 0 || selector.kinds.includes(CODE));
    const restoresText = verb === 'restore' && namesText && !found.some(isOut);
    const restoresFix = verb === 'restore' && !selector.asWritten && found.every(isOut);
    for (const finding of found) {
      if (restoresText || (!restoresFix && meansAuthorsWords(selector, finding, old))) toReject.push(finding);
      else if (verb === 'keep' || isOut(finding) === (verb === 'restore')) toAccept.push(finding);
    }
  }
  return [...reject(round, toReject), ...accept(round, toAccept)];
}

function keepOnly(round: Round, found: ThreadFinding[]): string[] {
  const { findings, selection } = round.input;
  const kept = new Set(round.withLinked(found));
  const others = findings.filter(
    (finding) => isFix(finding) && !kept.has(finding) && (!selection || overlaps(finding, selection)),
  );
  const own = others.filter((finding) => finding.source === 'you' && round.statusOf(finding) !== 'rejected');
  const takenBack = reject(
    round,
    others.filter((finding) => finding.source !== 'you'),
  );
  // "Keep" is said of what is in the draft, unless none of it is.
  const standing = found.filter((finding) => round.statusOf(finding) !== 'rejected');
  const restored = standing.length > 0 ? [] : accept(round, found);
  round.decide(standing, 'accepted');
  return [
    ...(standing.length > 0
      ? [`${round.did('Keep')} ${tally(standing)}.`]
      : found.length > 0
        ? restored
        : ['There are no such fixes to keep.']),
    ...takenBack,
    ...(own.length > 0 ? [`Your own ${own.length === 1 ? 'edit stays' : `${own.length} edits stay`}.`] : []),
  ];
}

function explain(found: ThreadFinding[]): string[] {
  const reasons = found
    .slice(0, MOST_EXPLAINED)
    .map((finding) => `Line ${finding.line}, ${changeOf(finding)}: ${finding.message}`);
  const more = found.length - MOST_EXPLAINED;
  return more > 0 ? [...reasons, `The other ${more} give their reasons on their cards.`] : reasons;
}

/** "Fix the grammar" is not done while some of it is only queried. */
function stillOpen(round: Round, { any, except }: Target): string[] {
  const kinds = any.filter(
    ({ kinds: { length }, words, nth }) => length > 0 && words.length + nth.length === 0,
  );
  const open = selectAll(round, {
    any: kinds.map((each) => ({ ...each, noun: 'queries' })),
    except,
  }).found.filter((query) => round.statusOf(query) === 'proposed');
  return open.length > 0 ? [`Still open: ${tally(open)}.`] : [];
}

function nothingFound(round: Round, { any }: Target): string {
  const kinds = listed([...new Set(any.flatMap((selector) => selector.kinds.map((kind) => kind.label)))]);
  const what =
    `${kinds} ${any.every((selector) => selector.noun === 'queries') ? 'queries' : any[0]?.noun === 'findings' ? 'findings' : 'changes'}`.trim();
  const isPlaced = round.input.selection !== undefined || any.some((selector) => selector.places.length > 0);
  return `There are no ${what}${isPlaced ? ' there' : ''}, so nothing changed.`;
}

/** "Leave the rest alone" takes it back after "keep the spelling fixes", and spares it after "revert the code". */
function meaningOfLeave(round: Round, target: Target): 'reject' | 'spare' {
  const [first] = target.any;
  const isPutOff = /\b(?:for now|later|pending|undecided)\b/i.test(round.input.text);
  if (first?.refers === 'rest') return round.named.at(-1)?.kept && !isPutOff ? 'reject' : 'spare';
  if (
    isSweeping(target) &&
    target.except.length === 0 &&
    first?.noun === null &&
    !first.asWritten &&
    !round.input.selection
  ) {
    throw new Slip('To take every change back, say “revert everything”. To save the draft, say “all good”.');
  }
  return 'reject';
}

/** Throws `NotFound`, before it changes anything. */
export function decide(round: Round, decision: Decision & { changes?: Target }): Done {
  const { changes: target = whatWasMeant() } = decision;
  const { sentence } = round;
  const verb = decision.verb === 'leave' ? meaningOfLeave(round, target) : decision.verb;
  const selected = selectAll(round, target);
  // "That warning" says that there is one, so to find none is no all-clear.
  const pointsAtOne = target.any.some(({ refers, noun }) => refers === 'back' && noun === 'queries');
  if (pointsAtOne && selected.found.length === 0 && !round.input.selection)
    throw new Slip('Which warning do you mean? Name its kind or its line, or select the passage.');
  // In "keep line 3 but revert everything", everything is everything else.
  const earlier = new Set(
    isSweeping(target)
      ? round.withLinked(
          round.named.filter((each) => each.sentence === sentence).flatMap((each) => each.findings),
        )
      : [],
  );
  const turnsDown = verb === 'accept' || verb === 'keep' || verb === 'like' || verb === 'keep-only';
  // A query is not answered by accepting the fixes around it.
  const skipsQueries =
    turnsDown && selected.found.some(isFix) && target.any.every(({ words }) => words.length === 0);
  const found = selected.found.filter(
    (finding) => !earlier.has(finding) && (!skipsQueries || isFix(finding)),
  );
  const said: string[] = [];
  if (verb === 'reject') said.push(...reject(round, found));
  else if (verb === 'accept') said.push(...(answered(round, found) ?? accept(round, found)));
  else if (verb === 'keep-only') said.push(...keepOnly(round, found));
  else if (verb === 'explain') said.push(...explain(found));
  else if (verb === 'spare') {
    for (const finding of found) round.decide([finding], finding.status);
    said.push(`${round.did('Leave')} ${found.length > 0 ? tally(found) : 'that'} as before.`);
  } else said.push(...keep(round, target, verb, new Set(found)));
  // "Accept everything except the code" turns the code down.
  if (turnsDown) said.push(...reject(round, selected.spared.filter(isFix)));
  if (verb === 'accept' && found.some(isFix)) said.push(...stillOpen(round, target));
  const kept = turnsDown && found.every((finding) => round.statusOf(finding) !== 'rejected');
  round.named.push({ findings: selected.spared, sentence, kept }, { findings: found, sentence, kept });
  if (said.length > 0) return { clear: true, reply: said.join(' ') };
  // "Lose the hyphens" may ask for something else than to take fixes back, so it is not answered as if all were well.
  const namesFindings = target.any.every(
    ({ noun, kinds, isFault }) =>
      (noun !== null && !isFault) || (kinds.length === 0 && !decision.isComplaint),
  );
  const isMet = namesFindings && (verb !== 'explain' || /\b(?:you|chang|flag|fix)/i.test(round.clause));
  if (found.length === 0) return { clear: isMet, reply: nothingFound(round, target) };
  const state = found.every((finding) => round.statusOf(finding) === 'rejected')
    ? 'taken back'
    : 'in the draft';
  return {
    clear: true,
    reply: `Nothing to do: ${tally(found)} ${found.length === 1 ? 'is' : 'are'} already ${state}.`,
  };
}
