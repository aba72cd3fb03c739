import type { Finding, Flag } from './finding.ts';
import { lineStarts, positionAt } from './lines.ts';

/** Two 32-bit multiplicative hashes side by side. Stored decisions hang on these ids: never change it. */
export function digest(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x85ebca6b);
    high ^= high >>> 15;
  }
  const digits = (value: number): string => (value >>> 0).toString(36).padStart(5, '0').slice(-5);
  return digits(low) + digits(high);
}

/**
 * Makes findings of a text's flags. An id comes from the flag's line, its place in that line and what it
 * proposes, so it stays the same when other lines change or another check proposes the same fix.
 */
export function identifier(text: string): (flag: Flag) => Finding {
  const starts = lineStarts(text);
  const repeats = new Map<string, number>();
  const lines = starts.map((start, index) => {
    const words = text.slice(start, starts[index + 1]).trimEnd();
    repeats.set(words, (repeats.get(words) ?? 0) + 1);
    return { words, repeat: repeats.get(words) };
  });
  const keys = new Map<number, string>();
  const keyOf = (line: number): string | undefined => {
    const found = lines[line - 1];
    if (found && !keys.has(line)) keys.set(line, `${digest(found.words)}#${found.repeat}`);
    return keys.get(line);
  };
  return (flag) => {
    const { line, column } = positionAt(starts, flag.start);
    const original = text.slice(flag.start, flag.end);
    const proposal = flag.replacement ?? [flag.rule, flag.message];
    const { category, rule, message, start, end, replacement, group, author } = flag;
    return {
      id: digest(JSON.stringify([keyOf(line), column, original, proposal, flag.source === 'you'])),
      category,
      rule,
      message,
      start,
      end,
      line,
      column,
      original,
      replacement,
      alternatives: flag.alternatives ?? [],
      source: flag.source ?? 'rule',
      ...(group === undefined ? {} : { group }),
      ...(author === undefined ? {} : { author }),
    };
  };
}
