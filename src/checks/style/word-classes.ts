import model from 'wink-eng-lite-web-model';
import winkNlp, { type WinkMethods } from 'wink-nlp';
import type { Range } from '../../document/finding.ts';

export interface Tagged extends Range {
  word: string;
  /** A Universal Dependencies tag, such as `NOUN` or `AUX`. */
  tag: string;
}

/** The tagger slows down badly on a huge run of letters or marks, and no sentence is this long. */
const LONGEST = 2000;
let tagger: WinkMethods | undefined;

/** The words and marks of part of a text, each with its class. */
export function tagged(text: string, { start, end }: Range): Tagged[] {
  tagger ??= winkNlp(model, ['pos']);
  const part = text.slice(start, Math.min(end, start + LONGEST)).replaceAll('’', "'");
  const tokens = tagger.readDoc(part).tokens();
  const tags = tokens.out(tagger.its.pos);
  let at = 0;
  return tokens.out().map((word, index) => {
    const from = Math.max(at, part.indexOf(word, at));
    at = from + word.length;
    return { word, tag: tags[index] ?? 'X', start: start + from, end: start + at };
  });
}
