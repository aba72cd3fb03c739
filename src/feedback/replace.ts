/** Carries out "replace X with Y". */
import { byPosition } from '../document/edits.ts';
import type { Edit, Flag, Range, ThreadFinding } from '../document/finding.ts';
import { lineEndAt, withLineEnd } from '../document/lines.ts';
import type { Passage } from '../document/passage.ts';
import { toSourceEdit, toSourceRange, touchesStandIn } from '../document/prose/to-source.ts';
import { counted } from '../document/words/counted.ts';
import { accept, reject } from './decide.ts';
import type { Replacement } from './edit-phrases.ts';
import { CODE } from './kinds.ts';
import { occurrences, overlapsAny, patternFor } from './occurrences.ts';
import { pick } from './outline.ts';
import type { Done, Round } from './round.ts';
import { findingsOn, NotFound, rangesOf } from './select.ts';
import type { Selector } from './target.ts';
import { quoted } from './wording.ts';

/** One place where the old words stand, as a range of the draft. */
interface Hit extends Range {
  zone: 'prose' | 'code' | 'address' | 'markup';
  /** The words there, or those that a fix took away. */
  found: string;
  within?: { passage: Passage; range: Range };
  fix?: ThreadFinding;
}

const ADDRESS =
  /\bhttps?:\/\/[^\s<>)"']+|\]\([^\s)]{1,2000}|^ {0,3}\[[^\]\r\n]{1,200}\]:[ \t]*\S+|\b(?:href|src)=["'][^"'\s]+/gm;

