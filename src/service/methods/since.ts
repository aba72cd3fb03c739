import { unitOf } from '../../document/cards.ts';
import { touchesChange } from '../../document/changed-lines.ts';
import { decide } from '../../document/choices.ts';
import { decode } from '../../document/encoding.ts';
import { StetError } from '../../document/stet-error.ts';
import { Revision } from '../../store/revision.ts';
import type { HandingBackMethods } from '../contract.ts';
import { click } from './clicks.ts';
import type { Desk } from './desk.ts';

export function since(desk: Desk): Pick<HandingBackMethods, 'keepChanged'> {
  return {
    async keepChanged({ thread, since: revision }) {
      const { path, name } = desk.store.threads.get(thread);
      if (path === null) throw new StetError(`${name} has no place on disk, so Git knows nothing of it.`);
      const bytes = await new Revision(revision).bytesOf(path);
      if (!bytes) return desk.views.view(thread);
      const { state } = await click(desk, thread, ({ original, findings, choices }) => {
        const fresh = new Set(findings.filter(touchesChange(decode(bytes, name).text, original)).map(unitOf));
        const old = findings.filter(
          (each) => each.status === 'proposed' && !each.author && !fresh.has(unitOf(each)),
        );
        return decide(findings, choices, Object.fromEntries(old.map(({ id }) => [id, 'rejected'])));
      });
      return desk.views.viewOf(thread, state);
    },
  };
}
