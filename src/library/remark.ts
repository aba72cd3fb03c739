import { resolve } from 'node:path';
import { lineStarts, positionAt } from '../document/lines.ts';
import { check, type CheckOptions } from './library.ts';

interface Point {
  line: number;
  column: number;
  offset: number;
}

/** As much of a vfile as the plugin uses, so that its types need no other package. */
export interface RemarkFile {
  readonly cwd: string;
  readonly path?: string;
  toString(): string;
  message(
    reason: string,
    options: { place?: { start: Point; end: Point }; ruleId: string; source: string },
  ): { fatal?: boolean | null; actual?: string; expected?: string[] };
}

/** Reports each finding as a warning on the file, and a check that broke as an error. It changes nothing. */
export default function remarkStet(
  options?: CheckOptions | null,
): (tree: unknown, file: RemarkFile) => Promise<undefined> {
  return async (_tree, file) => {
    // remark counts its offsets from after a byte-order mark.
    const text = file.toString().replace(/^\uFEFF/, '');
    const path = file.path ? resolve(file.cwd, file.path) : undefined;
    const { findings, failures } = await check({ text, path }, options ?? {});
    const starts = lineStarts(text);
    const point = (offset: number): Point => ({ ...positionAt(starts, offset), offset });
    for (const { message, rule, start, end, original, replacement, alternatives } of findings) {
      const place = { start: point(start), end: point(end) };
      Object.assign(file.message(message, { place, ruleId: rule, source: 'stet' }), {
        actual: original,
        expected: replacement === null ? alternatives : [replacement, ...alternatives],
      });
    }
    for (const failure of failures) file.message(failure, { ruleId: 'failure', source: 'stet' }).fatal = true;
    return undefined;
  };
}
