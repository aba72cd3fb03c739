import { StetError } from '../document/stet-error.ts';

/** Why a request gave nothing usable. The message is a clause, such as "the server refused the key". */
export class ModelFault extends StetError {
  /** The next request would fare no better, so none should be sent. */
  readonly lasting: boolean;
  /** The request or its reply ran out of room, so a smaller request may succeed. */
  readonly cut: boolean;

  constructor(cause: string, { lasting = false, cut = false } = {}) {
    super(cause);
    this.lasting = lasting;
    this.cut = cut;
  }
}

/** Local servers take any key, and people give them a word such as "ollama", which a post may well hold. */
const SHORTEST_SECRET = 8;

export function withoutKey(text: string, key: string | null): string {
  if (key === null || key.length < SHORTEST_SECRET) return text;
  return text.replaceAll(key, '[key]').replaceAll(encodeURIComponent(key), '[key]');
}

/** Words from a server or a model, made fit to stand in a note: one short line with no control characters. */
export function oneLine(text: string, limit = 240): string {
  const line = text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim();
  return line.length > limit ? `${line.slice(0, limit - 1).toWellFormed()}…` : line;
}
