/** How replies count and quote. */
import { type Finding, isFix } from '../../document/finding.ts';
import { counted } from '../../document/words/counted.ts';
import { isOwnEdit } from '../reading/kinds.ts';

export function quoted(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return `“${line.length > 80 ? `${line.slice(0, 79).toWellFormed()}…` : line}”`;
}

const IRREGULAR: Record<string, string> = {
  Take: 'Took',
  Keep: 'Kept',
  Leave: 'Left',
  Make: 'Made',
  Put: 'Put',
  Set: 'Set',
  Swap: 'Swapped',
  Write: 'Wrote',
  Have: 'Had',
};

/** Of the verb that some words open with. */
export function pastOf(words: string): string {
  return words.replace(/^\w+/, (verb) => IRREGULAR[verb] ?? `${verb.replace(/e$/, '')}ed`);
}

export function listed(items: string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat('en-GB', { type }).format(items);
}

export function changeOf({ original, replacement }: Finding): string {
  if (replacement === null) return quoted(original);
  if (original === '') return `adding ${quoted(replacement.trim() || replacement)}`;
  return replacement === ''
    ? `removing ${quoted(original.trim() || original)}`
    : `${quoted(original)} → ${quoted(replacement)}`;
}

/** "2 spelling fixes and 1 code fix"; a lone one comes with its line and its words. */
export function tally(findings: Finding[]): string {
  const sortOf = (finding: Finding): string =>
    !isFix(finding) ? 'query' : isOwnEdit(finding) ? 'own' : finding.category.replace('render', 'rendering');
  const counts = [...Map.groupBy(findings, sortOf)].map(([sort, { length }]) => {
    if (sort === 'query') return counted(length, 'query', 'queries');
    return sort === 'own' ? `${length} of your own edits` : counted(length, `${sort} fix`, `${sort} fixes`);
  });
  const [first] = findings;
  return listed(counts) + (first && findings.length === 1 ? ` (line ${first.line}, ${changeOf(first)})` : '');
}
