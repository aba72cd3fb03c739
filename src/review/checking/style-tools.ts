import type { Flag } from '../../document/finding.ts';
import { isNotebook } from '../../document/notebook/cells.ts';
import { NotebookView } from '../../document/notebook/view.ts';
import type { StyleTools } from '../../feedback/plan.ts';
import type { CheckWorker } from './check-worker.ts';
import type { Subject } from './jobs.ts';

const DIALECT = 'spelling/dialect';

/** What feedback may ask the words' worker about a draft. */
export function styleTools(worker: Pick<CheckWorker, 'call'>, draft: Subject): StyleTools {
  async function flagsOf(check: (subject: Subject) => Promise<Flag[]>): Promise<Flag[]> {
    if (!isNotebook(draft.text)) return check(draft);
    const view = new NotebookView(draft.text, { name: 'The draft' });
    return view.toJson(await check({ ...draft, text: view.markdown }));
  }

  return {
    checkConventions: (conventions) =>
      flagsOf((subject) => worker.call('checkConventions', subject, conventions)),
    checkDialect: (dialect) =>
      flagsOf(async (subject) => {
        const style = { ...subject.style, dialect, rules: { [DIALECT]: true }, never: [] };
        const { flags } = await worker.call('checkText', { ...subject, style });
        // The links to a heading are carried along again, with all the other edits.
        return flags.filter(({ rule, start }) => rule === DIALECT && subject.text[start - 1] !== '#');
      }),
    splitCompound: (word) => worker.call('splitCompound', word),
  };
}
