/** Results kept by a key that holds all they depend on. Values are JSON. A cache may forget at any time. */
export interface Cache {
  get<T>(key: string): T | undefined;
  set(key: string, value: unknown): void;
}

export const NO_CACHE: Cache = { get: () => undefined, set: () => undefined };
