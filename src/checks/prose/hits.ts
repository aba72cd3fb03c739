/** What the quick pass proposes for a passage, now that the whole post and the house style are known. */
import type { HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import type { Analysis, Hit } from './analysis.ts';
import { POST_RULES, PROSE_RULES } from './catalogue.ts';
import type { ProseRule } from './rule.ts';
import type { Survey } from './survey.ts';

export const RULES: ReadonlyMap<string, ProseRule> = new Map(PROSE_RULES.map((rule) => [rule.id, rule]));

export function isOn(id: string, { rules }: HouseStyle): boolean {
  return rules[id] ?? (!RULES.get(id)?.optional && rules[id.slice(0, id.indexOf('/'))] !== false);
}

export function hitsOf(passage: Passage, analysis: Analysis, survey: Survey): Hit[] {
  const { style } = survey;
  const fromPost = POST_RULES.filter(({ id }) => isOn(id, style)).flatMap((rule) =>
    rule.check(passage, analysis, survey).map((found) => ({ ...found, rule: rule.id })),
  );
  const slips = analysis.slips.filter(({ pairs }) => pairs.some((pair) => survey.usesOfPair(pair) < 2));
  return [...fromPost, ...analysis.hits, ...slips].filter((hit) => isWanted(passage, hit, survey));
}

export function isWanted({ text }: Passage, { rule, start, end }: Hit, survey: Survey): boolean {
  return (
    isOn(rule, survey.style) && !(rule.startsWith('spelling/') && survey.accepts(text.slice(start, end)))
  );
}
