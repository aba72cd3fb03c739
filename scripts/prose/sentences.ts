/** Turns manuals into sentences, each once: `node sentences.ts MANUALS WORK`. MANUALS has a folder per manual. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeNamedCharacterReference } from 'decode-named-character-reference';
import { splitSentences, tokenise } from '../../src/checks/prose/english/tokens.ts';

/** Listings, indexes, translations, release announcements and parts under other licences. */
const LEFT_OUT =
  /\/(?:_modules|_sources|src|srfi|r[56]rs|deinprogramm|licen[cs]e\w*|genindex[\w-]*|releases|print|all)[/.]/i;
/** No one manual may drown the others. */
const MAX_WORDS = 1_600_000;

function htmlParagraphs(html: string): string[] {
  return html
    .replace(/<(pre|script|style|nav|head)\b[^]*?<\/\1>/g, '<p>')
    .replace(/<(code|tt|kbd|var|samp|cite)\b[^]*?<\/\1>|<span class="(?:Rkt|math|code)[^]*?<\/span>/g, '_')
    .split(/<\/?(?:p|li|dd|dt|td|th|div|h\d|ul|ol|table|blockquote)\b[^>]*>/)
    .map((part) =>
      part
        .replace(/<[^>]*>|¶/g, '')
        .replace(/&#(x?)(\w+);/g, (_, hex: string, code: string) =>
          String.fromCodePoint(parseInt(code, hex ? 16 : 10) || 32),
        )
        .replace(/&(\w+);/g, (_, name: string) => decodeNamedCharacterReference(name) || ' '),
    );
}

function markdownParagraphs(markdown: string): string[] {
  return markdown
    .replace(/```[^]*?```|^ {4}.*/gm, '')
    .replace(/`[^`]*`/g, '_')
    .replace(/\]\([^)]*\)|[[\]*>]/g, '')
    .split(/\n\s*\n|\n\s*(?:-|\d+\.|#+) /);
}

function paragraphsOf(path: string): string[] {
  if (path.endsWith('.html')) return htmlParagraphs(readFileSync(path, 'utf8'));
  if (path.endsWith('.md.gz')) return markdownParagraphs(gunzipSync(readFileSync(path)).toString());
  if (path.endsWith('.md')) return markdownParagraphs(readFileSync(path, 'utf8'));
  if (/\/data\.(?:noun|verb|adj|adv)$/.test(path)) {
    // WordNet's examples of use are everyday English. They lack a capital and a full stop.
    const examples = readFileSync(path, 'utf8').match(/(?<=[;:] ")[^"\n]+(?=")/g) ?? [];
    return examples.map(
      (text) => text.charAt(0).toUpperCase() + text.slice(1) + (/\w$/.test(text) ? '.' : ''),
    );
  }
  if (!/service-2\.json(?:\.gz)?$/.test(path)) return [];
  const json = (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString();
  return htmlParagraphs(
    (json.match(/<p>.{150,}?<\/p>/g) ?? []).slice(0, 200).join('').replaceAll('\\"', '"'),
  );
}

const [manuals = '', work = ''] = process.argv.slice(2);
const seen = new Set<string>();
const lines: string[] = [];
for (const manual of readdirSync(manuals).sort()) {
  let total = 0;
  const entries = readdirSync(join(manuals, manual), { recursive: true, withFileTypes: true });
  for (const path of entries
    .flatMap((entry) => (entry.isFile() ? [join(entry.parentPath, entry.name)] : []))
    .sort()) {
    if (LEFT_OUT.test(path) || total > MAX_WORDS) continue;
    for (const paragraph of paragraphsOf(path)) {
      if (paragraph.length < 20 || seen.has(paragraph)) continue;
      seen.add(paragraph);
      for (const sentence of splitSentences(tokenise(paragraph.replace(/\s+/g, ' ')))) {
        const words = sentence.filter((token) => token.kind === 'word').map((token) => token.key);
        if (words.length < 4 || words.length < sentence.length * 0.62 || sentence.length > 70) continue;
        // Manuals repeat themselves with small changes, so two sentences that open alike count as one.
        const opening = words.slice(0, 9).join('|');
        if (
          seen.has(opening) ||
          (words.length < 7 && sentence.at(-1)?.kind !== 'mark' && lines.length % 3 > 0)
        )
          continue;
        seen.add(opening);
        total += words.length;
        const written = sentence.map((token) =>
          token.kind === 'word' ? token.text.replaceAll('’', "'") : token.key,
        );
        lines.push(written.join(' '));
      }
    }
  }
  console.error(`${manual}: ${total} words`);
}
writeFileSync(join(work, 'sentences.txt'), lines.join('\n'));
