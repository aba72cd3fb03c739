import type { Range } from '../../document/finding.ts';
import { rangeOf } from '../../document/post.ts';
import type { Page } from './page.ts';

export interface ChunkLabel extends Range {
  label: string;
  /** A chunk with no code repeats the one whose label it has. */
  isEmpty: boolean;
}

/** `{r name}`, `{r, name}`, `{r label="name"}`, or `#| label: name` on a line below. */
const LABEL =
  /^`{3,} ?\{\w+[ ,]+["']?([^\s,=}"'][^,=}"'\r\n]*?)["']? *[,}]|^`{3,} ?\{\w+[ ,][^\r\n]*?\blabel ?= ?["']([^"']+)|^`{3,} ?\{\w+[^\r\n]*(?:\s+(?:#|\/\/|--|%%)\|.*)*?\s+(?:#|\/\/|--|%%)\| *label: *["']?([^\s"']+)/d;

export function chunkLabels(page: Page): ChunkLabel[] {
  return page.all('code').flatMap((code) => {
    const range = rangeOf(code);
    const found = LABEL.exec(page.source(range).slice(0, 3000))?.indices;
    const [from, to] = found?.[1] ?? found?.[2] ?? found?.[3] ?? [];
    if (from === undefined || to === undefined) return [];
    const place = { start: range.start + from, end: range.start + to };
    return [
      { ...place, label: page.source(place), isEmpty: code.value.replace(/^\s*#\|.*/gm, '').trim() === '' },
    ];
  });
}
