import { Network } from '../context/network.ts';
import { Phrases } from '../context/phrases.ts';
import { type Judge, loadJudge } from '../judge.ts';
import { NearWords } from '../spelling/near-words.ts';
import { Lexicon } from './lexicon.ts';
import { readLines, readText, type ReadResource } from './resources.ts';

/** All that Stet knows of English. */
export interface Language {
  lexicon: Lexicon;
  network: Network;
  /** Of everyday speech, which has no punctuation in it. */
  phrases: Phrases;
  nearWords: NearWords;
  /** Well-known misspellings, each with the word that it stands for. */
  misspellings: ReadonlyMap<string, string>;
  /** Names of software packages, each between two line ends. */
  packages: string;
  /** Each turns evidence into odds: on a slip of grammar, and on a misspelling. */
  contextJudge: Judge;
  spellingJudge: Judge;
}

export function loadLanguage(read: ReadResource): Language {
  const lexicon = new Lexicon(read);
  return {
    lexicon,
    network: new Network(read),
    phrases: new Phrases(read),
    nearWords: new NearWords(lexicon),
    misspellings: new Map(
      readLines(read, 'misspellings.txt.gz').map((line) => line.split(' ') as [string, string]),
    ),
    packages: `\n${readText(read, 'packages.txt.gz')}\n`,
    contextJudge: loadJudge(read, 'prose/judge.json'),
    spellingJudge: loadJudge(read, 'prose/spelling.json'),
  };
}
