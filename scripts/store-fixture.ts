/** Writes a store of today's format, with a paused and a saved thread, for later releases to be tested against. */
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createHost } from '../src/service/create-host.ts';
import { MIGRATIONS } from '../src/store/migrations.ts';
import { PACKAGE_ROOT, resourcePath } from '../src/store/package-files.ts';
import { readPost } from '../src/store/read-post.ts';
import { storeFile } from '../src/store/store.ts';

const folder = join(PACKAGE_ROOT, 'test/fixtures/stores', `version-${MIGRATIONS.length}`);
if (existsSync(folder))
  throw new Error(`${folder} exists, and a released format's fixture is never made again.`);
const home = mkdtempSync(join(tmpdir(), 'stet-fixture-'));
const { service, close } = await createHost({ home });
const base64 = Buffer.from(readPost(resourcePath('sample/post.md')).bytes).toString('base64');

/** A post with no path, so that the fixture names no place on the machine that made it. */
async function reviewed(name: string): Promise<string> {
  const { thread } = await service.openContent({ name, base64 });
  const { findings } = await service.proceed({ thread });
  await service.decide({ thread, ids: findings.slice(0, 1).map(({ id }) => id), status: 'rejected' });
  const { draft } = await service.feedback({ thread, text: 'revert the code changes' });
  await service.editDraft({ thread, from: draft, to: `${draft}\nA line by hand.\n` });
  await service.decide({ thread, ids: findings.slice(1, 2).map(({ id }) => id), status: 'accepted' });
  const { comment } = await service.comment({ thread, text: 'Is this needed?', on: 'A line by hand' });
  await service.reply({ thread, id: comment, text: 'I think so.', author: 'Author' });
  return thread;
}

const paused = await service.thread({ thread: await reviewed('paused.md') });
const saved = await service.save({ thread: await reviewed('saved.md') });
const { words } = await service.updateSettings({ words: ['levain'] });
const checkpoints = (await service.history({ thread: paused.thread })).length;
await close();

mkdirSync(folder, { recursive: true });
copyFileSync(storeFile(home), storeFile(folder));
writeFileSync(
  join(folder, 'expected.json'),
  `${JSON.stringify({ paused, saved, words, checkpoints }, null, 2)}\n`,
);
rmSync(home, { recursive: true });
