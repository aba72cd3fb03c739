import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { FIXED, idOf, POST, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const read = (path) => readFileSync(path, 'utf8');
const onPosix = it.skipIf(process.platform === 'win32');
let service;

beforeAll(async () => {
  ({ service } = await blog.host({ interactive: true }));
});

async function paused(content, options) {
  const path = blog.write(content);
  const view = await review(service, path, options);
  return { path, view, thread: view.thread };
}

describe('a review', () => {
  it('pauses on the draft of both branches and the page check, and writes nothing', async () => {
    const { path, view } = await paused();
    expect(view).toMatchObject({
      status: 'paused',
      pausedAt: 'review',
      original: POST,
      draft: FIXED,
      failures: [],
    });
    expect(view.steps.map(({ state }) => state).join()).toBe('done,'.repeat(7) + 'paused,waiting,waiting');
    expect(read(path)).toBe(POST);
  });

  it('finds an empty post clean', async () => {
    const { view, thread } = await paused('');
    expect(view).toMatchObject({ status: 'paused', findings: [], draft: '' });
    expect((await service.feedback({ thread, text: 'All good.', draft: '' })).status).toBe('saved');
  });

  it('is where it was for another process, decisions included', async () => {
    const { path, view, thread } = await paused();
    await service.decide({ thread, ids: [idOf(view, 'seperate')], status: 'rejected' });
    const other = (await blog.host()).service;
    expect((await other.save({ thread })).status).toBe('saved');
    expect(read(path)).toBe(FIXED.replace('separate', 'seperate'));
  });

  it('opens the open thread of a post that is dropped again', async () => {
    const { path, thread } = await paused();
    expect((await review(service, path)).thread).toBe(thread);
  });

  it('answers feedback, and pauses again', async () => {
    const { path, thread } = await paused();
    const view = await service.feedback({ thread, text: 'Modify the code changes part and revert' });
    expect(view).toMatchObject({ status: 'paused', draft: FIXED.replace('(radius):', '(radius)') });
    expect((await service.feedback({ thread, text: 'Not all good' })).status).toBe('paused');
    expect(read(path)).toBe(POST);
    expect((await service.feedback({ thread, text: 'All good.' })).conversation).toHaveLength(3);
    expect(read(path)).toBe(view.draft);
  });

  it('undoes feedback like a click', async () => {
    const { thread } = await paused();
    await service.feedback({ thread, text: 'replace batch with shard' });
    expect(await service.undo({ thread })).toMatchObject({ draft: FIXED, conversation: [{ undone: true }] });
    const redone = await service.redo({ thread });
    expect(redone.draft).toBe(FIXED.replace('batch', 'shard'));
    expect(redone.conversation[0].undone).toBeUndefined();
    expect((await service.feedback({ thread, text: 'undo' })).draft).toBe(FIXED);
  });

  it.each([
    ['[the enviroment]', '[the environment][the enviroment]'],
    ['[the enviroment][]', '[the environment][the enviroment]'],
    ['[the enviroment][n]', '[the environment][n]'],
  ])('keeps the link %s working when its words are fixed', async (link, fixed) => {
    const label = link.endsWith('[n]') ? 'n' : 'the enviroment';
    const text = `Read about ${link} first.\n\n[${label}]: https://example.org\n`;
    const { view, thread } = await paused(text);
    expect(view.draft).toBe(text.replace(link, fixed));
    await service.decide({ thread, ids: [idOf(view, 'enviroment')], status: 'rejected' });
    expect((await service.thread({ thread })).draft).toBe(text);
  });

  it('mends the links to a heading for which the reviewer picks other words', async () => {
    const { view, thread } = await paused(
      '## Setting up the enviroment\n\nGo [back](#setting-up-the-enviroment).\n',
    );
    const { draft } = await service.choose({
      thread,
      id: idOf(view, 'enviroment'),
      replacement: 'environments',
    });
    expect(draft).toBe('## Setting up the environments\n\nGo [back](#setting-up-the-environments).\n');
  });

  it('stops at the optional breakpoints', async () => {
    const { view, thread } = await paused(POST, { breakpoints: ['mergeFixes', 'checkHtml'] });
    expect(view.pausedAt).toBe('mergeFixes');
    expect((await service.proceed({ thread })).pausedAt).toBe('checkHtml');
    expect(await service.proceed({ thread })).toMatchObject({ pausedAt: 'review', draft: FIXED });
  });

  it('can be stopped, says that it is incomplete, and goes on', async () => {
    const [{ thread }] = (await service.open({ paths: [blog.write()] })).threads;
    const stopped = await service.stop({ thread });
    expect(stopped.status).toBe('stopped');
    expect(stopped.notes.join()).toContain('cut short');
    expect((await service.proceed({ thread })).draft).toBe(FIXED);
  });

  it('draws the compiled graph', async () => {
    const { nodes, edges } = await service.graph();
    expect(nodes).toHaveLength(10);
    expect(edges).toContainEqual({ from: 'applyFeedback', to: 'checkHtml', conditional: true });
  });
});

describe('any choice of fixes', () => {
  const lines = fc.constantFrom(
    'We recieve 🚀 one batch.',
    '##Results',
    'A cafe\u0301 with the the\u00a0best menu.',
    '- It is **definately** here.',
    '```python\nprint "ready"\n```',
    'Read (teh guide)[https://example.org/guide] first.',
    '',
  );
  const posts = fc.record({
    lines: fc.array(fc.tuple(lines, fc.constantFrom('\n\n', '\r\n\r\n', '\r\r', '\n')), {
      minLength: 2,
      maxLength: 7,
    }),
    hasFinalNewline: fc.boolean(),
    form: fc.constantFrom(['', 'utf8'], ['\uFEFF', 'utf8'], ['\uFEFF', 'utf16le']),
    kept: fc.array(fc.boolean(), { minLength: 30, maxLength: 30 }),
  });

  async function saveChoice(post, keeps) {
    const whole = post.lines.flat().join('');
    const text = post.hasFinalNewline ? whole : whole.trimEnd();
    const bytesOf = (content) => Buffer.from(post.form[0] + content, post.form[1]);
    const { path, view, thread } = await paused(bytesOf(text));
    await service.decide({
      thread,
      ids: view.findings.filter((_, index) => !keeps(index)).map(({ id }) => id),
      status: 'rejected',
    });
    const { findings } = await service.save({ thread });
    const standing = findings.filter((each) => each.status !== 'rejected' && each.replacement !== null);
    return { text, bytesOf, standing, saved: readFileSync(path) };
  }

  it('gives back the original bytes when all are rejected', async () => {
    const property = fc.asyncProperty(posts, async (post) => {
      const { text, bytesOf, saved } = await saveChoice(post, () => false);
      expect(saved).toEqual(bytesOf(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('changes only the ranges of those that stand', async () => {
    let changes = 0;
    const property = fc.asyncProperty(posts, async (post) => {
      const { text, bytesOf, standing, saved } = await saveChoice(post, (index) => post.kept[index]);
      const splice = (draft, fix) => draft.slice(0, fix.start) + fix.replacement + draft.slice(fix.end);
      expect(saved).toEqual(bytesOf(standing.reduceRight(splice, text)));
      changes += standing.length;
    });
    await fc.assert(property, { seed: 2, numRuns: 25 });
    expect(changes).toBeGreaterThan(10);
  });
});

describe('editing by hand', () => {
  it('checks the new words, keeps decisions, and keeps the line ends of the file', async () => {
    const { path, view, thread } = await paused(POST.replaceAll('\n', '\r\n'));
    await service.decide({ thread, ids: [idOf(view, 'seperate')], status: 'rejected' });
    const from = FIXED.replace('separate', 'seperate');
    const to = from.replace('per step.', 'per step.\nIt is definately fast.');
    const edited = await service.editDraft({ thread, from, to });
    expect(edited.draft).toBe(to.replaceAll('\n', '\r\n'));
    const query = edited.findings.find((each) => each.category === 'spelling' && each.replacement === null);
    await service.choose({ thread, id: query.id, replacement: query.alternatives[0] });
    await service.save({ thread });
    expect(read(path)).toBe(to.replace('definately', 'definitely').replaceAll('\n', '\r\n'));
  });

  it('takes the place of a fix, which undo brings back', async () => {
    const { thread } = await paused();
    const edited = await service.editDraft({ thread, from: FIXED, to: FIXED.replace('receive', 'get') });
    expect(edited.findings.filter((each) => each.original === 'recieve')).toMatchObject([
      { replacement: 'get', source: 'you' },
    ]);
    expect((await service.undo({ thread })).draft).toBe(FIXED);
  });

  it('finds a fault again when the edit that mended it from afar is undone', async () => {
    const from = 'See [the notes][n] first.\n\nThat is all.\n\n[m]: https://example.org\n';
    const { view, thread } = await paused(from);
    const mended = await service.editDraft({
      thread,
      from: view.draft,
      to: `${from}[n]: https://example.org\n`,
    });
    expect([view.counts.link > 0, mended.counts.link]).toEqual([true, 0]);
    expect((await service.undo({ thread })).findings).toEqual(view.findings);
  });

  it('can be rejected with everything else', async () => {
    const { thread } = await paused();
    const { findings } = await service.editDraft({
      thread,
      from: FIXED,
      to: FIXED.replace('receive', 'get'),
    });
    await service.decide({ thread, ids: findings.map(({ id }) => id), status: 'rejected' });
    expect((await service.thread({ thread })).draft).toBe(POST);
  });

  it('remembers a word that was added to the dictionary', async () => {
    const text = 'It is a wierd result.\n';
    const { view, thread } = await paused(text);
    expect((await service.silence({ thread, id: idOf(view, 'wierd'), how: 'dictionary' })).draft).toBe(text);
    expect((await paused(text)).view.findings).toEqual([]);
  });
});

describe('saving', () => {
  onPosix('keeps the mode and a symbolic link, and leaves nothing behind', async () => {
    const target = blog.write();
    chmodSync(target, 0o640);
    const link = join(dirname(target), 'link.md');
    symlinkSync('post.md', link);
    await service.save({ thread: (await review(service, link)).thread });
    expect([read(target), lstatSync(link).isSymbolicLink(), statSync(target).mode & 0o777]).toEqual([
      FIXED,
      true,
      0o640,
    ]);
    expect(readdirSync(dirname(target))).toEqual(['link.md', 'post.md']);
  });

  it('does nothing the second time', async () => {
    const { path, thread } = await paused();
    await service.save({ thread });
    writeFileSync(path, 'Later work.');
    expect((await service.save({ thread })).status).toBe('saved');
    expect(read(path)).toBe('Later work.');
  });

  it('refuses a draft that the reviewer has not seen', async () => {
    const { path, thread } = await paused();
    await expect(service.save({ thread, draft: POST })).rejects.toThrow('draft changed');
    expect((await service.feedback({ thread, text: 'All good.', draft: POST })).status).toBe('paused');
    expect(read(path)).toBe(POST);
  });

  it('refuses a read-only file, and saves once that is mended', async () => {
    const { path, thread } = await paused();
    chmodSync(path, 0o444);
    expect(await service.save({ thread })).toMatchObject({
      status: 'paused',
      obstacle: { kind: 'unwritable' },
    });
    chmodSync(path, 0o644);
    expect(await service.save({ thread })).toMatchObject({ status: 'saved', obstacle: null });
  });

  it('carries decisions over to a file that changed, and writes only the next time', async () => {
    const { path, view, thread } = await paused();
    await service.decide({
      thread,
      ids: [idOf(view, 'recieve'), idOf(view, 'seperate')],
      status: 'rejected',
    });
    await service.feedback({ thread, text: 'replace Notes with Diary' });
    const change = (text) => text.replace('We recieve', 'Now we recieve').replace(/The logs.*/, 'Gone.');
    writeFileSync(path, change(POST));
    const again = await service.save({ thread });
    expect(again).toMatchObject({
      status: 'paused',
      obstacle: { kind: 'changed' },
      lost: [{ original: 'seperate' }],
    });
    expect(read(path)).toBe(change(POST));
    await service.save({ thread });
    expect(read(path)).toBe(change(FIXED.replace('receive', 'recieve').replace('Notes', 'Diary')));
  });

  it('offers a rewrite from feedback whole, where the file changed within it', async () => {
    const [old, fresh] = [
      'hard to move data back and forth',
      'a real pain to shift the data between the two',
    ];
    const { path, thread } = await paused(`It is ${old}.\n`);
    await service.feedback({ thread, text: `replace "${old}" with "${fresh}"` });
    writeFileSync(path, 'It is hard to move data to and fro.\n');
    expect(await service.save({ thread })).toMatchObject({
      draft: read(path),
      findings: [{ original: 'hard to move data to and fro', alternatives: [fresh] }],
    });
  });

  it('offers another name for a file that was moved, and never writes over other text', async () => {
    const { path, thread } = await paused();
    const moved = `${path}.markdown`;
    renameSync(path, moved);
    expect((await service.save({ thread })).obstacle.kind).toBe('missing');
    const other = blog.write('Other work.');
    expect((await service.save({ thread, saveAs: other })).obstacle.kind).toBe('unwritable');
    expect(await service.save({ thread, saveAs: moved })).toMatchObject({ status: 'saved', path: moved });
    expect([read(moved), read(other)]).toEqual([FIXED, 'Other work.']);
  });

  it('asks before it leaves an encoding that an edit does not fit', async () => {
    const { path, thread } = await paused(Buffer.from('The caf\xe9 is open to all.\n', 'latin1'));
    await service.feedback({ thread, text: 'replace "to" with "→"' });
    expect((await service.save({ thread })).obstacle.kind).toBe('encoding');
    await service.save({ thread, asUtf8: true });
    expect(read(path)).toBe('The café is open → all.\n');
  });
});

describe('history', () => {
  it('goes back to a pause and on from it, and keeps the later ones', async () => {
    const { path, view, thread } = await paused();
    await service.decide({ thread, ids: [idOf(view, 'recieve')], status: 'rejected' });
    await service.feedback({ thread, text: 'replace batch with shard' });
    const pauses = async () => (await service.history({ thread })).filter(({ kind }) => kind === 'pause');
    const [first, second] = await pauses();
    const clicked = FIXED.replace('receive', 'recieve');
    expect(second.exchange.feedback).toBe('replace batch with shard');
    const drafts = { from: clicked, to: clicked.replace('batch', 'shard') };
    expect(await service.compare({ thread, from: first.checkpoint, to: second.checkpoint })).toEqual(drafts);

    expect(await service.goBack({ thread, checkpoint: first.checkpoint })).toMatchObject({
      pausedAt: 'review',
      draft: clicked,
    });
    expect((await pauses()).map(({ parent }) => parent)[2]).toBe(first.checkpoint);
    await service.save({ thread });
    expect(read(path)).toBe(clicked);
    await service.goBack({ thread, checkpoint: second.checkpoint });
    await service.save({ thread });
    expect(read(path)).toBe(drafts.to);
  });

  it('restores the original, but not over later work', async () => {
    const { path, thread } = await paused();
    await service.save({ thread });
    expect(await service.restoreOriginal({ thread })).toMatchObject({ status: 'paused', draft: FIXED });
    expect(read(path)).toBe(POST);
    await service.save({ thread });
    writeFileSync(path, 'Later work.');
    await expect(service.restoreOriginal({ thread })).rejects.toThrow('has changed since');
  });
});

describe('threads', () => {
  it('are renamed, and found by name and by text', async () => {
    const { thread } = await paused('All about the zebra.\n');
    await service.rename({ thread, name: 'Stripes' });
    for (const search of ['stripes', 'ZEBRA'])
      expect(await service.threads({ search })).toMatchObject([{ thread, name: 'Stripes' }]);
  });

  it('leave no text in the data folder when deleted', async () => {
    const home = join(blog.root, 'deleting');
    const host = await blog.host({ home });
    const { thread } = await review(host.service, blog.write('It is definately here.\n'));
    await host.service.feedback({ thread, text: 'leave "definately" alone' });
    const holders = () =>
      readdirSync(home).filter(
        (name) => name.includes('.db') && readFileSync(join(home, name)).includes('definately'),
      );
    expect(holders()).not.toEqual([]);
    await host.service.remove({ thread });
    expect([holders(), await host.service.threads()]).toEqual([[], []]);
  });
});

describe('bad input', () => {
  it('gets a sentence for each bad path, and does not stop the good ones', async () => {
    const empty = join(blog.root, 'empty');
    mkdirSync(empty);
    const paths = [
      join(blog.root, 'absent.md'),
      blog.write(Buffer.from([0, 0, 0, 0, 1])),
      empty,
      blog.write('x', 'a.py'),
      blog.write(),
    ];
    const { threads, errors } = await service.open({ paths });
    expect(threads).toHaveLength(1);
    const reasons = ['does not exist', 'binary file', 'no Markdown posts', 'not a Markdown post'];
    expect(errors.map(({ message }) => message)).toEqual(
      reasons.map((reason) => expect.stringContaining(reason)),
    );
  });

  it('changes nothing for an unknown thread, finding or status', async () => {
    const { view, thread } = await paused();
    await expect(service.proceed({ thread: 'nope' })).rejects.toThrow('no thread “nope”');
    const ids = [view.findings[0].id, 'nope'];
    await expect(service.decide({ thread, ids, status: 'rejected' })).rejects.toThrow('no finding “nope”');
    await expect(service.decide({ thread, ids, status: 'maybe' })).rejects.toThrow('Bad status');
    expect((await service.thread({ thread })).draft).toBe(FIXED);
  });
});
