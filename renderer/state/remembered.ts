/** Small things that the window keeps for itself. Nothing of a review depends on them. */
export function recall<T>(key: string, fallback: T): T {
  try {
    const stored = localStorage.getItem(`stet:${key}`);
    return stored === null ? fallback : (JSON.parse(stored) as T);
  } catch {
    return fallback;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    if (value === null) localStorage.removeItem(`stet:${key}`);
    else localStorage.setItem(`stet:${key}`, JSON.stringify(value));
  } catch {
    // Storage may be full or forbidden; the value then lasts as long as the page.
  }
}
