import { expect } from 'vitest';
import { checkRender } from '../../../src/checks/render/index.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { isFix } from '../../../src/document/finding.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { NO_FILES } from '../../../src/document/site.ts';

const ALONE = { postPath: '/blog/post.md', root: null, flavour: null };

/** Runs the render check. By default the post is alone in its folder, and its flavour was chosen. */
export async function review(text, flavour = 'gfm', { rule, ...tools } = {}) {
  const result = await checkRender(parsePost(text, flavour), {
    site: ALONE,
    files: NO_FILES,
    flavourChosen: true,
    ...tools,
  });
  expect(result.failures).toEqual([]);
  const flags = result.flags.filter((flag) => !rule || flag.rule === rule);
  return {
    flags,
    notes: result.notes,
    queried: flags.filter((flag) => !isFix(flag)).map(({ start, end }) => text.slice(start, end)),
    get draft() {
      return applyEdits(text, flags.filter(isFix));
    },
  };
}
