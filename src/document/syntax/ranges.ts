import type { Range } from '../finding.ts';

/** The index of the first item that passes a test which, once true, stays true. */
export function firstIndex<T>(items: readonly T[], passes: (item: T, index: number) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as T, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first range that ends after the offset. The ranges are in order and apart. */
export function firstEndingAfter(ranges: readonly Range[], offset: number): number {
  return firstIndex(ranges, ({ end }) => end > offset);
}

export function rangeAt<T extends Range>(ranges: readonly T[], offset: number): T | undefined {
  const range = ranges[firstEndingAfter(ranges, offset)];
  return range && range.start <= offset ? range : undefined;
}

export function overlapping<T extends Range>(ranges: readonly T[], { start, end }: Range): T[] {
  const first = firstEndingAfter(ranges, start);
  let last = first;
  while ((ranges[last]?.start ?? end) < end) last++;
  return ranges.slice(first, last);
}

/** The text with each character but its line ends replaced. */
export function fill(text: string, character: string): string {
  return text.replace(/[^\r\n]+/g, (run) => character.repeat(run.length));
}
