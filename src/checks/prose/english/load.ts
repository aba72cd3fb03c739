import { Network } from '../context/network.ts';
import { Phrases } from '../context/phrases.ts';
import { NearWords } from '../spelling/near-words.ts';
import { Lexicon } from './lexicon.ts';
import { readLines, type ReadResource } from './resources.ts';

/** All that Stet knows of English. */
export interface Language {
  lexicon: Lexicon;
  network: Network;
  /** Phrases of everyday English, which has no punctuation in it, and of software manuals. */
  general: Phrases;
  technical: Phrases;
  nearWords: NearWords;
  /** Well-known misspellings, each with the word that it stands for. */
  misspellings: ReadonlyMap<string, string>;
}

export function loadLanguage(read: ReadResource): Language {
  const lexicon = new Lexicon(read);
  return {
    lexicon,
    network: new Network(read),
    general: new Phrases(read, 'general.bin'),
    technical: new Phrases(read, 'technical.bin'),
    nearWords: new NearWords(lexicon),
    misspellings: new Map(
      readLines(read, 'misspellings.txt.gz').map((line) => line.split(' ') as [string, string]),
    ),
  };
}
