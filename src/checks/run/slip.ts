import { distance } from 'fastest-levenshtein';
import type { CellError } from '../../document/code/run.ts';

/** Whether a key in lower case is a word of English or of programming. */
export type IsWord = (key: string) => boolean;

const fold = (name: string): string => name.toLowerCase().replace(/[_.]/g, '');
const partsOf = (name: string): string[] =>
  (name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu) ?? []).map((part) => part.toLowerCase());
const isSwap = (a: string, b: string): boolean =>
  distance(a, b) === 2 && [...a].toSorted().join('') === [...b].toSorted().join('');

/** How likely one name is a slip for another: lower is nearer, and `null` is not near. */
export function slipRank(written: string, meant: string): number | null {
  if (written === meant || written.length < 3 || meant.startsWith('_') !== written.startsWith('_'))
    return null;
  if (fold(written) === fold(meant)) return 1;
  // `df2` beside `df1` is another thing, not a slip.
  if (written.replace(/\d/g, '') === meant.replace(/\d/g, '')) return null;
  const gap = distance(written, meant);
  if (isSwap(written, meant) || (gap === 1 && Math.max(written.length, meant.length) >= 4)) return 2;
  return gap === 2 && written.length >= 7 ? 3 : null;
}

/**
 * Whether nobody would choose the written name, so that it can only be a slip of the fingers. Code runs as well
 * with `x_train` for `y_train`, `row` for `rows` or `date` for `data`, and then does something else.
 */
export function isPlainSlip(error: CellError, meant: string, isWord: IsWord): boolean {
  const written = error.name ?? '';
  // Posts leave variables and data out; what a list or a module has is all there.
  const isMember = !error.unbound && !error.types.includes('KeyError');
  // `Model` beside `model` is a class and its instance.
  if (fold(written) === fold(meant))
    return isMember || written.slice(1) !== meant.slice(1) || partsOf(written).length > 1;
  const [before, after] = [partsOf(written), partsOf(meant)];
  const changed = before.flatMap((part, index) =>
    part === after[index] ? [] : [[part, after[index] ?? '']],
  );
  const [[was = '', now = ''] = []] = changed;
  if (before.length !== after.length || changed.length > 1 || Math.min(was.length, now.length) < 3)
    return false;
  if (!isSwap(was, now) && distance(was, now) > 1) return false;
  if (isMember) return true;
  if (isWord(was)) return false;
  // A letter at either end tells names apart: `xtrain` and `ytrain`, `nrows` and `rows`, `dfs` and `df`.
  const isTagged =
    !isSwap(was, now) &&
    (was[0] !== now[0] || now === `${was}s` || (was.at(-1) !== now.at(-1) && was.length >= now.length));
  return !isTagged;
}
