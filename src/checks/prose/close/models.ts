/** What the close read needs of the local model. Words are as `wordsOf` gives them. */
export interface CloseModel {
  /** For each word, and last for the sentence's end: the log-probabilities of `WORD_TAGS` and `GAP_TAGS`. */
  tag(sentences: string[][]): Promise<Tagged[][]>;
  /** With one word masked: the likeliest words for its place, and the log-probabilities of those and of `rivals`. */
  rank(places: { words: string[]; at: number; rivals: string[] }[]): Promise<Map<string, number>[]>;
  /** The log-probabilities of what differs, as written and as meant. */
  contrast(pairs: [written: string[], meant: string[]][]): Promise<Record<'written' | 'meant', number>[]>;
}

export interface Tagged {
  word: Float32Array;
  gap: Float32Array;
}
