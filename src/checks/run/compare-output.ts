import type { ShownRun } from './hide-paths.ts';

const NUMBER = /^-?\d+(?:\.\d*)?(?:e[-+]?\d+)?$/i;
const ELLIPSIS = /\.{3}|…|<(?:snip|truncated)>/;
/** Addresses, paths and timings: what is different on each machine, and must not be pasted into a post. */
const LOCAL =
  /0x[\da-f]{6,}|(?:^|[\s'"(=])(?:\/[\w.-]+\/|[A-Z]:\\)|stet-(?:run|cell)|<cell \d|\d ?(?:[mµn]s|seconds|secs)\b/im;

/** Words and numbers. Spacing, quotes, commas, R's `[1]` and Python 2's `u''` and `L` are only formatting. */
function tokensOf(text: string): string[] {
  const bare = text
    .replace(/^ *\[\d+\] |<BLANKLINE>|\s(?:#|\/\/) .*$/gm, ' ')
    .replace(/\b(?:np|numpy)\.\w+\(([^()]*)\)/g, '$1')
    .replace(/\bu(?=['"])|(?<=\d)L\b/g, '');
  return bare.match(/-?\d+(?:\.\d*)?(?:e[-+]?\d+)?|[\p{L}\p{M}_]+|[^\s'"‘’“”`,;]/giu) ?? [];
}

/** A shown number may be the real one rounded or cut short. `3` is not `3.5`: it has no digits to have rounded. */
function sameToken(shown: string, real: string): boolean {
  if (shown === real) return true;
  if (!NUMBER.test(shown) || !NUMBER.test(real)) return false;
  const [a, b] = [Number(shown), Number(real)];
  const decimals = /\.(\d+)$/.exec(shown)?.[1]?.length ?? 0;
  if (!/[.e]/i.test(shown + real)) return false;
  const isLonger = real.length > shown.length && decimals > 0 && !(decimals === 1 && shown.endsWith('0'));
  return Math.abs(a - b) <= Math.abs(b) * 1e-9 + 1e-14 || (isLonger && Math.abs(a - b) < 10 ** -decimals);
}

function findRun(part: string[], whole: string[], from: number): number {
  for (let at = from; at + part.length <= whole.length; at++) {
    if (part.every((token, index) => sameToken(token, whole[at + index] ?? ''))) return at;
  }
  return -1;
}

/** Whether the post's text is a fair showing of the real one. */
export function agrees(shown: string, real: string): boolean {
  const [said, got] = [tokensOf(shown), tokensOf(real)];
  if (said.length === got.length && findRun(said, got, 0) === 0) return true;
  // Sets have no order, and dictionaries once had none.
  if (/\{|^set\(|^dict_/.test(real) && said.toSorted().join(' ') === got.toSorted().join(' ')) return true;
  if (ELLIPSIS.test(shown)) {
    let at = 0;
    return shown.split(ELLIPSIS).every((part) => {
      const tokens = tokensOf(part);
      at = findRun(tokens, got, at);
      return at >= 0 && (at += tokens.length) >= 0;
    });
  }
  // The post may show only some whole lines of a long output.
  const lines = (text: string): string =>
    `\n${text
      .split('\n')
      .map((line) => tokensOf(line).join(' '))
      .filter(Boolean)
      .join('\n')}\n`;
  return lines(real).includes(lines(shown));
}

/** Whether two texts differ in their numbers alone. */
export function sameShape(shown: string, real: string): boolean {
  const shape = (text: string): string =>
    tokensOf(text)
      .map((token) => (NUMBER.test(token) ? '0' : token))
      .join(' ');
  return shape(shown) === shape(real);
}

/** The real numbers in the post's own layout; `null` unless numbers are all that differs. */
export function withRealNumbers(shown: string, real: string): string | null {
  const pattern = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/gi;
  const numbers = real.match(pattern) ?? [];
  if (!sameShape(shown, real) || shown.match(pattern)?.length !== numbers.length) return null;
  let index = 0;
  let keepsWidths = true;
  const updated = shown.replace(pattern, (number) => {
    const other = numbers[index++] ?? number;
    if (sameToken(number, other)) return number;
    keepsWidths &&= other.length === number.length;
    return other;
  });
  // In a table, a wider number would put the columns out of line.
  return keepsWidths || !/\S {2}/.test(shown) ? updated : null;
}

/** What an author writes beside a line of output: in brackets, after an arrow or a dash, or as a tick. */
const NOTE =
  /(?<=\S)[ \t]+(?:\(.*[\p{L}!?].*\)|(?:<-+|<=+|[←⟵⬅—–]|--) ?\p{L}.*|[\p{Extended_Pictographic}✓✗].*)$/gmu;

export function withoutNotes(shown: string): string {
  return shown.replace(NOTE, '');
}

/**
 * Whether the real output only brings values up to date or adds to them. Where words would go, they may be the
 * author's, and where only the order differs, it may be one that nothing promises.
 */
export function onlyUpdates(shown: string, real: string): boolean {
  const [said, got] = [tokensOf(shown), tokensOf(real)];
  if (said.toSorted().join(' ') === got.toSorted().join(' ')) return false;
  if (sameShape(shown, real)) return true;
  const marks = (tokens: string[]): string =>
    tokens.map((each) => (/[\p{L}\d]/u.test(each) ? 'x' : each)).join('');
  const lost = said.filter((token) => !NUMBER.test(token) && !got.includes(token));
  const lines = Math.abs(shown.split('\n').length - real.split('\n').length);
  return (
    lines <= 2 &&
    (lost.length === 0 ? got.length >= said.length : lost.length <= 2 && marks(said) === marks(got))
  );
}

const MAX_COMPARED = 20_000;

/** What the post should show in place of `shown`; `null` if it may stand, or if there is nothing fit to put there. */
export function compareOutput(
  shown: string,
  run: Pick<ShownRun, 'stdout' | 'stderr' | 'value' | 'isLocal'>,
): string | null {
  const { stdout, stderr, value } = run;
  const forms = [stdout, `${stdout}${value ?? ''}`, stdout + stderr, stderr + stdout];
  if (shown.length > MAX_COMPARED || forms.some((form) => form.length > MAX_COMPARED || agrees(shown, form)))
    return null;
  const real = (stdout.trim() === '' ? (value ?? '') : stdout)
    .replace(/[ \t]+$/gm, '')
    .replace(/^\n+/, '')
    .trimEnd();
  const showsMessages =
    /Warning|Attaching package|Loading required|^<(?:Figure|Axes|matplotlib)|^\[<matplotlib/m.test(
      shown + real,
    ) ||
    (stderr.trim() !== '' && shown.includes(stderr.trim().split('\n', 1)[0] ?? ''));
  const isLocal = run.isLocal || LOCAL.test(real) || LOCAL.test(shown);
  // oxlint-disable-next-line no-control-regex
  return real === '' || showsMessages || isLocal || /[\x00-\x08\x0b-\x1f\ufffd]/.test(real) ? null : real;
}
