/** The markup within a paragraph, a heading or a cell. */
import type { SyntaxNode } from '@lezer/common';
import { decodeNamedCharacterReference } from 'decode-named-character-reference';
import { definedAddress } from '../../../src/document/asks.ts';
import { desk } from '../../state/desk.ts';
import { label } from '../drawn.ts';
import type { Span } from '../tracking.ts';
import { formula } from './figures.ts';
import { type Sheet, spanOf } from './sheet.ts';
import { drawAttributes, drawPicture, drawTags, drawTemplate, foldData } from './tags.ts';

export const DISPLAY_MATH = /^(?:\$\$|\\+\[)/;

interface Link {
  words: Span;
  /** Where its markup ends. An address with a template tag in it lies past the parser's link. */
  to: number;
  address: string | undefined;
}

function linkOf(sheet: Sheet, node: SyntaxNode): Link | null {
  const [open, close, bracket] = node.getChildren('LinkMark');
  if (!open || !close) return null;
  const words = { from: open.to, to: close.from };
  const url = node.getChildren('URL').find(({ from }) => from > close.from);
  if (bracket) return { words, to: node.to, address: url && sheet.text(url).replace(/^<|>$/g, '') };
  const templated = /^\(([^()\n]*\{[{%][^\n]*?[%}]\}[^()\n]*)\)/.exec(
    sheet.text({ from: node.to, to: node.to + 400 }),
  );
  if (templated) return { words, to: node.to + templated[0].length, address: templated[1] };
  const name = sheet.text(node.getChild('LinkLabel') ?? { from: 0, to: 0 }).slice(1, -1) || sheet.text(words);
  return { words, to: node.to, address: definedAddress(desk().view?.original ?? '', name) };
}

/** Gives where the link's markup ends. Brackets that make no link stay as they are. */
function drawLink(sheet: Sheet, node: SyntaxNode): number {
  const link = linkOf(sheet, node);
  if (!link) return node.from;
  const { words, to, address } = link;
  const whole = { from: node.from, to };
  if (node.name === 'Link' && /^\^\S+$/.test(sheet.text(words)) && to === words.to + 1) {
    sheet.fold(whole, { from: node.from, to: words.from + 1 }, { from: words.to, to });
    sheet.style(words, 'md-sup md-link');
  } else if (address === undefined || (node.name === 'Link' && words.from === words.to)) return node.from;
  else if (node.name === 'Image') drawPicture(sheet, whole, address, sheet.text(words));
  else {
    if (!sheet.fold(whole, { from: node.from, to: words.from }, { from: words.to, to }))
      foldData(sheet, whole);
    sheet.style(words, 'md-link', { title: address.slice(0, 300) });
    drawInline(sheet, node, words.to);
  }
  return to;
}

function drawMath(sheet: Sheet, node: SyntaxNode): void {
  const source = sheet.text(node);
  const marks = /^(?:\$+|\\+.)/.exec(source)?.[0].length ?? 1;
  const isDisplay = DISPLAY_MATH.test(source);
  const widget = formula(source.slice(marks, -marks), isDisplay);
  if (!sheet.fold(node, spanOf(node, widget)) && isDisplay) sheet.add(node.to, widget);
}

function drawEntity(sheet: Sheet, node: SyntaxNode): void {
  const name = sheet.text(node).slice(1, -1);
  const code = name.startsWith('#') ? Number(name.slice(1).replace(/^x/i, '0x')) : 0;
  const character =
    code >= 32 && code < 0x2028 ? String.fromCodePoint(code) : decodeNamedCharacterReference(name);
  if (character) sheet.fold(node, spanOf(node, label('', character)));
}

export function drawInline(sheet: Sheet, parent: SyntaxNode, end = parent.to): void {
  const tags: Span[] = [];
  let done = 0;
  for (let node = parent.firstChild; node && node.from < end; node = node.nextSibling) {
    if (node.from < done) continue;
    switch (node.name) {
      case 'Emphasis':
      case 'StrongEmphasis':
      case 'Strikethrough':
      case 'InlineCode':
      case 'Autolink': {
        const [open, close] = [node.firstChild, node.lastChild];
        if (open && close && open.from < close.from) sheet.fold(node, spanOf(open), spanOf(close));
        drawInline(sheet, node);
        break;
      }
      case 'Link':
      case 'Image':
        done = drawLink(sheet, node);
        if (done === node.from) drawInline(sheet, node);
        break;
      case 'Escape':
        sheet.fold(node, { from: node.from, to: node.from + 1 });
        break;
      case 'Entity':
        drawEntity(sheet, node);
        break;
      case 'Math':
        drawMath(sheet, node);
        break;
      case 'Template':
        drawTemplate(sheet, node);
        break;
      case 'Attributes':
        drawAttributes(sheet, node);
        break;
      case 'HTMLTag':
      case 'Comment':
        tags.push(spanOf(node));
    }
  }
  drawTags(sheet, tags);
}
