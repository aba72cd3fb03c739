import { spellCheckDocument } from 'cspell-lib';
import { createBinaryModuleFromUrl, Dialect, LocalLinter, SuggestionKind } from 'harper.js';
import { readHarperBinary } from '../harper-binary.ts';
import type { CorpusPost, Mark } from './score.ts';

/** Each peer has its default settings and is told the post's dialect. Its first suggestion is its fix. */
export type Peer = (post: CorpusPost) => Promise<Mark[]>;

export function harperPeer(): Peer {
  const blob = new Blob([Uint8Array.from(readHarperBinary())], { type: 'application/wasm' });
  const binary = createBinaryModuleFromUrl(URL.createObjectURL(blob), 'full');
  const american = new LocalLinter({ binary });
  const british = new LocalLinter({ binary, dialect: Dialect.British });
  return async ({ text, dialect }) => {
    const lints = await (dialect === 'en-GB' ? british : american).lint(text, { language: 'markdown' });
    return lints.map((lint) => {
      const { start, end } = lint.span();
      const [first] = lint.suggestions();
      const kept = first?.kind() === SuggestionKind.InsertAfter ? text.slice(start, end) : '';
      return { start, end, replacement: first ? kept + first.get_replacement_text() : null };
    });
  };
}

/** cspell reads code and addresses too, so they are blanked, as a blog's own settings would have it. */
const NOT_PROSE = /^[ \t>]*(`{3,}|~{3,})[^]*?^[ \t>]*\1|`[^`\n]+`|\]\([^)\s]*\)|<[^<>]+>/gm;

export function cspellPeer(): Peer {
  return async ({ text, dialect }) => {
    const prose = text.replace(NOT_PROSE, (code) => ' '.repeat(code.length));
    const { issues } = await spellCheckDocument(
      { uri: 'untitled:post.md', text: prose, languageId: 'markdown', locale: dialect },
      { generateSuggestions: true, numSuggestions: 1, noConfigSearch: true },
      { maxDuplicateProblems: Infinity, maxNumberOfProblems: Infinity },
    );
    return issues.map(({ offset, text: word, suggestionsEx }) => {
      const [first] = suggestionsEx ?? [];
      return {
        start: offset,
        end: offset + word.length,
        replacement: first?.wordAdjustedToMatchCase ?? first?.word ?? null,
      };
    });
  };
}
