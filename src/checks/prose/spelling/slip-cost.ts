/**
 * How unlikely a slip is, given that a word was mistyped, in nats. The figures rank the ways in which people
 * mistype and misspell: a doubled letter is cheapest, and a wrong letter from across the keyboard dearest.
 */
const ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const VOWELS = 'aeiouy';
const SOUNDALIKE = ['sc', 'sz', 'ck', 'kq', 'gj', 'ts', 'tc', 'td', 'mn', 'fv', 'bp', 'xs', 'cg'];
const FIRST_LETTER = 1.8;
const APOSTROPHE = 39;

const code = (letter: string): number => letter.charCodeAt(0);
const SWAP = new Float32Array(128 * 128).fill(6.8);
const IS_VOWEL = Uint8Array.from({ length: 128 }, (_, each) =>
  Number(VOWELS.includes(String.fromCharCode(each))),
);
const NEIGHBOURS = new Uint8Array(128 * 128);

function setSwap(a: string, b: string, cost: number): void {
  SWAP[code(a) * 128 + code(b)] = SWAP[code(b) * 128 + code(a)] = cost;
}

ROWS.forEach((row, line) =>
  row.split('').forEach((key, at) => {
    for (const other of [row[at + 1], ROWS[line + 1]?.[at], ROWS[line + 1]?.[at - 1]]) {
      if (!other) continue;
      setSwap(key, other, 5);
      NEIGHBOURS[code(key) * 128 + code(other)] = NEIGHBOURS[code(other) * 128 + code(key)] = 1;
    }
  }),
);
for (const a of VOWELS) for (const b of VOWELS) setSwap(a, b, 4.8);
for (const [a = '', b = ''] of SOUNDALIKE) setSwap(a, b, 4.4);
for (const [a = '', b = ''] of ['ae', 'ai', 'ei', 'eo', 'iy']) setSwap(a, b, 3.4);

function omitted(meant: string, at: number): number {
  const letter = meant.charCodeAt(at);
  if (letter === APOSTROPHE) return 0.5;
  if (letter === meant.charCodeAt(at - 1)) return 1.6;
  return at === 0 ? 3 + FIRST_LETTER : 3;
}

function added(written: string, at: number): number {
  const letter = written.charCodeAt(at);
  const [before, after] = [written.charCodeAt(at - 1), written.charCodeAt(at + 1)];
  if (letter === before) return 2.8;
  const echoes = letter === written.charCodeAt(at - 2) || letter === written.charCodeAt(at + 2);
  const near = NEIGHBOURS[letter * 128 + before] || NEIGHBOURS[letter * 128 + after];
  const cost =
    letter === code('e') || letter === APOSTROPHE ? 4 : echoes || IS_VOWEL[letter] ? 4.6 : near ? 5.2 : 6.2;
  // A letter before or after a whole word is how names are made: "ctypes", "stringr".
  if (at === written.length - 1 && letter !== code('e')) return cost + 1.5;
  return at === 0 ? cost + 2 * FIRST_LETTER : cost;
}

const WIDTH = 32;
export const MAX_WORD = WIDTH - 4;
const costs = new Float32Array(WIDTH * WIDTH);
const omissions = new Float32Array(WIDTH);

/** The cheapest slips that turn `meant` into `written`, or infinity past the limit. Both are ASCII. */
export function slipCost(written: string, meant: string, limit = Infinity): number {
  const cell = (row: number, column: number): number => costs[row * WIDTH + column] ?? Infinity;
  costs[0] = 0;
  for (let column = 1; column <= meant.length; column++) {
    omissions[column] = omitted(meant, column - 1);
    costs[column] = cell(0, column - 1) + (omissions[column] ?? 0);
  }
  for (let row = 1, hopeless = 0; row <= written.length; row++) {
    const typed = written.charCodeAt(row - 1);
    const extra = added(written, row - 1);
    let least = (costs[row * WIDTH] = cell(row - 1, 0) + extra);
    for (let column = 1; column <= meant.length; column++) {
      const wanted = meant.charCodeAt(column - 1);
      const swap =
        typed === wanted ? 0 : (SWAP[typed * 128 + wanted] ?? 9) + (column === 1 ? FIRST_LETTER : 0);
      let cost = Math.min(
        cell(row - 1, column - 1) + swap,
        cell(row - 1, column) + extra,
        cell(row, column - 1) + (omissions[column] ?? 0),
      );
      if (typed === meant.charCodeAt(column - 2) && wanted === written.charCodeAt(row - 2)) {
        cost = Math.min(cost, cell(row - 2, column - 2) + (IS_VOWEL[typed] && IS_VOWEL[wanted] ? 2.4 : 3.2));
      } else if (typed === meant.charCodeAt(column - 3) && wanted === written.charCodeAt(row - 3)) {
        // Two letters trade places across a third, as in "relevant" and "revelant".
        if (written.charCodeAt(row - 2) === meant.charCodeAt(column - 2))
          cost = Math.min(cost, cell(row - 3, column - 3) + 6);
      }
      costs[row * WIDTH + column] = cost;
      if (cost < least) least = cost;
    }
    hopeless = least > limit ? hopeless + 1 : 0;
    if (hopeless === 2) return Infinity;
  }
  const cost = cell(written.length, meant.length);
  return cost > limit ? Infinity : cost;
}

export function isOneSlipApart(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let [endA, endB] = [a.length, b.length];
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const [restA, restB] = [endA - start, endB - start];
  if (restA === 2 && restB === 2) return a[start] === b[start + 1] && a[start + 1] === b[start];
  return restA <= 1 && restB <= 1 && restA + restB > 0;
}

/** Doubled letters and unstressed vowels are how people misspell. Nobody names a thing that way. */
export function isClassic(written: string, meant: string): boolean {
  const sound = (word: string): string =>
    word
      .replace(/ie|ei/g, 'e')
      .replace(/(?<=.)[aei](?=.)/g, 'e')
      .replace(/(.)\1+/g, '$1');
  return written.length > 6 && sound(written) === sound(meant);
}
