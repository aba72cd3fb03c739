/** Numbers as editors write them: "3", "four", "2nd", "last", "lines 3 to 9". */
const CARDINALS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
/** Each number below a hundred, at its own index. */
export const IN_WORDS = [
  'zero',
  ...CARDINALS,
  ...TENS.flatMap((ten) => [ten, ...CARDINALS.slice(0, 9).map((unit) => `${ten}-${unit}`)]),
];
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(
  ' ',
);
export const NUMBER = `(?:\\d{1,7}|${CARDINALS.join('|')})\\b`;
export const ORDINAL = `(?:(?:second|next)[ -](?:to[ -])?last|penultimate|last|final|\\d{1,4}(?:st|nd|rd|th)|${ORDINALS.join('|')})\\b`;
export const AND = '(?:,? (?:and|&|or) |, ?)';
const TO = '(?: ?(?:[-–—]|\\.\\.) ?| (?:to|through|thru|until|till) )';
export const LINE = '(?:lines? ?(?:number |no\\.? ?|#)?|ln\\.? ?|ll?\\.? ?(?=\\d))';
export const SPAN = `${NUMBER}(?:${TO}${LINE}?${NUMBER})?`;

export function valueOf(word: string): number | null {
  return IN_WORDS.includes(word.toLowerCase()) ? IN_WORDS.indexOf(word.toLowerCase()) : null;
}

export function numberOf(word: string): number {
  return valueOf(word) ?? Number(word);
}

export function ordinalOf(word: string): number {
  if (/^(?:last|final)$/i.test(word)) return -1;
  if (/last|penultimate/i.test(word)) return -2;
  return ORDINALS.indexOf(word.toLowerCase()) + 1 || Number.parseInt(word);
}

export function ordinalsIn(text: string): number[] {
  return (text.match(new RegExp(ORDINAL, 'gi')) ?? []).map(ordinalOf);
}

export function spansIn(text: string): { first: number; last: number }[] {
  return Array.from(
    text.matchAll(new RegExp(`(${NUMBER})(?:${TO}${LINE}?(${NUMBER}))?`, 'gi')),
    ([, a = '', b = a]) => ({
      first: Math.min(numberOf(a), numberOf(b)),
      last: Math.max(numberOf(a), numberOf(b)),
    }),
  );
}

function run(first: number, last: number): number[] {
  return Array.from({ length: Math.min(last - first + 1, 10_000) }, (_, index) => first + index);
}

export function numbersIn(text: string): number[] {
  return spansIn(text).flatMap(({ first, last }) => run(first, last));
}

export function firstOrLast(end: string, count: string): number[] {
  return run(1, numberOf(count)).map((nth) => (/first|top/i.test(end) ? nth : -nth));
}
