import type { Node } from 'web-tree-sitter';
import type { Edit } from '../../../document/finding.ts';
import type { RParser } from '../parsers/r.ts';
import type { Argument, Use, UseReader } from './use.ts';

const TIDYVERSE = ['dplyr', 'tidyr', 'ggplot2', 'tibble', 'readr', 'purrr', 'stringr', 'forcats'];

function keywordsOf(list: Node): Argument[] {
  return list.namedChildren.flatMap((argument) => {
    const [name, value] = [argument.childForFieldName('name'), argument.childForFieldName('value')];
    if (!name || !value) return [];
    return [
      {
        start: name.startIndex,
        end: name.endIndex,
        name: name.text,
        value: value.text,
        valueEnd: value.endIndex,
      },
    ];
  });
}

/** R has no import of single names, so a bare call counts as a use of that name in each attached package. */
export class RUses implements UseReader {
  private readonly attached = new Set<string>();
  private readonly own = new Set<string>();
  private readonly parser: RParser;

  constructor(parser: RParser) {
    this.parser = parser;
  }

  private spell(name: string): string {
    const [library = '', member = ''] = name.split('::');
    return this.attached.has(library) && !this.own.has(member) ? member : name;
  }

  read(code: string): Use[] {
    return this.parser.read(code, (root) => {
      for (const assignment of root.descendantsOfType('binary_operator')) {
        const isAssignment = /^(?:<<?-|=)$/.test(assignment.childForFieldName('operator')?.type ?? '');
        const target = assignment.childForFieldName('lhs');
        if (isAssignment && target?.type === 'identifier') this.own.add(target.text);
      }
      return root.descendantsOfType('call').flatMap((call) => this.readCall(call));
    });
  }

  private readCall(node: Node): Use[] {
    const [callee, list] = [node.childForFieldName('function'), node.childForFieldName('arguments')];
    if (!callee || !list || !/^(?:identifier|namespace_operator)$/.test(callee.type)) return [];
    const { text, startIndex: start, endIndex: end } = callee;
    const inside = list.text.slice(1, -1);
    if (/^(?:library|require|(?:pacman::)?p_load)$/.test(text)) {
      for (const name of inside.match(/[\w.]+/g) ?? [])
        for (const each of name === 'tidyverse' ? TIDYVERSE : [name]) this.attached.add(each);
      return [];
    }
    const isQualified = text.includes('::');
    const names = isQualified
      ? [text]
      : this.own.has(text)
        ? []
        : [...this.attached].map((library) => `${library}::${text}`);
    const call = { keywords: keywordsOf(list), inside };
    const rename = (to: string): Edit => ({ start, end, replacement: isQualified ? to : this.spell(to) });
    return names.map((name) => ({ kind: 'name', name, start, end, call, rename }));
  }
}
