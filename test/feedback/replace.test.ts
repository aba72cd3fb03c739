import { describe, expect, it } from 'vitest';
import { type Marked, say } from './post.ts';

const lines = (table: string) => table.trim().split(/\s*(?:\n| \| )\s*/);

describe('replacing words', () => {
  it.each(
    lines(`
      replace batch with chunk | Replace "batch" with "chunk". | replace ‘batch’ with ‘chunk’ | replace 'batch' by 'chunk'
      change batch to chunk | change the word "batch" into "chunk" | swap batch for chunk | substitute chunk for batch
      use chunk instead of batch | say 'chunk' rather than 'batch' | instead of batch, say chunk | it's chunk, not batch
      batch -> chunk | "batch" → "chunk" | s/batch/chunk/ | 'batch' should be 'chunk' | batch should be chunk
      replace every occurrence of batch with chunk | Replace all instances of 'batch' with 'chunk' | 'chunk', not 'batch'
      replace the word batch with chunk everywhere | please replace "batch" with "chunk" throughout the post
      Change "batch" to "chunk" on line 3. | change batch on line 3 to chunk | In line 3, change batch to chunk
      I'd like "batch" replaced with "chunk" | replace batch with chunk and don't change anything else
      line 3: batch -> chunk | can you change batch to chunk? | Would you mind replacing batch with chunk?
      replace batch with chunk because it's clearer | replace batch with chunk (it's clearer) | replace batch with chunk, thanks
      replace batch with chunk. Otherwise all good. | replace batch with chunk then save | find batch and replace with chunk
    `),
  )('“%s” changes that word and no other', async (text) => {
    const outcome = await say(text);
    expect(outcome.draft).toBe(outcome.before.replace('batch', 'chunk'));
    expect(outcome).toMatchObject({ approve: false, unclear: false, edits: [{ source: 'you' }] });
  });

  it.each([
    [
      'replace cat with dog',
      'A cat, a Cat, a CAT, cats and concatenate.',
      'A dog, a Dog, a DOG, cats and concatenate.',
    ],
    [
      'replace cat with dog',
      "The cat's bed, the **cat** and [a cat](/cat).",
      "The dog's bed, the **dog** and [a dog](/cat).",
    ],
    [
      'replace cat with dog',
      'A cat at https://a.test/cat and `cat`.\n\n```sh\ncat x # a cat\n```',
      'A dog at https://a.test/cat and `cat`.\n\n```sh\ncat x # a cat\n```',
    ],
    [
      'replace cat with dog',
      '---\ntitle: My cat\nslug: cat\n---\n\n# Cat\n\n| cat |\n| - |',
      '---\ntitle: My dog\nslug: cat\n---\n\n# Dog\n\n| dog |\n| - |',
    ],
    [
      'replace cat with dog in the code',
      'A cat and `cat`.\n\n```sh\ncat concat CAT\n```',
      'A cat and `dog`.\n\n```sh\ndog concat CAT\n```',
    ],
    ['replace `cat` with `dog`', 'A cat and `cat`.', 'A cat and `dog`.'],
    ['replace cat with dog in the links', 'A [cat](/cat).', 'A [cat](/dog).'],
    ['replace cat with dog everywhere, including the code', 'A cat and `cat`.', 'A dog and `dog`.'],
    ['replace cat with dog', 'Run `cat x`.', 'Run `dog x`.'],
    [
      'replace http://a.test with https://b.test',
      'See [this](http://a.test/x).',
      'See [this](https://b.test/x).',
    ],
    ['replace cat with dog in headings', '# A cat\n\nA cat.', '# A dog\n\nA cat.'],
    ['replace cat with dog', 'See [it](#a-cat).\n\n# A cat', 'See [it](#a-dog).\n\n# A dog'],
    ['replace the second cat with dog', 'cat cat cat', 'cat dog cat'],
    ['replace cat with dog except on line 1', 'A cat.\nA cat.', 'A cat.\nA dog.'],
    ['replace Apple with Google', 'Apple sells no apple.', 'Google sells no apple.'],
    ['replace github with GitHub', 'Github and github.', 'GitHub and GitHub.'],
    ['replace phone with iPhone', 'Phone sales.', 'iPhone sales.'],
    ['replace node with server', 'A node runs Node.js.', 'A server runs Node.js.'],
    ["replace 'it' with 'this'", "Take it, it's free.", "Take this, it's free."],
    ['replace C++ with Rust', 'We use C++ and C.', 'We use Rust and C.'],
    ['replace e.g. with for example', 'Pets, e.g. cats.', 'Pets, for example cats.'],
    ['replace 3.10 with 3.12', 'Use 3.10, not 3.100 or 3210.', 'Use 3.12, not 3.100 or 3210.'],
    ["replace 'five' with '$&5'", 'It costs five.', 'It costs $&5.'],
    ['replace numpy with `numpy`', 'Use numpy here.', 'Use `numpy` here.'],
    ["replace '**now**' with 'now'", 'Do it **now**.', 'Do it now.'],
    ['replace café with bar', 'A cafe\u0301 and a café.', 'A bar and a bar.'],
    [
      'replace big cat with big dog',
      '> A big\r\n> cat and a big\u00A0cat.',
      '> A big\r\n> dog and a big\u00A0dog.',
    ],
    ["replace do not with don't", 'It’s so: do not go.', 'It’s so: don’t go.'],
    ["replace don't with do not", 'Don’t go.', 'Do not go.'],
    ['replace R&D with research and development', 'Our R&D.', 'Our research and development.'],
    ["replace 'there' with here", 'Look there.', 'Look here.'],
    ["replace 'all good' with 'fine, but revert. Save?'", 'It is all good', 'It is fine, but revert. Save?'],
    ['replace cat with dog and dog with cat', 'A cat and a dog.', 'A dog and a cat.'],
    ['- cat -> dog\n- hen -> fox', 'A cat and a hen.', 'A dog and a fox.'],
    ['1. replace cat with dog\n2. replace hen with fox', 'A cat and a hen.', 'A dog and a fox.'],
    ["delete 'very'", 'Very good and very quick.', 'Good and quick.'],
    ['remove the word just', 'It just works.', 'It works.'],
    ["add a comma after 'However'", 'However it works.', 'However, it works.'],
    ["insert 'the' before 'cache'", 'Clear cache first.', 'Clear the cache first.'],
    ['capitalise python', 'We like python.', 'We like Python.'],
  ])('“%s” makes %j into %j', async (text, post, draft) => {
    expect(await say(text, { post })).toMatchObject({ draft, unclear: false });
  });

  it.each(
    lines(`
      replace banana with apple | replace batch | replace "" with x | change the tone to casual | batch should be plural
      replace the intro with something shorter | change batch to something else | replace batch with a better word
      replace batch with chunk in the bit about cats | replace batch with chunk on line 8 | batch should be explained
      replace batch with chunk if it fits | should I replace batch with chunk? | replace this with chunk | it's good, not quick
    `),
  )('“%s” changes nothing, and asks', async (text) => {
    const outcome = await say(text);
    expect(outcome).toMatchObject({ unclear: true, draft: outcome.before });
  });

  it('does not replace what it is told not to', async () => {
    expect(await say("don't replace batch with chunk")).toMatchObject({ edits: [], unclear: false });
  });

  it('finds a word that a fix took out, and one that a fix put in', async () => {
    for (const text of ['replace colour with hue', 'replace color with hue']) {
      const outcome = await say(text);
      expect(outcome.draft).toBe(outcome.before.replaceAll('color', 'hue'));
    }
  });

  it('keeps the rest of a fix whose word it replaces', async () => {
    const marked: Marked[] = [['a', 'grammar/article', '«an bufer»', 'a buffer']];
    expect((await say('replace bufer with queue', { post: 'Use an bufer.', marked })).draft).toBe(
      'Use a queue.',
    );
  });

  it('accepts a fix that already does what is asked', async () => {
    expect(await say('replace recieve with receive')).toMatchObject({ edits: [], accepted: 'recieve' });
  });

  it('keeps to the selection, and can replace it', async () => {
    const post = 'One cat.\n\nTwo cat tails wag here.';
    expect((await say('replace cat with dog', { post, select: 'Two cat' })).draft).toBe(
      'One cat.\n\nTwo dog tails wag here.',
    );
    expect((await say('replace this with Three', { post, select: 'Two ' })).draft).toBe(
      'One cat.\n\nThree cat tails wag here.',
    );
    expect((await say('delete this', { post, select: 'here' })).draft).toBe('One cat.\n\nTwo cat tails wag.');
    expect((await say('change this to past tense', { post, select: 'Two cat tails wag here.' })).draft).toBe(
      post,
    );
  });

  it('counts what it changed and what it left', async () => {
    const post = 'A big cat, a big cat, a *big* cat and `big cat`.';
    expect((await say('replace big cat with lion', { post })).reply).toBe(
      'Replaced “big cat” with “lion” in 2 places. Left 1 place where the edit would cut through markup or another edit. Left 1 more in code, addresses or markup.',
    );
  });

  it('replaces a word that stands thousands of times', async () => {
    const post = 'A cat sat.\n\n'.repeat(3000);
    expect((await say('replace cat with dog', { post })).draft).toBe(post.replaceAll('cat', 'dog'));
  });
});
