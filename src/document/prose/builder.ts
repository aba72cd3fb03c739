import { decodeNamedCharacterReference } from 'decode-named-character-reference';
import { byPosition } from '../edits.ts';
import type { Range } from '../finding.ts';
import type { Passage, PassageKind } from '../passage.ts';
import type { Post, Template } from '../post.ts';
import { firstEndingAfter, rangeAt } from '../syntax/ranges.ts';
import { findSyntax } from './syntax.ts';

/** A plain noun, so that a sentence with code in it still parses. */
export const STAND_IN = 'widget';

/** How a stretch of source is written. Markdown has escapes and entities, HTML has entities alone. */
export type Notation = 'markdown' | 'html' | 'plain';

/** Holds a stand-in's place until the passage is finished. */
const HOLE = '\uFFFC';
const ENTITY = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([a-zA-Z][a-zA-Z\d]{1,31}));/y;
const ESCAPABLE = /[!-/:-@[-`{-~]/;

function entityAt(text: string, at: number): { value: string; end: number } | null {
  ENTITY.lastIndex = at;
  const match = ENTITY.exec(text);
  if (!match) return null;
  const [, decimal, hex, name] = match;
  const code = decimal ? Number(decimal) : parseInt(hex ?? '0', 16);
  const value = name ? decodeNamedCharacterReference(name) : code <= 0x10ffff && String.fromCodePoint(code);
  return value ? { value, end: ENTITY.lastIndex } : null;
}

/** Gathers words from the source, each unit with its own offsets, and cuts them into passages. */
export class PassageBuilder {
  readonly passages: Passage[] = [];
  readonly post: Post;
  /** Ranges, in order and apart, whose words are not read. */
  private readonly holes: Template[];
  private units: string[] = [];
  private starts: number[] = [];
  private ends: number[] = [];

  constructor(post: Post, unread: Range[] = []) {
    this.post = post;
    const templates = post.templates.filter(({ start }) => !rangeAt(unread, start));
    this.holes = [...templates, ...unread.map((range) => ({ ...range, kind: 'value' as const }))].sort(
      byPosition,
    );
  }

  /** A run of white space is one unit, which takes in the line end and the `>` marks after it. */
  space({ start, end }: Range): void {
    const last = this.units.length - 1;
    if (this.units[last] !== ' ') this.push(' ', start, end);
    else if (this.ends[last] === start) this.ends[last] = end;
  }

  standIn({ start, end }: Range): void {
    const last = this.units.length - 1;
    if (this.units[last] === HOLE) this.ends[last] = Math.max(end, this.ends[last] ?? 0);
    else this.push(HOLE, start, end);
  }

  words({ start, end }: Range, notation: Notation): void {
    const { text } = this.post;
    const templates = this.holes;
    let next = firstEndingAfter(templates, start);
    let lineStart = false;
    for (let at = start; at < end;) {
      const template = templates[next];
      if (template && template.start <= at) {
        if (template.kind === 'value') this.standIn({ start: at, end: Math.min(template.end, end) });
        at = Math.max(at, template.end);
        next++;
        continue;
      }
      const unit = text.charAt(at);
      const lineEnd = unit === '\n' || unit === '\r';
      if (lineEnd || unit === ' ' || unit === '\t' || unit === '\u00a0' || (lineStart && unit === '>')) {
        lineStart ||= lineEnd;
        this.space({ start: at, end: ++at });
        continue;
      }
      lineStart = false;
      const entity = unit === '&' && notation !== 'plain' ? entityAt(text, at) : null;
      if (entity) {
        if (entity.value.trim() === '') this.space({ start: at, end: entity.end });
        else for (const each of entity.value.split('')) this.push(each, at, entity.end);
        at = entity.end;
      } else if (unit === '\\' && notation === 'markdown' && ESCAPABLE.test(text.charAt(at + 1))) {
        this.push(text.charAt(at + 1), at, (at += 2));
      } else this.push(unit, at, ++at);
    }
  }

  /** Ends the passage in hand. One with no word of its own is dropped. */
  finish(kind: PassageKind, quoted: boolean, reserved?: string): void {
    const { units, starts, ends } = this;
    if (units.length === 0) return;
    [this.units, this.starts, this.ends] = [[], [], []];
    const raw = units.join('');
    const syntax = findSyntax(raw);
    const passage: Passage = { kind, text: '', start: 0, end: 0, starts: [], ends: [], standIns: [], quoted };
    if (reserved) passage.reserved = reserved;
    const shown: string[] = [];
    const show = (unit: string, start: number, end: number): void => {
      shown.push(unit);
      passage.starts.push(start);
      passage.ends.push(end);
    };
    let hasWord = false;
    for (let at = 0, next = 0; at < raw.length;) {
      const found = syntax[next]?.start === at ? syntax[next++] : undefined;
      const unit = raw.charAt(at);
      const start = starts[at] ?? 0;
      at = found?.end ?? at + 1;
      const end = ends[at - 1] ?? 0;
      if (found?.hidden) continue;
      if (found || unit === HOLE) {
        passage.standIns.push({ start: shown.length, end: shown.length + STAND_IN.length });
        for (const letter of STAND_IN) show(letter, start, end);
      } else if (unit !== ' ' || (shown.length > 0 && shown.at(-1) !== ' ')) {
        show(unit, start, end);
        hasWord ||= /\p{L}/u.test(unit);
      }
    }
    if (!hasWord) return;
    if (shown.at(-1) === ' ') for (const list of [shown, passage.starts, passage.ends]) list.pop();
    passage.text = shown.join('');
    passage.start = passage.starts[0] ?? 0;
    passage.end = passage.ends.at(-1) ?? 0;
    this.passages.push(passage);
  }

  /** A passage that interrupts the one in hand, as an image's alt text does. */
  aside(range: Range, notation: Notation, kind: PassageKind, quoted: boolean, reserved?: string): void {
    const { units, starts, ends } = this;
    [this.units, this.starts, this.ends] = [[], [], []];
    this.words(range, notation);
    this.finish(kind, quoted, reserved);
    [this.units, this.starts, this.ends] = [units, starts, ends];
  }

  private push(unit: string, start: number, end: number): void {
    this.units.push(unit);
    this.starts.push(start);
    this.ends.push(end);
  }
}
