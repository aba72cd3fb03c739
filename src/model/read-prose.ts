import { byPosition, Claims, collide } from '../document/edits.ts';
import type { CheckResult, Flag } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import type { Dialect, HouseStyle } from '../document/house-style.ts';
import { ignoredRanges } from '../document/ignored.ts';
import { parsePost } from '../document/parse.ts';
import type { Passage } from '../document/passage.ts';
import type { Chat } from './chat.ts';
import { type DropReason, droppedNotes } from './dropped.ts';
import { type Excerpt, excerptsOf, inChunks } from './excerpt.ts';
import { fanOut } from './fan-out.ts';
import type { ModelFault } from './fault.ts';
import { judgeSuggestion } from './judge-suggestion.ts';
import { MARKS, PROSE_JOB, type Suggestion } from './prose-job.ts';

export interface ProseInput {
  text: string;
  flavour: Flavour;
  passages: Passage[];
  style: HouseStyle;
  dialect: Dialect | null;
  /** Called with the new flags of each chunk as it arrives. The result holds them all again. */
  onFlags?(flags: Flag[]): void;
}

/** In characters. With the prompt and the reply, a chunk fits a context of 4,000 tokens. */
const CHUNK = 6000;
/** For the first request to an unknown server, and for passages whose reply was cut off. */
const SMALL_CHUNK = 1500;

/** A line to send, and every place in the post that reads the same. */
interface Unit {
  key: string;
  line: string;
  /** The part of the house style that bears on it. The rest is neither sent nor in the key. */
  words: string[];
  terms: string[];
  excerpts: Excerpt[];
}

/** What is cached for a unit. Suggestions are judged afresh each time, as the markup around them may change. */
interface Reading {
  suggestions: Suggestion[];
  /** Suggestions in the same reply that named no passage of the request. */
  strays: number;
}

/** A lone word has no grammar, and the offline checks spell it. */
function isWorthReading(excerpt: Excerpt): boolean {
  let words = excerpt.text;
  for (const range of excerpt.guarded.toReversed())
    words = words.slice(0, Math.max(0, range.start)) + words.slice(range.end);
  return (words.match(/\p{L}{2,}/gu)?.length ?? 0) >= (excerpt.passage.kind === 'heading' ? 1 : 2);
}

/** What the author has switched off is not sent. Few posts hold a switch, so few are parsed again for it. */
function notIgnored({ text, flavour, passages }: ProseInput): Passage[] {
  if (!/\b(?:stet|vale)\b/i.test(text)) return passages;
  const ignored = new Claims();
  for (const range of ignoredRanges(parsePost(text, flavour))) ignored.claim(range);
  return passages.filter((passage) => !ignored.holder(passage));
}

function unitsOf(chat: Chat, input: ProseInput): Unit[] {
  const { text, style, dialect } = input;
  const units = new Map<string, Unit>();
  for (const excerpt of notIgnored(input).flatMap((passage) => excerptsOf(text, passage, CHUNK - 10))) {
    if (!isWorthReading(excerpt)) continue;
    const line = `${MARKS[excerpt.passage.kind]} ${excerpt.text.trim()}`;
    let unit = units.get(line);
    if (!unit) {
      const lower = line.toLowerCase();
      const words = style.words.filter((word) => lower.includes(word.toLowerCase()));
      const terms = Object.entries(style.terms)
        .filter((pair) => pair.some((term) => lower.includes(term.toLowerCase())))
        .map(([avoid, prefer]) => `${prefer} (not ${avoid})`);
      const key = chat.cacheKey(PROSE_JOB.prompt, dialect, words, terms, line);
      units.set(line, (unit = { key, line, words, terms, excerpts: [] }));
    }
    unit.excerpts.push(excerpt);
  }
  return [...units.values()];
}

