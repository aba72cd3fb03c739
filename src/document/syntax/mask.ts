import { applyEdits, byPosition } from '../edits.ts';
import type { Edit, Range } from '../finding.ts';
import type { Generator } from '../generators/generator.ts';
import type { Template } from '../post.ts';
import { directiveMarks } from './directives.ts';
import { joinHtmlBlocks } from './html-blocks.ts';
import { isBlank, type Line, lineAfter, lineAt, lineBefore } from './line-at.ts';
import { findLiterals, type Literal } from './literals.ts';
import { findPastedCode } from './pasted-code.ts';
import { fill, overlapping, rangeAt } from './ranges.ts';
import { blockOpenedBy, RAW_TAG, TAG } from './template-tags.ts';

export interface Masked {
  /** As long as the post. Its line ends are the post's, but for those that would cut HTML or code in two. */
  source: string;
  templates: Template[];
}

/** `{: .wide}`, `{#id}`, `{.class}`, `{width=50%}`, `{=html}` and Pandoc's `{-}`. */
const ATTRIBUTES =
  /\{(?=:| ?[#.][\p{L}\w]| ?[\w-]+=|=\w|-\})(?:"(?:[^"\\]|\\[^]){0,2000}"|[^{}"\r\n]|\r?\n(?=[ \t]*[\w-]+=)){1,400}\}/u;
/** Fenced divs, directives, blocks and snippets; tables of contents; Franklin's definitions and divs. */
const MARKER_LINE =
  /(?<=^[ \t>]{0,40})(?::{3,}.*|\/{3,}(?: +\w.*)?|-+8<-+.*|\[\[?_?(?:TOC|toc)_?\]\]?|@def .*|@@[\w,-]*|\\(?:toc|tableofcontents|newpage|pagebreak))(?=[ \t]*$)/;
const JSX_COMMENT = /\{\/\*(?:(?!\{\/\*)[^]){0,4000}?\*\/\}/;
const HTML_COMMENT = /<!--(?:(?!<!--)[^])*?-->/;
const INLINE_CHUNK = /^`(?:r|\{(?:r|python|julia|ojs)\}) [^`]+`$/;
/** In code, only these are surely meant for the generator. */
const TAG_IN_CODE = /^\{\{-?\s*(?:site|page)\.|^\{\{[<%](?!\/\*)|^\{%-?\s*(?:raw|endraw|include\w*)\b/;

/** Stands for a pipe in code, to keep it from a table. Unicode sets this code aside for such internal use. */
export const PIPE = '\uFDD0';

function patternFor({ syntax = {} }: Generator, isCompiled: boolean): RegExp {
  const common = { attributes: ATTRIBUTES, marker: MARKER_LINE };
  const parts = isCompiled
    ? { ...common, comment: HTML_COMMENT }
    : { tag: TAG, ...syntax, ...common, aside: JSX_COMMENT };
  const named = Object.entries(parts).map(([name, part]) => `(?<${name}>${part.source})`);
  return new RegExp(named.join('|'), 'gmu');
}

/** A raw tag on a fence's own line would hide the fence, so the fence takes its place. */
function freeFences(text: string): string {
  if (!text.includes('raw')) return text;
  const raw = RAW_TAG.source;
  return text
    .replace(
      new RegExp(`^(${raw} ?)(\`\`\`[^\`\\r\\n]*)$`, 'gm'),
      (_, tag: string, fence: string) => fence + fill(tag, ' '),
    )
    .replace(new RegExp(`(?<=\`\`\` ?)${raw}(?=[ \\t]*$)`, 'gm'), (tag) => fill(tag, ' '));
}

class Masker {
  readonly edits: Edit[] = [];
  readonly templates: Template[] = [];
  private readonly unclosed = new Set<string>();
  private readonly text: string;
  private readonly isCompiled: boolean;
  private line: Line = { start: -1, end: -1, text: '' };

  constructor(text: string, isCompiled: boolean) {
    this.text = text;
    this.isCompiled = isCompiled;
  }

  hide(range: Range, kind: Template['kind'], character = kind === 'value' ? 'x' : ' '): void {
    this.templates.push({ start: range.start, end: range.end, kind });
    this.edits.push({ ...range, replacement: fill(this.text.slice(range.start, range.end), character) });
  }

  /** Returns where the scan goes on. */
  tag(tag: Range): number {
    const block = blockOpenedBy(this.text, tag, this.unclosed);
    if (block?.asFence) {
      this.edits.push({ start: block.start, end: block.end, replacement: block.asFence });
      this.templates.push({ ...tag, kind: 'silent' }, { ...block.closer, kind: 'silent' });
      return block.end;
    }
    const range = block ?? tag;
    const source = this.text.slice(tag.start, tag.end);
    const isOutput = /^\{\{(?![<%])/.test(source);
    if (!isOutput && this.standsApart(range)) this.hide(range, 'silent');
    else if (RAW_TAG.test(source)) this.hide(range, 'silent', this.before(range).trim() ? ' ' : 'x');
    else this.hide(range, 'value');
    return range.end;
  }

  /** Braces are attributes where they follow an element or end a line, and words anywhere else. */
  attributes(range: Range): void {
    const previous = this.text[range.start - 1] ?? '';
    if (this.isCompiled && (this.text[range.start + 1] !== '#' || previous === '=')) return;
    const follows = /[)\]`*_>]/.test(previous) || this.text[range.start + 1] === ':';
    if (follows || this.after(range).replaceAll('#', '').trim() === '') this.silence(range);
  }

  /** Spaces at the start of a line would turn what follows into code, or cut into code that is indented. */
  silence(range: Range): void {
    const before = this.before(range);
    const mayBeCode = !this.isCompiled && /^(?: {4}| *\t)\s*$/.test(before);
    const leads = before.trim() === '' && this.after(range).trim() !== '';
    this.hide(range, 'silent', mayBeCode || leads ? 'x' : ' ');
  }

  /** Whether a tag has its lines to itself, and is no part of a sentence, a table or a block of HTML. */
  private standsApart(range: Range): boolean {
    if (!/^[ >]{0,3}$/.test(this.before(range)) || this.after(range).trim() !== '') return false;
    const above = lineBefore(this.text, this.lineOf(range.start));
    const below = lineAfter(this.text, this.lineOf(range.end));
    if (isBlank(above) || isBlank(below) || !above || !below) return true;
    if (/^\s*[<|]/.test(above.text) && /^\s*[<|{]|^\s/.test(below.text)) return false;
    return !(/[\p{L},]/u.test(above.text.trimEnd().slice(-1)) && /^\s*\p{Ll}/u.test(below.text));
  }

  /** One line may hold thousands of templates, so it is found once. */
  private lineOf(offset: number): Line {
    if (offset < this.line.start || offset > this.line.end) this.line = lineAt(this.text, offset);
    return this.line;
  }

  private before({ start }: Range): string {
    return this.text.slice(Math.max(this.lineOf(start).start, start - 80), start);
  }

  private after({ end }: Range): string {
    return this.text.slice(end, Math.min(this.lineOf(end).end, end + 80));
  }
}

/** Takes out the line ends at which this parser, unlike the generator or the author, would end a block. */
function joinLines(source: string, spansBlankLines: boolean): string {
  const literals = findLiterals(source);
  const isFence = (literal: Literal): boolean => literal.kind === 'fence';
  const html = spansBlankLines
    ? applyEdits(source, joinHtmlBlocks(source, literals.filter(isFence)))
    : source;
  const pasted = findPastedCode(html, literals).map((range) => ({
    ...range,
    replacement: html.slice(range.start, range.end).replace(/[\r\n]/g, ' '),
  }));
  return applyEdits(html, pasted);
}

/** Hides from the Markdown parser all that comes before `from`, and all that a generator takes out first. */
export function maskTemplates(post: string, generator: Generator, isCompiled: boolean, from: number): Masked {
  const does = (quirk: Generator['quirks'][number]): boolean =>
    !isCompiled && generator.quirks.includes(quirk);
  const body = freeFences(fill(post.slice(0, from), ' ') + post.slice(from));
  const directives = new Masker(body, false);
  if (does('directives')) for (const mark of directiveMarks(body, from)) directives.silence(mark);
  const text = applyEdits(body, directives.edits);
  const masker = new Masker(text, isCompiled);
  const literals = findLiterals(text, from);
  const pattern = patternFor(generator, isCompiled);
  pattern.lastIndex = from;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const range = { start: match.index, end: pattern.lastIndex };
    const { tag, attributes, comment, value } = match.groups ?? {};
    const literal = rangeAt(literals, range.start);
    if (literal) {
      const isLive = (does('liquid') || does('shortcodesInCode')) && range.end <= literal.end;
      if (tag && (RAW_TAG.test(tag) || (isLive && TAG_IN_CODE.test(tag))))
        masker.templates.push({ ...range, kind: 'value' });
      pattern.lastIndex = Math.min(range.end, literal.end);
    } else if (tag) pattern.lastIndex = masker.tag(range);
    else if (attributes) masker.attributes(range);
    else if (value) masker.hide(range, 'value');
    // Docusaurus allows HTML comments, so they are read as JSX ones and the rest of the post is still compiled.
    else if (comment)
      masker.edits.push({ ...range, replacement: `{/*${fill(comment.slice(3, -3), ' ')}*/}` });
    else masker.silence(range);
  }
  const taken = [...masker.edits];
  for (const { kind, start, end } of does('keepsPipeInCode') ? literals : []) {
    if (kind !== 'span' || overlapping(taken, { start, end }).length > 0) continue;
    const code = text.slice(start, end);
    if (does('chunks') && INLINE_CHUNK.test(code)) masker.hide({ start, end }, 'value');
    else if (code.includes('|') && !/[\r\n]/.test(code))
      masker.edits.push({ start, end, replacement: code.replaceAll('|', PIPE) });
  }
  const source = applyEdits(text, masker.edits);
  return {
    source: isCompiled ? source : joinLines(source, does('htmlSpansBlankLines')),
    templates: [...directives.templates, ...masker.templates].sort(byPosition),
  };
}
