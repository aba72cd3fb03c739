/** A parsed config or front matter. Nothing in it is trusted to have the expected type. */
export type Data = Readonly<Record<string, unknown>>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value at a path such as `markup.goldmark.renderer`. Letter case does not count, as in Hugo. */
export function valueAt(data: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => {
    if (!isData(value)) return undefined;
    return Object.entries(value).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
  }, data);
}

export function dataAt(data: unknown, path: string): Data {
  const value = valueAt(data, path);
  return isData(value) ? value : {};
}

export function textAt(data: unknown, path: string): string | undefined {
  const value = valueAt(data, path);
  if (value instanceof Date) return value.toISOString();
  return (typeof value === 'string' && value !== '') || typeof value === 'number' ? String(value) : undefined;
}

export function switchAt(data: unknown, path: string): boolean | undefined {
  const value = valueAt(data, path);
  return typeof value === 'boolean' ? value : undefined;
}

/** One value counts as a list of one. */
export function listAt(data: unknown, path: string): unknown[] {
  return [valueAt(data, path) ?? []].flat();
}

export function textsAt(data: unknown, path: string): string[] {
  return listAt(data, path).flatMap((each) => (typeof each === 'object' ? [] : String(each)));
}

/** A list of plugins or extensions, each a name or a name with its options, as a map. */
export function namedAt(data: unknown, path: string): Map<string, unknown> {
  return new Map(
    listAt(data, path).flatMap((each) => (isData(each) ? Object.entries(each) : [[String(each), {}]])),
  );
}
