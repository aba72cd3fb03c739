import type { Finding } from '../../document/finding.ts';
import { opening } from './phrase.ts';

/** A sort of finding that an editor has a name for. */
export interface Kind {
  label: string;
  pattern: RegExp;
  holds(finding: Finding): boolean;
  /** Whether the name describes the author's words, so that to keep them is to take the fix back. */
  describesOriginal?(finding: Finding): boolean;
}

/** What the reviewer typed has a category too, but is no fix of that kind. */
export function isOwnEdit(finding: Finding): boolean {
  return finding.rule.startsWith('you/');
}

function inCategory(...categories: Finding['category'][]): Kind['holds'] {
  return (finding) => categories.includes(finding.category) && !isOwnEdit(finding);
}

/** By what a fix does rather than by its rule, so that a model's fixes count too. */
function changesOnly(marks: RegExp): Kind['holds'] {
  return ({ original, replacement, category }) =>
    replacement !== null &&
    !['code', 'render', 'link'].includes(category) &&
    original.replace(marks, '') === replacement.replace(marks, '');
}

function changesCountOf(marks: RegExp): Kind['holds'] {
  return (finding) =>
    changesOnly(/[\p{P}\s]/gu)(finding) &&
    finding.original.match(marks)?.length !== finding.replacement?.match(marks)?.length;
}

function byRule(name: RegExp, or: Kind['holds'] = () => false): Kind['holds'] {
  return (finding) => name.test(finding.rule) || or(finding);
}

function changesCase({ original, replacement, category }: Finding): boolean {
  return category !== 'code' && original.toLowerCase() === replacement?.toLowerCase();
}

function dropsARepeat({ original, replacement }: Finding): boolean {
  return replacement !== null && original.replace(/\b(\w+)\s+\1\b/i, '$1') === replacement;
}

function kind(label: string, pattern: RegExp, holds: Kind['holds']): Kind {
  return { label, pattern, holds };
}

const IS_DIALECT = byRule(/dialect|regional/);

function britishness(word: string): number {
  return word.match(/our|[iy]s[eia]|[^aeiou]re[sd]?$|ll[eio]|ogue|ence|[ao]e|mme|grey/gi)?.length ?? 0;
}

/** `side` is 1 for British and -1 for American. */
function dialect(pattern: RegExp, side: number): Kind {
  const describesOriginal = ({ original, replacement }: Finding): boolean =>
    side * (britishness(original) - britishness(replacement ?? '')) >= 0;
  return { ...kind('dialect', pattern, IS_DIALECT), describesOriginal };
}

export const CODE = kind(
  'code',
  opening`(?:source )?code|coding|syntax|python|javascript|js|json|programming`,
  inCategory('code'),
);

export const ALT_TEXT = kind('alt text', opening`(?:image )?alt(?:[ -]text)?`, byRule(/\balt\b/));

/** The first that matches wins, so longer names come first. */
export const KINDS: Kind[] = [
  ALT_TEXT,
  dialect(opening`(?:british|canadian|australian|uk)(?: english)?(?: spellings?)?`, 1),
  dialect(opening`american(?: english)?(?: spellings?)?|us (?:english|spellings?)`, -1),
  kind('dialect', opening`(?:dialect|regional)(?: spellings?)?|americani[sz]ations?`, IS_DIALECT),
  kind(
    'spelling',
    opening`spell?ings?|spell[ -]?check(?:er)?|typos?|mis-?spell?ings?|misspel(?:t|led) words?`,
    inCategory('spelling'),
  ),
  kind('grammar', opening`gramm[ae]r|grammatical`, inCategory('grammar')),
  kind('style', opening`style|styling|stylistic|tone|clarity`, inCategory('style')),
  CODE,
  kind(
    'rendering',
    opening`render(?:ing)?|html|markdown|markup|format(?:ting)?|layout|structur(?:e|al)`,
    inCategory('render'),
  ),
  kind('link', opening`(?:hyper)?links?|urls?|anchors?`, byRule(/link|anchor/)),
  kind(
    'prose',
    opening`prose|text(?:ual)?|wording|language|writing|english|phrasing`,
    inCategory('spelling', 'grammar', 'style'),
  ),
  kind(
    'punctuation',
    opening`punctuation`,
    byRule(/punctuation|comma|apostrophe|hyphen/, changesCountOf(/\p{P}/gu)),
  ),
  kind('comma', opening`commas?`, byRule(/comma\b/, changesCountOf(/,/g))),
  kind('apostrophe', opening`apostrophes?`, byRule(/apostrophe/, changesCountOf(/['’]/g))),
  kind('hyphen', opening`hyphen(?:s|ation)?|dash(?:es)?`, byRule(/hyphen|dash/, changesCountOf(/[-–—]/g))),
  kind(
    'capitalisation',
    opening`capital(?:s|i[sz]ations?| letters?)?|casing|case|caps`,
    byRule(/capital/, changesCase),
  ),
  kind('spacing', opening`spacing|white ?space|spaces?`, byRule(/spac(?:e|ing)/, changesOnly(/\s/g))),
  kind(
    'repeated-word',
    opening`(?:repeated|doubled?|duplicated?)[ -]words?|repetitions?|repeats|duplicates`,
    byRule(/repeat|doubled|duplicate-word/, dropsARepeat),
  ),
  kind(
    'article',
    opening`a/an|a or an|articles|article(?= (?:fix|change|edit|correction))`,
    byRule(/article|\ba-?an\b|\ban-?a\b/, changesOnly(/\b(?:an?|the)\b|\s/gi)),
  ),
  kind('model', opening`(?:model|ai|llm|gpt)(?:'s)?`, (finding) => finding.source === 'model'),
  kind('offline', opening`offline|rule-based`, (finding) => finding.source === 'rule'),
  kind('verified', opening`verified`, (finding) => finding.source === 'verified'),
  kind(
    'unverified',
    opening`unverified`,
    (finding) => finding.category === 'code' && finding.source !== 'verified',
  ),
  kind(
    'hand-made',
    opening`(?:my own|my|manual|hand)(?= (?:edit|change|replacement))|mine`,
    (finding) => finding.source === 'you',
  ),
];
