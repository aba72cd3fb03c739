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
import { startHarper, type Harper } from './harper.ts';
import { sortByLanguage } from './language/foreign.ts';
import { loadLanguage, type Language } from './language/load.ts';
import type { ReadResource } from './language/resources.ts';
import { usage, weighLint, type Excerpt } from './rules/usage.ts';
import { dialectOf } from './spelling/dialects.ts';
import { Survey } from './survey.ts';

export interface ProseTools {
  readResource: ReadResource;
  cache: Cache;
  /** Without it, Harper looks for its binary itself. */
  readHarperBinary?: () => Uint8Array;
}

export interface ProseChecker {
  warmUp(): Promise<void>;
  check(
    post: Post,
    passages: Passage[],
    style: HouseStyle,
  ): Promise<CheckResult & { dialect: Dialect | null }>;
}

function cacheKey({ kind, standIns, text }: Passage): string {
  return `prose ${kind} ${standIns.map(({ start }) => start).join()} ${text}`;
}

/** Nothing is loaded until it is needed, and a passage that has been read before is not read again. */
export function createProseChecker({ readResource, cache, readHarperBinary }: ProseTools): ProseChecker {
  let data: { language: Language; judge: Judge } | undefined;
  let harper: Promise<Harper> | undefined;
  const load = (): NonNullable<typeof data> =>
    (data ??= { language: loadLanguage(readResource), judge: loadJudge(readResource) });
  const loadHarper = (): Promise<Harper> => (harper ??= startHarper(readHarperBinary));

  async function askHarper(doubts: { excerpt: Excerpt; analysis: Analysis }[]): Promise<string[]> {
    if (doubts.length === 0) return [];
    try {
      const sentences = doubts.map(({ excerpt: { reading, start, end } }) =>
        reading.passage.text.slice(start, end),
      );
      const lints = await (await loadHarper())(sentences);
      doubts.forEach(({ excerpt, analysis }, index) => {
        const found = (lints[index] ?? []).flatMap((lint) => weighLint(excerpt, lint) ?? []);
        analysis.usage.push(...found.map((each) => ({ ...each, rule: usage.id })));
      });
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
      if (failures.length === 0) for (const [key, analysis] of fresh) cache.set(key, analysis);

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
