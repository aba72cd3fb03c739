import type { Nodes } from 'mdast';
import noUnusedDefinitions from 'remark-lint-no-unused-definitions';
import type { Page } from './page.ts';
import { lint } from './remark-lint.ts';

/** Link definitions and footnotes that nothing refers to. No reader sees them. */
export function unusedDefinitions(page: Page): Set<Nodes> {
  const nodes = page.all(
    'definition',
    'footnoteDefinition',
    'linkReference',
    'imageReference',
    'footnoteReference',
  );
  return new Set(lint(noUnusedDefinitions, nodes).map(({ node }) => node));
}
