/** The library and the process that checks for it talk in lines of JSON. */
export type Answer = { id: number; report: unknown } | { id: number; error: string };

/** A line reader also breaks at the two separators that JSON leaves as they are. */
export function jsonLine(value: object): string {
  return `${JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`;
}
