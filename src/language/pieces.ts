import { Tokenizer } from '@huggingface/tokenizers';
import { LRUCache } from 'lru-cache';

/** RoBERTa's own marks. */
export const [OPEN, PAD, CLOSE, MASK] = [0, 1, 2, 50264];

/** A sentence as the model takes it. Word `n` runs from piece `starts[n]` to `starts[n + 1]`. */
export interface Encoded {
  ids: number[];
  starts: number[];
}

/** What stands for code, and for a word so long that it is no English. The model takes it for a name. */
export const NAME = 'X';
const LONGEST_WORD = 7;

/** Cuts words into RoBERTa's pieces. A word brings the space before it, if it has one. */
export class Pieces {
  private readonly tokenizer: Tokenizer;
  private readonly known = new LRUCache<string, number[]>({ max: 50_000 });

  constructor(tokenizerJson: string) {
    this.tokenizer = new Tokenizer(JSON.parse(tokenizerJson), {});
  }

  of(word: string): number[] {
    let ids = this.known.get(word);
    if (!ids) {
      ids = word.length > 60 ? [] : this.tokenizer.encode(word, { add_special_tokens: false }).ids;
      if (ids.length === 0 || ids.length > LONGEST_WORD)
        ids = this.of(word.startsWith(' ') ? ` ${NAME}` : NAME);
      this.known.set(word, ids);
    }
    return ids;
  }

  text(id: number): string {
    return this.tokenizer.decode([id], { clean_up_tokenization_spaces: false });
  }

  encode(words: readonly string[]): Encoded {
    const encoded: Encoded = { ids: [OPEN], starts: [] };
    for (const word of words) {
      encoded.starts.push(encoded.ids.length);
      encoded.ids.push(...this.of(word));
    }
    encoded.starts.push(encoded.ids.length);
    encoded.ids.push(CLOSE);
    return encoded;
  }
}
