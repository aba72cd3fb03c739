import type { Linter } from 'harper.js';
import type { Edit } from '../../document/finding.ts';
import { isHarperRuleUsed } from './harper-rules.ts';

export interface HarperLint extends Edit {
  rule: string;
  message: string;
}

/** Gives what Harper finds in each of some sentences, with offsets into that sentence. */
export type Harper = (sentences: string[]) => Promise<HarperLint[][]>;

const BREAK = '\n\n';
/** Harper's time grows faster than its input, so it is given a page at a time. */
const BATCH = 40;

async function lintBatch(linter: Linter, sentences: string[], insertAfter: number): Promise<HarperLint[][]> {
  const text = sentences.join(BREAK);
  let length = 0;
  const starts = sentences.map(
    (sentence) => (length += sentence.length + BREAK.length) - sentence.length - BREAK.length,
  );
  const found = sentences.map((): HarperLint[] => []);
  for (const [rule, lints] of Object.entries(await linter.organizedLints(text, { language: 'plaintext' }))) {
    for (const lint of lints) {
      const span = lint.span();
      const suggestions = lint.suggestions();
      const [first] = suggestions;
      const index = starts.findLastIndex((start) => start <= span.start);
      const base = starts[index] ?? 0;
      if (first) {
        const kept = first.kind() === insertAfter ? text.slice(span.start, span.end) : '';
        const replacement = kept + first.get_replacement_text();
        found[index]?.push({
          rule,
          start: span.start - base,
          end: span.end - base,
          replacement,
          message: lint.message(),
        });
      }
      for (const each of [span, lint, ...suggestions]) each.free();
    }
  }
  return found;
}

export async function startHarper(readBinary?: () => Uint8Array): Promise<Harper> {
  const { LocalLinter, SuggestionKind, createBinaryModuleFromUrl } = await import('harper.js');
  const url =
    readBinary &&
    URL.createObjectURL(new Blob([readBinary() as Uint8Array<ArrayBuffer>], { type: 'application/wasm' }));
  const binary = url ? createBinaryModuleFromUrl(url, 'full') : (await import('harper.js/binary')).binary;
  // The linter starts this too, but lets a failure go unhandled.
  await binary.setup();
  if (url) URL.revokeObjectURL(url);
  const linter = new LocalLinter({ binary });
  // Asking for the defaults would build every rule a second time. A rule that is not named keeps its default.
  const unused = Object.keys(await linter.getLintConfig()).filter((rule) => !isHarperRuleUsed(rule));
  await linter.setLintConfig(Object.fromEntries(unused.map((rule) => [rule, false])));
  return async (sentences) => {
    const found: HarperLint[][] = [];
    for (let at = 0; at < sentences.length; at += BATCH) {
      found.push(...(await lintBatch(linter, sentences.slice(at, at + BATCH), SuggestionKind.InsertAfter)));
    }
    return found;
  };
}
