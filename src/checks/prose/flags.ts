import type { Category, Flag, Range } from '../../document/finding.ts';
import type { HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import { firstEndingAfter } from '../../document/syntax/ranges.ts';
import { toSourceEdit, toSourceRange } from '../../document/prose/to-source.ts';
import type { Analysis, Hit } from './analysis.ts';
import { POST_RULES, PROSE_RULES } from './catalogue.ts';
import type { ProseRule } from './rule.ts';
import type { Survey } from './survey.ts';

const RULES = new Map(PROSE_RULES.map((rule, rank) => [rule.id, { rule, rank }]));
/** Words in quotation marks are someone else's only if there are enough of them to be more than a term. */
const QUOTATION = /“[^“”]{30,1000}”|(?<![^\s(])"[^"]{30,1000}"/g;

function categoryOf(id: string): Category {
  return id.slice(0, id.indexOf('/')) as Category;
}

function isOn(rule: ProseRule | undefined, { rules }: HouseStyle): boolean {
  return rule !== undefined && (rules[rule.id] ?? (!rule.optional && rules[categoryOf(rule.id)] !== false));
}

/** One hit for each stretch of words. A misspelt word makes its neighbours look wrong, so guesses keep clear of it. */
function settle(passage: Passage, hits: Hit[], guesses: Set<Hit>): Hit[] {
  const taken = new Uint8Array(passage.text.length + 2);
  const rank = (hit: Hit): number => RULES.get(hit.rule)?.rank ?? 0;
  return hits
    .sort((a, b) => rank(a) - rank(b))
    .filter((hit) => {
      const margin = guesses.has(hit) ? 2 : 0;
      if (taken.subarray(Math.max(0, hit.start - margin), hit.end + margin).includes(1)) return false;
      taken.fill(1, hit.start, hit.end);
      return true;
    });
}

function toFlag(text: string, passage: Passage, hit: Hit, isQuoted: boolean): Flag {
  const about = { category: categoryOf(hit.rule), rule: hit.rule, message: hit.message };
  const edits = hit.choices.map((replacement) => toSourceEdit(text, passage, { ...hit, replacement }));
  const [best] = edits;
  const { start, end } = best ?? toSourceRange(passage, hit);
  const choices = edits.flatMap((edit) =>
    edit?.start === start && edit.end === end ? [edit.replacement] : [],
  );
  if (best && hit.sure && !isQuoted) return { ...about, ...best, alternatives: choices.slice(1) };
  const message = isQuoted
    ? `${hit.message} It is in a quotation, so check it against the source.`
    : hit.message;
  return { ...about, message, start, end, replacement: null, alternatives: choices };
}

/** What is reported of one passage, now that the whole post and the house style are known. */
export function flagsOf(text: string, passage: Passage, analysis: Analysis, survey: Survey): Flag[] {
  const { style } = survey;
  const fromPost = POST_RULES.filter((rule) => isOn(rule, style)).flatMap((rule) =>
    rule.check(passage, analysis, survey).map((found) => ({ ...found, rule: rule.id })),
  );
  const slips = analysis.slips.filter(({ pairs }) => pairs.some((pair) => survey.usesOfPair(pair) < 2));
  const guesses = [...slips, ...analysis.usage];
  const isAccepted = (hit: Hit): boolean =>
    hit.rule.startsWith('spelling/') && survey.accepts(passage.text.slice(hit.start, hit.end));
  const hits = [...fromPost, ...analysis.hits, ...guesses].filter(
    (hit) => isOn(RULES.get(hit.rule)?.rule, style) && !isAccepted(hit),
  );
  if (hits.length === 0) return [];
  const quotations = Array.from(passage.text.matchAll(QUOTATION), ({ index, 0: quotation }): Range => ({
    start: index,
    end: index + quotation.length,
  }));
  const isQuoted = ({ start }: Hit): boolean =>
    passage.quoted || (quotations[firstEndingAfter(quotations, start)]?.start ?? Infinity) < start;
  return settle(passage, hits, new Set(guesses)).map((hit) => toFlag(text, passage, hit, isQuoted(hit)));
}
