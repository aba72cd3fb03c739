import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Construct, Extension, State, Tokenizer } from 'micromark-util-types';
import type { Admonition } from '../post.ts';
import { lineEnd } from './line-at.ts';
import { isLineEnd } from './math.ts';

type Header = Pick<Admonition, 'kind' | 'title'>;

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    admonition: 'admonition';
    admonitionHeader: 'admonitionHeader';
  }
  interface Token {
    _header?: Header;
  }
}

const HEADER = /^(?:(?:!!!|\?\?\?\+?) ?([\w-]+)(?: +[\w-]+)*(?: +"(.*)")?|===[!+]{0,2} +"(.*)")[ \t]*$/d;
const BODY_INDENT = 4;

function headerAt(source: string, at: number): Header | null {
  const match = HEADER.exec(source.slice(at, lineEnd(source, at)));
  if (!match) return null;
  const [start = 0, end = 0] = match.indices?.[2] ?? match.indices?.[3] ?? [];
  return {
    kind: match[1]?.toLowerCase() ?? 'tab',
    title: end > start ? { start: at + start, end: at + end } : null,
  };
}

/** The body goes on over blank lines and indented ones. */
const continueBody: Tokenizer = function (effects, ok, nok) {
  let size = 0;
  const indent: State = (code) => {
    // Negative codes that end no line are a tab and the columns that it fills.
    const isSpace = code === 32 || code === -1 || code === -2;
    if (isSpace && size < BODY_INDENT) {
      if (size++ === 0) effects.enter('listItemIndent');
      effects.consume(code);
      return indent;
    }
    if (size > 0) effects.exit('listItemIndent');
    return size === BODY_INDENT || code === null || isLineEnd(code) ? ok(code) : nok(code);
  };
  return indent;
};

/** Python-Markdown's admonitions, and the collapsible blocks and tabs of the same shape. */
export function admonitionSyntax(source: string): Extension {
  const construct: Construct = {
    name: 'admonition',
    continuation: { tokenize: continueBody },
    exit: (effects) => void effects.exit('admonition'),
    tokenize(effects, ok, nok) {
      const rest: State = (code) => {
        if (code === null || isLineEnd(code)) {
          effects.exit('admonitionHeader');
          return ok(code);
        }
        effects.consume(code);
        return rest;
      };
      return (code) => {
        const header = headerAt(source, this.now().offset);
        if (!header) return nok(code);
        effects.enter('admonition', { _container: true, _header: header });
        effects.enter('admonitionHeader');
        return rest(code);
      };
    },
  };
  return { document: Object.fromEntries([...'!?='].map((mark) => [mark.charCodeAt(0), construct])) };
}

export const admonitionNodes: TreeExtension = {
  enter: {
    admonition(token) {
      this.enter({ type: 'admonition', kind: 'note', title: null, ...token._header, children: [] }, token);
    },
  },
  exit: {
    admonition(token) {
      this.exit(token);
    },
  },
};