function promptFor(chunk: Unit[], dialect: Dialect | null): string {
  const listed = (label: string, items: string[]): string[] =>
    items.length > 0 ? [`${label}: ${JSON.stringify([...new Set(items)].join(', '))}`] : [];
  return [
    PROSE_JOB.prompt,
    dialect ? `Dialect: ${dialect}.` : "Keep the author's dialect.",
    ...listed(
      'Spelt right',
      chunk.flatMap((unit) => unit.words),
    ),
    ...listed(
      'House terms',
      chunk.flatMap((unit) => unit.terms),
    ),
  ].join('\n');
}

function chunksOf(chat: Chat, units: Unit[]): Unit[][] {
  const sizeOf = (unit: Unit): number => unit.line.length + 4;
  const { cut = [], fresh = [] } = Object.groupBy(units, (unit) =>
    chat.cache.get(`${unit.key}:cut`) ? 'cut' : 'fresh',
  );
  const probe = !chat.acquainted && fresh.reduce((sum, unit) => sum + sizeOf(unit), 0) > CHUNK;
  return [
    ...inChunks(fresh, sizeOf, (index) => (probe && index === 0 ? SMALL_CHUNK : CHUNK)),
    ...inChunks(cut, sizeOf, () => SMALL_CHUNK),
  ];
}

function failuresOf(model: string, failed: { chunk: Unit[]; fault: ModelFault }[], total: number): string[] {
  return [...Map.groupBy(failed, ({ fault }) => fault.message)].map(([cause, each]) => {
    const unread = each.reduce((sum, { chunk }) => sum + chunk.length, 0);
    const what = unread === total ? 'the post' : `${unread} of ${total} passages`;
    return `The model ${model} did not read ${what}: ${cause}.`;
  });
}

/** The second reader. A fault costs only its own chunk: what was read is cached at once and never sent again. */
export async function readProse(chat: Chat, input: ProseInput): Promise<CheckResult> {
  const flags: Flag[] = [];
  const dropped: DropReason[] = [];
  const judge = (unit: Unit, reading: Reading): Flag[] => {
    dropped.push(...Array.from({ length: reading.strays }, () => 'absent' as const));
    return unit.excerpts.flatMap((excerpt) => {
      const kept: Flag[] = [];
      for (const suggestion of reading.suggestions) {
        const verdict = judgeSuggestion(input, excerpt, suggestion, unit.words);
        if (typeof verdict === 'string') dropped.push(verdict);
        else if (verdict.some((flag) => kept.some((other) => collide(flag, other)))) dropped.push('overlap');
        else kept.push(...verdict);
      }
      return kept;
    });
  };
  const report = (found: Flag[]): void => {
    for (const flag of found) flags.push(flag);
    if (found.length > 0) input.onFlags?.(found);
  };

  const units = unitsOf(chat, input);
  const unread: Unit[] = [];
  report(
    units.flatMap((unit) => {
      const reading = chat.cache.get<Reading>(unit.key);
      if (!reading) unread.push(unit);
      return reading ? judge(unit, reading) : [];
    }),
  );

  const failed = await fanOut(chunksOf(chat, unread), !chat.acquainted, async (chunk) => {
    const job = { ...PROSE_JOB, prompt: promptFor(chunk, input.dialect) };
    const { edits } = await chat.ask(job, chunk.map((unit, index) => `${index + 1}${unit.line}`).join('\n'));
    const strays = edits.filter((edit) => chunk[edit.passage - 1] === undefined).length;
    const readings = chunk.map((unit, index) => {
      const suggestions = edits.filter((edit) => edit.passage === index + 1);
      const reading: Reading = { suggestions, strays: index === 0 ? strays : 0 };
      chat.cache.set(unit.key, reading);
      return { unit, reading };
    });
    report(readings.flatMap(({ unit, reading }) => judge(unit, reading)));
  });
  for (const { chunk, fault } of failed) {
    if (fault.cut) for (const unit of chunk) chat.cache.set(`${unit.key}:cut`, true);
  }

  return {
    flags: flags.toSorted(byPosition),
    notes: droppedNotes(chat.name, dropped),
    failures: failuresOf(chat.name, failed, units.length),
  };
}
