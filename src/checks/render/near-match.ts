import { distance } from 'fastest-levenshtein';

const MAX_CANDIDATES = 500;
/** A post with more misses than this among the same candidates gets no further suggestions, which bounds the time. */
const MAX_SEARCHES = 200;

const searches = new WeakMap<object, number>();

function squeezed(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * The candidates that a name may be a slip for, the nearest first. One is `certain` if it alone is very near,
 * and has the same numbers: `step-3` is no slip for `step-2`.
 */
export function nearMatches(
  name: string,
  candidates: Iterable<string> & object,
): { near: string[]; certain: string | undefined } {
  const count = searches.get(candidates) ?? 0;
  if (count === MAX_SEARCHES) return { near: [], certain: undefined };
  searches.set(candidates, count + 1);
  const wanted = squeezed(name);
  const scored = [...new Set(candidates)]
    .slice(0, MAX_CANDIDATES)
    .map((candidate) => ({ candidate, key: squeezed(candidate) }))
    .map((each) => ({ ...each, apart: distance(wanted, each.key) }))
    .filter(
      ({ key, apart }) =>
        apart <= wanted.length / 3 ||
        (Math.min(key.length, wanted.length) > 3 && (key.includes(wanted) || wanted.includes(key))),
    )
    .sort((a, b) => a.apart - b.apart);
  const [best, next] = scored;
  const allowed = wanted.length >= 10 ? 2 : wanted.length >= 4 ? 1 : 0;
  const digits = (text: string): string => text.replace(/\D/g, '');
  const isCertain =
    best &&
    best.apart <= allowed &&
    (!next || next.apart > best.apart) &&
    digits(best.key) === digits(wanted);
  return {
    near: scored.slice(0, 3).map(({ candidate }) => candidate),
    certain: isCertain ? best.candidate : undefined,
  };
}
