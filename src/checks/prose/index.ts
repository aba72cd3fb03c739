import type { Cache } from '../../document/cache.ts';
import { byPosition } from '../../document/edits.ts';
import type { CheckResult, Edit } from '../../document/finding.ts';
import type { Dialect, HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import { analyse, type Words } from './analyse.ts';
import type { Analysis } from './analysis.ts';
import { type CloseReadings, withCloseRead } from './close/close-read.ts';
import { type Sentence, sentencesOf } from './close/requests.ts';
import type { Calibration } from './close/weigh.ts';
import { sortByLanguage } from './english/foreign.ts';
import { type Language, loadLanguage } from './english/load.ts';
import type { ReadResource } from './english/resources.ts';
import { keyOf } from './english/tokens.ts';
import { flagsOf } from './flags.ts';
import { hitsOf } from './hits.ts';
import { leavesNewFault } from './new-fault.ts';
import { dialectOf } from './spelling/dialects.ts';
import { Survey } from './survey.ts';

export interface ProseTools {
  readResource: ReadResource;
  cache: Cache;
}

/** What was read of some passages, by their keys. Plain data, for another process to go on from. */
export type Readings = [key: string, analysis: Analysis][];

/** What is known beyond the post itself. */
export interface Knowledge {
  /** For the doubted words that the rest of the blog has: 1 if one other post does, and 2 for more than that. */
  blog?: Record<string, number>;
  /** With this the close read is on, for as many sentences as it has. */
  close?: CloseReadings;
}

export type ToRead = Pick<Sentence, 'key' | 'request' | 'source' | 'words'>;

export interface ProseResult extends CheckResult {
  dialect: Dialect | null;
  /** Whether it has any English prose. */
  isEnglish: boolean;
  /** The words that may be misspelt, for the blog to be asked about. */
  doubted: string[];
  /** With the close read on: every sentence that it would read. */
  sentences: ToRead[];
}

export interface ProseChecker {
  warmUp(): void;
  readingsOf(passages: Passage[]): Readings;
  recall(readings: Readings): void;
  check(post: Post, passages: Passage[], style: HouseStyle, knowledge?: Knowledge): ProseResult;
  leavesNewFault(passages: Passage[], fix: Edit): boolean;
}

function cacheKey({ kind, standIns, text }: Words): string {
  return `prose ${kind} ${standIns.map(({ start }) => start).join()} ${text}`;
}

/** Nothing is loaded until it is needed, and a passage that has been read before is not read again. */
export function createProseChecker({ readResource, cache }: ProseTools): ProseChecker {
  let loaded: Language | undefined;
  let calibration: Calibration | undefined;
  const load = (): Language => (loaded ??= loadLanguage(readResource));
  const calibrate = (): Calibration =>
    (calibration ??= JSON.parse(new TextDecoder().decode(readResource('reader/odds.json'))) as Calibration);

  function analysisOf(passage: Words): Analysis {
    const key = cacheKey(passage);
    const known = cache.get<Analysis>(key);
    const analysis = known ?? analyse(load(), passage);
    if (!known) cache.set(key, analysis);
    return analysis;
  }

  return {
    warmUp: () => void load(),

    recall(readings) {
      for (const [key, analysis] of readings) cache.set(key, analysis);
    },

    readingsOf: (passages) =>
      [...new Set(passages.map(cacheKey))].flatMap((key): Readings => {
        const analysis = cache.get<Analysis>(key);
        return analysis ? [[key, analysis]] : [];
      }),

    check(post, passages, style, { blog, close } = {}) {
      if (passages.length === 0)
        return {
          flags: [],
          notes: [],
          dialect: style.dialect ?? null,
          isEnglish: false,
          doubted: [],
          sentences: [],
        };
      const { english, notes } = sortByLanguage(
        post.text,
        passages.map((passage) => ({ passage, analysis: analysisOf(passage) })),
      );
      const survey = new Survey(load(), post, style, english, blog);
      const quick = english.map(({ passage, analysis }) => {
        const hits = hitsOf(passage, analysis, survey);
        return { passage, hits, sentences: close ? sentencesOf(passage, hits) : [] };
      });
      const proposed = close ? withCloseRead(calibrate(), quick, close, survey) : quick;
      const doubted = quick.flatMap(({ passage, hits }) =>
        hits
          .filter(({ rule }) => rule === 'spelling/misspelling')
          .map(({ start, end }) => keyOf(passage.text.slice(start, end))),
      );
      const sentences = quick.flatMap((each) => each.sentences);
      return {
        flags: proposed.flatMap(({ passage, hits }) => flagsOf(post.text, passage, hits)).sort(byPosition),
        notes,
        dialect: style.dialect ?? dialectOf(survey.dialects),
        isEnglish: english.length > 0,
        doubted: [...new Set(doubted)],
        sentences: sentences.map(({ key, request, source, words }) => ({ key, request, source, words })),
      };
    },

    leavesNewFault(passages, fix) {
      const passage = passages.find(({ start, end }) => start <= fix.start && fix.end <= end);
      return passage !== undefined && leavesNewFault(analysisOf, passage, fix);
    },
  };
}
