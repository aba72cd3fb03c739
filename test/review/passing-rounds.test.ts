import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fingerprint } from '../../src/document/fingerprint.ts';
import { connect } from '../../src/store/database.ts';
import { FIXED, review, scratchBlog } from './blog.ts';

const blog = scratchBlog();
const { service } = await blog.host({ interactive: true });

async function typeAndRest({ thread, draft }, replacement) {
  const edit = { start: draft.length, end: draft.length, replacement };
  await service.type({ thread, original: '', from: fingerprint(draft), edit, run: replacement });
  return service.proceed({ thread });
}

async function typeLines(view, from, to) {
  for (let n = from; n < to; n++) view = await typeAndRest(view, `\nWe definately have line ${n}.\n`);
  return view;
}

function rows(thread) {
  const db = connect(join(blog.root, 'home', 'stet.db'));
  const counts = ['checkpoints WHERE thread_id', 'writes WHERE thread_id', 'texts WHERE thread'].map(
    (table) => db.prepare(`SELECT count(*) FROM ${table} = ?`).pluck().get(thread),
  );
  db.close();
  return counts;
}

it('stores no more after ten rests in the typing than after five, and can still undo each', async () => {
  const five = await typeLines(await review(service, blog.write()), 0, 5);
  const before = rows(five.thread);
  let view = await typeLines(five, 5, 10);
  expect(rows(view.thread)).toEqual(before);
  for (let n = 0; n < 5; n++) view = await service.undo(view);
  expect(view.draft).toBe(five.draft);
});

it('keeps each round that was asked for, the typing before it, and a history that can be gone back in', async () => {
  const typed = await typeLines(await review(service, blog.write()), 0, 4);
  const { thread } = typed;
  const said = await service.feedback({ thread, text: 'replace "logs" with "files"' });
  await typeLines(said, 4, 8);
  const history = await service.history({ thread });
  expect(history.slice(1).map(({ parent }) => parent)).toEqual(
    history.slice(0, -1).map((each) => each.checkpoint),
  );
  const pauses = history.filter(({ kind }) => kind === 'pause');
  const edits = ['After your edit', 'After your edit'];
  expect(pauses.map(({ label }) => label)).toEqual(['First review', ...edits, 'After feedback', ...edits]);
  for (const { checkpoint } of history) await service.compare({ thread, from: checkpoint, to: checkpoint });
  for (const [index, draft] of [
    [0, FIXED],
    [2, typed.draft],
    [3, said.draft],
  ])
    expect((await service.goBack({ thread, checkpoint: pauses[index].checkpoint })).draft).toBe(draft);
});
