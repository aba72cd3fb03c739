import { applyEdits } from '../document/edits.ts';
import type { Edit, Flag } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import { toSourceEdit } from '../document/prose/to-source.ts';
import { anchor, joined } from './anchor.ts';
import type { DropReason } from './dropped.ts';
import type { Excerpt } from './excerpt.ts';
import { keepsStructure } from './structure.ts';

/** A model's edit that has passed the guards. */
export interface Vetted {
  /** In the post, in order. Empty where the model changed nothing. */
  edits: Edit[];
  /** The words that go, and those that come. */
  removed: string[];
  added: string[];
  /** The quote and its replacement, with plain quotation marks. */
  before: string;
  after: string;
}

const MARKUP = /[*_`~$#|<>[\]{}\\\p{Cc}\p{Cf}\p{Surrogate}]|&#?\w+;|:\/\/|\bwww\.|\w@\w/u;

/** Models swap curly and straight marks freely. Each stays one unit, so offsets hold. */
function plain(text: string): string {
  return text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
}

function tidy(text: string): string {
  return plain(text.normalize('NFC')).replace(/[^\S\r\n]+/g, ' ');
}

/** New quotation marks take the passage's own form. */
function inMarksOf(passage: string, text: string): string {
  const apostrophes =
    passage.includes('’') && !passage.includes("'") ? text.replace(/(?<=\p{L})'/gu, '’') : text;
  return passage.includes('“') ? apostrophes.replace(/"([^"]*)"/g, '“$1”') : apostrophes;
}

function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{M}\p{N}]+(?:'[\p{L}]+)*/gu) ?? [];
}

/** A word that goes takes one space with it. */
function withItsSpace(text: string, edit: Edit): Edit {
  if (edit.replacement !== '' || (edit.start > 0 && text[edit.start - 1] !== ' ')) return edit;
  if (text[edit.end] === ' ') return { ...edit, end: edit.end + 1 };
  return edit.start > 0 && /^[.,;:!?)]?$/.test(text[edit.end] ?? '')
    ? { ...edit, start: edit.start - 1 }
    : edit;
}

function straySpaces(text: string): number {
  return text.match(/^ | (?= |$)/g)?.length ?? 0;
}

/** Turns a quote and its replacement into edits of the post that change words and nothing else. */
export function vetProseEdit(
  post: { text: string; flavour: Flavour },
  excerpt: Excerpt,
  proposal: { quote: string; replacement: string },
): Vetted | DropReason {
  const shown = plain(excerpt.text);
  const before = tidy(proposal.quote);
  const after = tidy(proposal.replacement);
  const anchored = anchor(shown, before, after);
  if (typeof anchored === 'string') return anchored;
  const changes = anchored.map((change) => withItsSpace(shown, change));
  if (changes.some((change, index) => change.start < (changes[index - 1]?.end ?? 0))) return 'structure';
  // A stray space can indent a list or break a line.
  if (straySpaces(applyEdits(shown, changes)) > straySpaces(shown)) return 'structure';
  const { passage } = excerpt;
  const vetted: Vetted = { edits: [], removed: [], added: [], before, after };
  for (const change of changes) {
    if (excerpt.guarded.some((range) => range.start < change.end && change.start < range.end))
      return 'guarded';
    const gone = shown.slice(change.start, change.end);
    if (MARKUP.test(change.replacement)) return 'structure';
    const edit = toSourceEdit(post.text, passage, {
      start: excerpt.offsets[change.start] ?? 0,
      end: excerpt.offsets[change.end] ?? 0,
      replacement: inMarksOf(passage.text, change.replacement),
    });
    if (!edit || edit.start < (vetted.edits.at(-1)?.end ?? 0)) return 'structure';
    vetted.edits.push(edit);
    vetted.removed.push(...wordsIn(gone));
    vetted.added.push(...wordsIn(change.replacement));
  }
  vetted.edits = joined(post.text, vetted.edits);
  if (vetted.edits.length === 0 || passage.kind === 'comment') return vetted;
  return keepsStructure(post.text, post.flavour, passage, vetted.edits) ? vetted : 'structure';
}

const NUMBER =
  /(?<![\w-])[-−]?\d+(?:[.,:]\d+)*%?|\d+|\b(?:zero|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand|[mb]illion|trillion|half|twice)\b/gi;

export function numbersIn(text: string): string[] {
  return text.toLowerCase().match(NUMBER) ?? [];
}

/** One fix for each edit, all decided together; or, given a doubt, one query that offers them. */
export function flagsOf(
  post: string,
  edits: Edit[],
  about: Pick<Flag, 'category' | 'rule' | 'message'>,
  doubt: string | null,
): Flag[] {
  const start = edits[0]?.start;
  const end = edits.at(-1)?.end;
  if (start === undefined || end === undefined) return [];
  if (doubt === null) {
    const group =
      edits.length > 1
        ? {
            group: `${about.rule}@${start}:${edits
              .map((edit) => edit.replacement)
              .join('|')
              .slice(0, 40)}`,
          }
        : {};
    return edits.map((edit) => ({ ...about, ...edit, ...group, source: 'model' }));
  }
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const alternatives = [applyEdits(post.slice(start, end), shifted)];
  const message = `${about.message} ${doubt}`;
  return [{ ...about, start, end, message, replacement: null, alternatives, source: 'model' }];
}
