import type { Extension as TreeExtension, Handle } from 'mdast-util-from-markdown';
import type { Code, Construct, Extension, State, Tokenizer } from 'micromark-util-types';
import { lineEnd } from './line-at.ts';
import { type MathSpan, mathAt } from './math-span.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    blockFormula: 'blockFormula';
    inlineFormula: 'inlineFormula';
    formulaLine: 'formulaLine';
  }
  interface Token {
    _span?: MathSpan;
  }
}

const DOLLAR = 36;
const BACKSLASH = 92;

export function isLineEnd(code: Code): boolean {
  return code !== null && code < -2;
}

/** Math is a block if it is display math with its lines to itself, and is not one line of a paragraph. */
function isBlock(source: string, span: MathSpan, interrupts: boolean): boolean {
  if (/^\$`?$|\($/.test(span.opener)) return false;
  if (source.slice(span.end, lineEnd(source, span.end)).trim() !== '') return false;
  return !interrupts || lineEnd(source, span.start) < span.end;
}

/**
 * remark-math takes any two dollars for math, and lets an unclosed `$$` swallow the rest of the post. So
 * `mathAt` decides by looking ahead in the source, and this only consumes what it found.
 */
function tokenizer(source: string, type: 'blockFormula' | 'inlineFormula'): Tokenizer {
  return function (effects, ok, nok) {
    let end = 0;
    const between: State = (code) => {
      if (this.now().offset >= end) {
        effects.exit(type);
        return type === 'blockFormula' ? trailing(code) : ok(code);
      }
      if (code === null) return nok(code);
      if (!isLineEnd(code)) {
        effects.enter('formulaLine');
        return inside(code);
      }
      effects.enter('lineEnding');
      effects.consume(code);
      effects.exit('lineEnding');
      return between;
    };
    const inside: State = (code) => {
      if (code === null || isLineEnd(code) || this.now().offset >= end) {
        effects.exit('formulaLine');
        return between(code);
      }
      effects.consume(code);
      return inside;
    };
    const trailing: State = (code) => {
      if (code === null || isLineEnd(code)) return ok(code);
      effects.enter('whitespace');
      effects.consume(code);
      effects.exit('whitespace');
      return trailing;
    };
    return (code) => {
      if (this.previous === DOLLAR && code === DOLLAR && source[this.now().offset - 2] !== '\\')
        return nok(code);
      const span = mathAt(source, this.now().offset);
      if (!span || (type === 'blockFormula' && !isBlock(source, span, this.interrupt === true)))
        return nok(code);
      if (type === 'blockFormula' && this.interrupt) return ok(code);
      end = span.end;
      effects.enter(type, { _span: span });
      return between(code);
    };
  };
}

export function mathSyntax(source: string): Extension {
  const block: Construct = {
    name: 'blockFormula',
    concrete: true,
    tokenize: tokenizer(source, 'blockFormula'),
  };
  const inline: Construct = { name: 'inlineFormula', tokenize: tokenizer(source, 'inlineFormula') };
  return { flow: { [DOLLAR]: block, [BACKSLASH]: block }, text: { [DOLLAR]: inline, [BACKSLASH]: inline } };
}

const enter: Handle = function (token) {
  const span = token._span;
  if (!span) return;
  const written = this.sliceSerialize(token);
  const value = written.slice(span.opener.length, written.length - (span.end - span.formula.end)).trim();
  const data = { math: { opener: span.opener, formula: span.formula } };
  this.enter({ type: token.type === 'blockFormula' ? 'math' : 'inlineMath', value, data }, token);
};

const exit: Handle = function (token) {
  this.exit(token);
};

export const mathNodes: TreeExtension = {
  enter: { blockFormula: enter, inlineFormula: enter },
  exit: { blockFormula: exit, inlineFormula: exit },
};
