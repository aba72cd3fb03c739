import type { Nodes } from 'mdast';
import type { Page } from './page.ts';

/** Link definitions that nothing refers to. No reader sees them. */
export function unusedDefinitions(page: Page): Set<Nodes> {
  const used = new Set(page.all('linkReference', 'imageReference').map(({ identifier }) => identifier));
  return new Set(page.all('definition').filter(({ identifier }) => !used.has(identifier)));
}
