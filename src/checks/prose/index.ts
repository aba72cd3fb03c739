import type { Cache } from '../../document/cache.ts';
import { byPosition } from '../../document/edits.ts';
import type { CheckResult } from '../../document/finding.ts';
import type { Dialect, HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import { messageOf } from '../../document/stet-error.ts';
import { analyse } from './analyse.ts';
import type { Analysis } from './analysis.ts';
import { loadJudge, type Judge } from './context/judge.ts';
import { flagsOf } from './flags.ts';
import { startHarper, type Harper, type HarperLint } from './harper.ts';
import { sortByLanguage } from './english/foreign.ts';
import { loadLanguage, type Language } from './english/load.ts';
import type { ReadResource } from './english/resources.ts';
import { usage, weighLint, type Excerpt } from './rules/usage.ts';
import { dialectOf } from './spelling/dialects.ts';
import { Survey } from './survey.ts';

export interface ProseTools {
  readResource: ReadResource;
  cache: Cache;
  /** Without it, Harper looks for its binary itself. */
  readHarperBinary?: () => Uint8Array;
}

/** What was read of some passages, by their keys. Plain data, for another process to go on from. */
export type Readings = [key: string, analysis: Analysis][];

export interface ProseChecker {
  warmUp(): Promise<void>;
  readingsOf(passages: Passage[]): Readings;
  recall(readings: Readings): void;
  check(
    post: Post,
    passages: Passage[],
    style: HouseStyle,
  ): Promise<CheckResult & { dialect: Dialect | null }>;
}

function cacheKey({ kind, standIns, text }: Passage): string {
  return `prose ${kind} ${standIns.map(({ start }) => start).join()} ${text}`;
}

function lintsKey(excerpt: string): string {
  return `harper ${excerpt}`;
}

function wordsOf({ reading, start, end }: Excerpt): string {
  return reading.passage.text.slice(start, end);
}

/** Nothing is loaded until it is needed, and a passage that has been read before is not read again. */
export function createProseChecker({ readResource, cache, readHarperBinary }: ProseTools): ProseChecker {
  let data: { language: Language; judge: Judge } | undefined;
  let harper: Promise<Harper> | undefined;
  const load = (): NonNullable<typeof data> =>
    (data ??= { language: loadLanguage(readResource), judge: loadJudge(readResource) });
  const loadHarper = (): Promise<Harper> => (harper ??= startHarper(readHarperBinary));

  function recall(readings: Iterable<Readings[number]>): void {
    for (const [key, analysis] of readings) {
      cache.set(key, analysis);
      for (const [excerpt, lints] of analysis.lints) cache.set(lintsKey(excerpt), lints);
    }
  }

  /** Harper is slow to start, so it is not woken for words that it has seen. */
  async function lintsOf(excerpts: string[]): Promise<Map<string, HarperLint[] | undefined>> {
    const lints = new Map(excerpts.map((text) => [text, cache.get<HarperLint[]>(lintsKey(text))]));
    const unseen = [...lints.keys()].filter((text) => !lints.get(text));
    const found = unseen.length === 0 ? [] : await (await loadHarper())(unseen);
    unseen.forEach((text, index) => lints.set(text, found[index]));
    return lints;
  }

  async function askHarper(doubts: { excerpt: Excerpt; analysis: Analysis }[]): Promise<string[]> {
    try {
      const known = await lintsOf(doubts.map(({ excerpt }) => wordsOf(excerpt)));
      for (const { excerpt, analysis } of doubts) {
        const lints = known.get(wordsOf(excerpt)) ?? [];
        const found = lints.flatMap((lint) => weighLint(excerpt, lint) ?? []);
        analysis.lints.push([wordsOf(excerpt), lints]);
        analysis.usage.push(...found.map((each) => ({ ...each, rule: usage.id })));
      }
      return [];
    } catch (error) {
      harper = undefined;
      return [`Harper's rules of usage were not applied: ${messageOf(error)}`];
    }
  }

  return {
    async warmUp() {
      load();
      await (
        await loadHarper()
      )(['This is a sentence.']);
    },

    recall,

    readingsOf: (passages) =>
      [...new Set(passages.map(cacheKey))].flatMap((key): Readings => {
        const analysis = cache.get<Analysis>(key);
        return analysis ? [[key, analysis]] : [];
      }),

    async check(post, passages, style) {
      if (passages.length === 0) return { flags: [], notes: [], dialect: style.dialect ?? null };
      const { language, judge } = load();
      const fresh = new Map<string, Analysis>();
      const doubts: Parameters<typeof askHarper>[0] = [];
      const all = passages.map((passage) => {
        const key = cacheKey(passage);
        const known = fresh.get(key) ?? cache.get<Analysis>(key);
        if (known) return { passage, analysis: known };
        const { analysis, doubtful } = analyse(language, judge, passage);
        fresh.set(key, analysis);
        for (const excerpt of doubtful) doubts.push({ excerpt, analysis });
        return { passage, analysis };
      });
      const failures = await askHarper(doubts);
      if (failures.length === 0) recall(fresh);

      const { english, notes } = sortByLanguage(post.text, all);
      const survey = new Survey(language, post, style, english);
      const flags = english.flatMap(({ passage, analysis }) => flagsOf(post.text, passage, analysis, survey));
      return {
        flags: flags.sort(byPosition),
        notes,
        failures,
        dialect: style.dialect ?? dialectOf(survey.dialects),
      };
    },
  };
}
