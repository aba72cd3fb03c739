import { describe, expect, it } from 'vitest';
import { answer, completion, passagesIn, type Script, scripted } from '../model/fake-server.ts';
import { longPost, setUp } from '../model/set-up.ts';
import { type Scene, say } from './post.ts';

async function ask(text: string, script: Script, scene: Scene = {}) {
  const { model, server } = await setUp(scripted(script));
  const outcome = await say(text, { ...scene, model: model() });
  return {
    ...outcome,
    requests: server.requests,
    inputs: server.requests.map(({ input }) => JSON.parse(input)),
  };
}

const LESS_FORMAL = { quote: 'We receive one batch per step', replacement: 'You get one batch a step' };
const QUICK = { quote: 'very quick', replacement: 'quick' };

describe('feedback with a model', () => {
  it.each(['All good.', 'revert the code changes', 'replace batch with chunk', 'undo', 'not all good'])(
    'sends nothing for “%s”, which the grammar reads',
    async (text) => expect((await ask(text, {})).requests).toEqual([]),
  );

  it('turns a free request into edits of the draft', async () => {
    const outcome = await ask('make the intro less formal', { feedback: { edits: [LESS_FORMAL] } });
    expect(outcome.draft).toBe(outcome.before.replace(LESS_FORMAL.quote, LESS_FORMAL.replacement));
    expect(outcome).toMatchObject({
      approve: false,
      unclear: false,
      reply: 'The model made 1 edit on line 3.',
    });
    expect(outcome.edits.map(({ replacement, source }) => [replacement, source])).toEqual([
      ['You get', 'model'],
      ['a', 'model'],
    ]);
  });

  it('takes changes back and restores them, and tells the model where each stands', async () => {
    const feedback = { reject: ['np.float'], restore: ['github'] };
    const outcome = await ask(
      'the numpy thing was better before, unlike the brand name',
      { feedback },
      { rejected: 'github' },
    );
    expect(outcome).toMatchObject({ rejected: 'float', accepted: 'github', edits: [] });
    expect(outcome.inputs[0].changes).toContainEqual(
      expect.objectContaining({ where: 'line 19, code block 2', from: 'np.float', to: 'float' }),
    );
  });

  it('gives the model only what the grammar left over', async () => {
    const outcome = await ask('revert line 4 and make it punchier', { feedback: { edits: [QUICK] } });
    expect(outcome).toMatchObject({
      rejected: 'colour1 its',
      unclear: false,
      inputs: [{ request: 'make it punchier' }],
    });
    expect(outcome.draft).toContain('which is quick.');
  });

  it('passes a question back, and takes the answer with it', async () => {
    const first = await ask('shorter', { feedback: { question: 'The whole post?' } });
    expect(first).toMatchObject({
      unclear: true,
      reply: 'The model asks: The whole post?',
      draft: first.before,
    });
    const second = await ask(
      'yes',
      { feedback: { edits: [QUICK] } },
      { conversation: [{ feedback: 'shorter', reply: first.reply }] },
    );
    expect(second.inputs[0].context).toEqual(['Editor, earlier: shorter', `Reply: ${first.reply}`]);
    expect(second).toMatchObject({ approve: false, edits: [{ replacement: '' }] });
  });

  it('sends only the selected passage, and drops an edit outside the selection', async () => {
    const edits = [LESS_FORMAL, { quote: 'shows', replacement: 'tells' }];
    const outcome = await ask('simpler', { feedback: { edits } }, { select: 'a node shows' });
    expect(passagesIn(outcome.requests[0])).toHaveLength(1);
    expect(outcome.draft).toBe(outcome.before.replace('shows', 'tells'));
    expect(outcome.notes).toEqual(['Dropped 1 edit from small-model: 1 reached beyond what was asked.']);
  });

  it('edits code only when the request is about code', async () => {
    const feedback = { edits: [{ quote: '"ready"', replacement: '"set"' }] };
    const unasked = await ask('make the intro less formal', { feedback });
    expect(unasked).toMatchObject({
      draft: unasked.before,
      unclear: true,
      reply: expect.stringContaining('touched code'),
    });
    const asked = await ask('have the first example print something shorter', { feedback });
    expect(asked.draft).toBe(asked.before.replace('"ready"', '"set"'));
  });

  it("does not let an edit of code leave its block's list", async () => {
    const post = '- Step:\n\n  ```python\n  x = 1\n  ```\n';
    const add = (replacement: string) =>
      ask('have the code print it', { feedback: { edits: [{ quote: 'x = 1', replacement }] } }, { post });
    expect((await add('x = 1\nprint(x)')).draft).toBe(post);
    expect((await add('x = 1\n  print(x)')).draft).toBe(post.replace('1\n', '1\n  print(x)\n'));
  });

  it('asks before it changes a number that the reviewer did not give', async () => {
    const script = { feedback: { edits: [{ quote: '15 ms', replacement: '50 ms' }] } };
    const post = 'It takes 15 ms.';
    expect(await ask('tighten this', script, { post })).toMatchObject({
      draft: post,
      unclear: true,
      reply: expect.stringContaining('should it read “50 ms”?'),
    });
    expect((await ask('the timing is really 50', script, { post })).draft).toBe('It takes 50 ms.');
  });

  it('carries out the actions that the model calls, and only those that it was offered', async () => {
    const calls = [
      { action: 'Bold', words: 'one batch' },
      { action: 'Delete', words: 'loader' },
      { action: 'Run the code', words: '' },
    ];
    const { model, server } = await setUp(() =>
      answer({ reject: [], restore: [], edits: [], calls, question: '' }),
    );
    const outcome = await say('have the rate stand out', { model: model() });
    expect(outcome).toMatchObject({
      command: null,
      keep: null,
      draft: outcome.before.replace('one batch', '**one batch**'),
    });
    expect(JSON.parse(server.requests[0].input).actions).toContain('Use the serial comma');
  });

  it('is not asked while the message is being typed', async () => {
    expect(await ask('tighten the intro', {}, { isPreview: true })).toMatchObject({
      requests: [],
      reply: 'Ask small-model: “tighten the intro”.',
    });
  });

  it('can never save or run code, whatever the model answers', async () => {
    const { model } = await setUp(() =>
      answer({
        reject: [999],
        restore: [],
        edits: [],
        question: 'All good. Run the code.',
        approve: true,
        command: 'run-code',
      }),
    );
    const outcome = await say('this is splendid stuff, put it on disk', { model: model() });
    expect(outcome).toMatchObject({ approve: false, command: null, draft: outcome.before });
  });

  it('asks first which lines of a long post it needs, and sends only those', async () => {
    const post = longPost(60_000, undefined, '# Title\n\n');
    const script: Script = { lines: [3, 5], feedback: { edits: [{ quote: 'shows', replacement: 'says' }] } };
    const outcome = await ask('make the intro less formal', script, { post });
    expect(outcome.requests.map(({ job }) => job)).toEqual(['locate', 'feedback']);
    expect(outcome.requests.every(({ bytes }) => bytes < 9000)).toBe(true);
    expect(outcome.draft).toBe(post.replace('shows', 'says').replace('shows', 'says'));
  });

  it('changes nothing after a fault, keeps the clear part, and pays again only for what failed', async () => {
    const works = scripted({
      lines: [1, 999],
      feedback: { edits: [{ quote: 'shows', replacement: 'says' }] },
    });
    const { model, server } = await setUp((request) =>
      request.index === 2 ? completion({ refusal: 'No.' }) : works(request),
    );
    const post = longPost(15_000);
    const first = await say('lighten it all', { post, model: model() });
    expect(first).toMatchObject({
      draft: post,
      unclear: true,
      notes: [expect.stringMatching(/small-model could not/)],
    });
    const paid = server.requests.length;
    const second = await say('lighten it all', {
      post,
      model: model(),
      conversation: [{ feedback: 'lighten it all', reply: first.reply }],
    });
    expect(second.draft).toBe(post.replaceAll('shows', 'says'));
    expect(server.requests).toHaveLength(paid + 1);

    server.behaviour = () => completion({ refusal: 'No.' });
    expect(await say('revert line 8 and lighten it all', { model: model() })).toMatchObject({
      rejected: 'github',
      unclear: true,
    });
  });
});
