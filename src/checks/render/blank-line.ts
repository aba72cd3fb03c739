import type { Nodes, Parents } from 'mdast';
import type { Edit } from '../../document/finding.ts';
import { lineEndAt } from '../../document/lines.ts';
import { rangeOf } from '../../document/post.ts';
import { isBlank, lineAt, lineBefore } from '../../document/syntax/line-at.ts';
import type { Page } from './page.ts';

/** Puts a blank line above the line that holds this offset, within the same quotation. */
export function blankLineAbove({ text }: Page, offset: number): Edit {
  const line = lineAt(text, offset);
  const above = lineBefore(text, line);
  const [own = '', shared = ''] = [line, above].map((each) =>
    /^[ \t>]*/.exec(each?.text ?? '')?.[0].trimEnd(),
  );
  const quotes = own.length < shared.length ? own : shared;
  const lineEnd = lineEndAt(text, above?.end);
  return { start: line.start, end: line.start, replacement: quotes + lineEnd };
}

function previousSiblings(page: Page): Map<Nodes, Nodes> {
  const previous = new Map<Nodes, Nodes>();
  const parents: Parents[] = page.all('root', 'blockquote', 'listItem', 'admonition', 'footnoteDefinition');
  for (const { children } of parents) {
    for (const [index, child] of children.entries()) {
      const before = children[index - 1];
      if (before) previous.set(child, before);
    }
  }
  return previous;
}

export function blockBefore(page: Page, node: Nodes): Nodes | undefined {
  return page.view(previousSiblings).get(node);
}

/** The block that ends on the line just above this one, if any. */
export function touchingAbove(page: Page, node: Nodes): Nodes | undefined {
  const before = blockBefore(page, node);
  if (!before || isBlank(lineBefore(page.text, lineAt(page.text, rangeOf(node).start)))) return undefined;
  return before.position?.end.line === (node.position?.start.line ?? 0) - 1 ? before : undefined;
}
