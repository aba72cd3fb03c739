import type { Range } from '../finding.ts';

const STOP = /[.!?…]+["”’')\]]*\s+(?=[^\s\p{Ll}])/gu;
const SHORTENED = /(?:\b(?:e\.g|i\.e|vs|cf|Dr|Mrs?|Ms|Prof|St|Fig|No|approx|et al)|(?:^|[\s.])\p{Lu})$/u;

/** The sentences of a passage, without the spaces between them. */
export function sentencesOf({ text, standIns }: { text: string; standIns: Range[] }): Range[] {
  // A sentence may open with code, whose stand-in has no capital.
  let marked = '';
  for (const { start } of standIns) marked += `${text.slice(marked.length, start)}X`;
  marked += text.slice(marked.length);
  const sentences: Range[] = [];
  let start = text.length - text.trimStart().length;
  for (const { index, 0: stop } of marked.matchAll(STOP)) {
    if (stop.startsWith('.') && SHORTENED.test(text.slice(Math.max(0, index - 8), index))) continue;
    sentences.push({ start, end: index + stop.trimEnd().length });
    start = index + stop.length;
  }
  const end = text.trimEnd().length;
  return start < end ? [...sentences, { start, end }] : sentences;
}