async function hitsOf(round: Round, from: string): Promise<Hit[]> {
  const { draft, original } = round.input;
  const passages = (await round.passages()).filter((passage) => passage.kind !== 'comment');
  const pattern = patternFor(from);
  const hits = passages.flatMap((passage) =>
    occurrences(passage.text, pattern)
      .filter((range) => !touchesStandIn(passage, range))
      .map((range): Hit => {
        const found = passage.text.slice(range.start, range.end);
        return { ...toSourceRange(passage, range), zone: 'prose', found, within: { passage, range } };
      }),
  );
  const standIns = passages.flatMap((passage) =>
    passage.standIns.map((range) => toSourceRange(passage, range)),
  );
  const inAddress = overlapsAny(occurrences(draft, ADDRESS));
  const inSpan = overlapsAny(standIns.filter(({ start }) => draft[start] === '`'));
  const inStandIn = overlapsAny(standIns);
  const inPassage = overlapsAny(passages);
  let inBlock: ((range: Range) => boolean) | undefined;
  const zoneOf = (range: Range): Hit['zone'] => {
    inBlock ??= overlapsAny(round.outline.parts('block').map((block) => round.map.toDraft(block)));
    if (inBlock(range) || inSpan(range)) return 'code';
    if (inAddress(range)) return 'address';
    return inPassage(range) && !inStandIn(range) ? 'prose' : 'markup';
  };

  // A word in prose that the search above passed over is part of a longer one; words with markup in them are new.
  const isTaken = overlapsAny(hits);
  const hasMarkup = /[*_`[\]<>#$\\&~|]/.test(from);
  for (const range of occurrences(draft, patternFor(from, 'source'))) {
    if (isTaken(range)) continue;
    const zone = zoneOf(range);
    if (zone !== 'prose' || hasMarkup)
      hits.push({ ...range, zone, found: draft.slice(range.start, range.end) });
  }

  const stillStands = overlapsAny(hits);
  const whole = overlapsAny(occurrences(original, pattern));
  for (const was of occurrences(original, patternFor(from, 'source'))) {
    const fix = round.map.near(was, 'edit').find(({ edit }) => overlapsAny([was])(edit))?.edit.fix;
    const range = round.map.toDraft(was);
    if (!fix || range.start === range.end || stillStands(range)) continue;
    const zone = zoneOf(range);
    if (zone !== 'prose' || whole(was))
      hits.push({ ...range, zone, found: original.slice(was.start, was.end), fix });
  }
  return hits.sort(byPosition);
}

function isIn(round: Round, selector: Selector): (hit: Hit) => boolean {
  const labels = selector.kinds.map((kind) => kind.label);
  const zones = [
    ...(selector.kinds.includes(CODE) ? ['code'] : []),
    ...(labels.includes('link') ? ['address'] : []),
    ...(labels.includes('prose') ? ['prose'] : []),
  ];
  const inPlace = overlapsAny(rangesOf(round, selector.places).map((range) => round.map.toDraft(range)));
  return (hit) =>
    (zones.length === 0 || zones.includes(hit.zone)) && (selector.places.length === 0 || inPlace(hit));
}

/** Prose comes first. Code and addresses are touched if they were named, or if the words stand nowhere else. */
function choose(
  round: Round,
  all: Hit[],
  { from, marks, nth, scope }: Replacement,
): { chosen: Hit[]; passedOver: number } {
  const { selection } = round.input;
  const any = scope?.any ?? [];
  const wanted = any.map((selector) => isIn(round, selector));
  const unwanted = (scope?.except ?? []).map((selector) => isIn(round, selector));
  const inSelection =
    selection && !any.some(({ places }) => places.length > 0)
      ? overlapsAny([round.map.toDraft(selection)])
      : null;
  let hits = all.filter(
    (hit) =>
      (wanted.length === 0 || wanted.some((holds) => holds(hit))) &&
      !unwanted.some((holds) => holds(hit)) &&
      (inSelection?.(hit) ?? true),
  );
  const exact = hits.filter((hit) => hit.found === from);
  // "Apple" is not "apple", and in code case always counts.
  hits = hits.filter(
    (hit) =>
      exact.length === 0 || hit.found === from || (hit.zone === 'prose' && from === from?.toLowerCase()),
  );
  const isNamed = any.some(
    ({ kinds, places }) =>
      kinds.length > 0 ||
      places.some((place) => place.type === 'part' && ['block', 'comment'].includes(place.part)),
  );
  const order: Hit['zone'][] =
    marks === 'code' ? ['code', 'prose', 'address', 'markup'] : ['prose', 'code', 'address', 'markup'];
  const zone = order.find((each) => hits.some((hit) => hit.zone === each));
  const chosen = isNamed ? hits : hits.filter((hit) => hit.zone === zone);
  return { chosen: pick(chosen, nth === null ? [] : [nth]), passedOver: hits.length - chosen.length };
}

function inCaseOf(found: string, from: string, to: string): string {
  if (found === from || from.toLowerCase() === to.toLowerCase()) return to;
  if (found.length > 1 && found === found.toUpperCase() && found !== found.toLowerCase())
    return to.toUpperCase();
  if (/^\S+\p{Lu}/u.test(to)) return to;
  const capital = (text: string): boolean => /^\p{Lu}/u.test(text);
  if (capital(found) === capital(from)) return to;
  if (!capital(found)) return capital(to) ? to.replace(/^./u, (first) => first.toLowerCase()) : to;
  const isTitled = found.includes(' ') && found.split(' ').every(capital);
  return to.replace(isTitled ? /(?<=^| )./gu : /^./u, (first) => first.toUpperCase());
}

function wordsFor(hit: Hit, { from, to, how }: Replacement, standing: string): string {
  const gap = /^[\p{P}]+$/u.test(to) ? '' : ' ';
  if (how === 'after') return standing + gap + to;
  if (how === 'before') return gap === '' ? to + standing : `${to} ${standing}`;
  return how === 'exactly' || hit.zone !== 'prose' ? to : inCaseOf(hit.found, from ?? hit.found, to);
}

/** A deleted word takes one space with it, and hands its capital on. */
function deletion(text: string, { start, end }: Range): Edit {
  const next = /^,?[ \u00A0](\p{Ll})/u.exec(text.slice(end, end + 4));
  if (
    next?.[1] &&
    /^\p{Lu}\P{Lu}*$/u.test(text.slice(start, end)) &&
    /(?:^|[.!?]\s+)$/.test(text.slice(Math.max(0, start - 4), start))
  ) {
    return { start, end: end + next[0].length, replacement: next[1].toUpperCase() };
  }
  const isWord = /[\p{L}\p{N}]/u.test(text.slice(start, end));
  if (isWord && text[end] === ' ' && /^[\s([“"]?$/.test(text[start - 1] ?? ''))
    return { start, end: end + 1, replacement: '' };
  return { start: isWord && text[start - 1] === ' ' ? start - 1 : start, end, replacement: '' };
}

/** `null` where the edit would cut through markup. Markup that the reviewer typed is written as it is. */
function editFor(draft: string, hit: Hit, words: string): Edit | null {
  const literal = {
    start: hit.start,
    end: hit.end,
    replacement: withLineEnd(words, lineEndAt(draft, hit.start)),
  };
  if (!hit.within) return words === '' && hit.zone === 'prose' ? deletion(draft, hit) : literal;
  const { passage, range } = hit.within;
  const curled = passage.text.includes('’') ? words.replace(/(?<=\p{L})'/gu, '’') : words;
  const edit = toSourceEdit(
    draft,
    passage,
    words === '' ? deletion(passage.text, range) : { ...range, replacement: curled },
  );
  const isBare = draft.slice(hit.start, hit.end) === hit.found && words !== '';
  return (
    edit ??
    (isBare && !Array.from(passage.reserved ?? '').some((mark) => words.includes(mark)) ? literal : null)
  );
}

/** "Change Y back to X", and "don't change X to Y". */
function takeBack(round: Round, old: string, fresh: string): Done | null {
  const brings = new Set(findingsOn(round, fresh).fresh);
  const said = reject(
    round,
    findingsOn(round, old).old.filter((finding) => brings.has(finding)),
  );
  return said.length > 0 ? { clear: true, reply: said.join(' ') } : null;
}

function selectedHit(round: Round, { loose }: Replacement): Hit {
  const { selection, draft } = round.input;
  if (!selection) throw new NotFound('Nothing is selected: select the words first, or quote them.');
  const range = round.map.toDraft(selection);
  const found = draft.slice(range.start, range.end);
  // Of a whole sentence, "change this to past tense" gives no words.
  if (loose && found.trim().split(/\s+/).length > 3)
    throw new NotFound('To replace the selection, put the new words in quotation marks.');
  const start = range.start + found.length - found.trimStart().length;
  return { start, end: start + found.trim().length, zone: 'prose', found: found.trim() };
}

const ZONES = { prose: '', code: ' in the code', address: ' in addresses', markup: ' in the markup' };

/** Throws `NotFound`, before it changes anything. */
export async function replace(round: Round, request: Replacement): Promise<Done> {
  const { draft, original } = round.input;
  const { from, to, how } = request;
  if (how === 'never' || how === 'undo') {
    // "Revert A to B" may name the fix, or the way back.
    return (
      takeBack(round, from ?? '', to) ??
      (how === 'undo' ? takeBack(round, to, from ?? '') : null) ?? {
        clear: true,
        reply: `The draft does not change ${quoted(from ?? '')} to ${quoted(to)}.`,
      }
    );
  }
  const takenBack =
    how === 'back' && from !== null && !request.scope && !round.input.selection && takeBack(round, to, from);
  if (takenBack) return takenBack;
  const { chosen, passedOver } =
    from === null
      ? { chosen: [selectedHit(round, request)], passedOver: 0 }
      : choose(round, await hitsOf(round, from), request);
  const [first] = chosen;
  const old = quoted(from ?? first?.found ?? '');
  if (!first) {
    throw new NotFound(
      `I could not find ${old} ${request.scope || request.nth || round.input.selection ? 'there' : 'in the post'}.`,
    );
  }

  const agreeing: ThreadFinding[] = [];
  const undone: ThreadFinding[] = [];
  let made = 0;
  let stuck = 0;
  for (const hit of chosen) {
    const standing = hit.within ? hit.found : draft.slice(hit.start, hit.end);
    const edit = editFor(draft, hit, wordsFor(hit, request, standing));
    if (edit?.replacement === draft.slice(edit?.start, edit?.end)) {
      if (hit.fix) agreeing.push(hit.fix);
      continue;
    }
    const was = edit && round.map.toOriginal(edit);
    const [cut, ...others] = edit ? round.map.touchedBy(edit) : [];
    const { fix } = cut?.edit ?? {};
    const isWholeFix =
      fix &&
      others.length === 0 &&
      !fix.group &&
      round.map.near(fix, 'edit').filter((each) => each.edit.fix === fix).length === 1;
    if (isWholeFix && was && edit?.replacement === original.slice(was.start, was.end)) {
      undone.push(fix);
      continue;
    }
    const category = hit.zone === 'code' ? 'code' : hit.zone === 'address' ? 'link' : 'style';
    const message =
      to === ''
        ? `You asked to remove ${old}.`
        : `You asked for ${quoted(to)} ${how === 'after' || how === 'before' ? how : 'in place of'} ${old}.`;
    const flag: Flag | null = edit && {
      ...edit,
      category,
      rule: 'you/replace',
      message,
      source: 'you',
    };
    if (flag && round.add([flag])) made++;
    else stuck++;
  }

  const where = `in ${counted(made, 'place')}${chosen.every((hit) => hit.zone === first.zone) ? ZONES[first.zone] : ''}`;
  const did =
    to === ''
      ? `Removed ${old}`
      : how === 'after' || how === 'before'
        ? `Added ${quoted(to)} ${how} ${old}`
        : `Replaced ${old} with ${quoted(to)}`;
  const said = [
    ...(made > 0 ? [`${did} ${where}.`] : []),
    ...reject(round, undone),
    ...accept(round, agreeing),
  ];
  if (stuck > 0)
    said.push(
      `Left ${old} in ${counted(stuck, 'place')} where the edit would cut through markup or another edit.`,
    );
  if (said.length === 0) said.push(`The draft already reads ${quoted(to)} there.`);
  if (passedOver > 0)
    said.push(
      `Left ${passedOver} more ${first.zone === 'prose' ? 'in code, addresses or markup' : 'elsewhere'}.`,
    );
  return { clear: true, reply: said.join(' ') };
}
