import type { BlockResult } from '../../document/code-block.ts';
import type { CheckResult } from '../../document/finding.ts';
import { isNotebook } from '../../document/notebook/cells.ts';
import { NotebookView } from '../../document/notebook/view.ts';
import type { Passage } from '../../document/passage.ts';
import { messageOf } from '../../document/stet-error.ts';
import type { Subject } from './jobs.ts';

type Check<Context, Result> = (
  context: Context,
  subject: Subject,
  onFound?: (result: Result) => void,
) => Promise<Result>;

/** Makes a check of Markdown serve a notebook too: it is given the cells, and its flags point into the JSON. */
export function inCells<Context, Result extends CheckResult & { blocks?: BlockResult[] }>(
  check: Check<Context, Result>,
): Check<Context, Result> {
  return async (context, subject, onFound) => {
    if (!isNotebook(subject.text)) return check(context, subject, onFound);
    let view: NotebookView;
    try {
      view = new NotebookView(subject.text, { name: 'The draft' });
    } catch (error) {
      // An edit by hand has broken it. A check of no text gives the shape of an empty result.
      return { ...(await check(context, { ...subject, text: '' })), failures: [messageOf(error)] };
    }
    const inJson = (result: Result): Result => ({
      ...result,
      flags: view.toJson(result.flags),
      ...(result.blocks && {
        blocks: result.blocks.map((block) => ({ ...block, ...view.rangeInJson(block) })),
      }),
    });
    const cells = { ...subject, text: view.markdown };
    return inJson(await check(context, cells, onFound && ((result) => onFound(inJson(result)))));
  };
}

/** The same for finding a post's passages. */
export async function passagesInCells(
  subject: Subject,
  extract: (subject: Subject) => Promise<Passage[]>,
): Promise<Passage[]> {
  if (!isNotebook(subject.text)) return extract(subject);
  const view = new NotebookView(subject.text, { name: 'The draft' });
  return (await extract({ ...subject, text: view.markdown })).map((passage) => view.passageInJson(passage));
}
